/** What {@code compare} runs, and the processes in which it runs them. */
package org.lectern.cli.compare;
