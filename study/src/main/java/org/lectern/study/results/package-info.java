/** A comparison of solvers: its plan, its measures, and the folder that holds its results and its report. */
package org.lectern.study.results;
