/** What a solver implements and is handed. Start at {@link org.lectern.solver.Solver}. */
package org.lectern.solver;
