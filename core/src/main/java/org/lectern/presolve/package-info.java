/** Works out once what a seminar's rules mean: where each lecture may go, and what is left between lectures. Start at {@code CompiledSeminar}. */
package org.lectern.presolve;
