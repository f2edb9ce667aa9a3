/** The seminar as an integer program. */
package org.lectern.io.mps;
