/** Runs a comparison of solvers: its instances, and a watched process for each run. */
package org.lectern.study;
