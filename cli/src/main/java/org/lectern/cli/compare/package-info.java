/** The arguments of {@code compare} and {@code table1}, and of the process that makes one run. */
package org.lectern.cli.compare;
