/** The solver {@code cycles}: the heuristic of Afraimovich and Ilyin for rooms that suit lectures. */
package org.lectern.heuristic.cycles;
