/** The integer program, and the solvers of OR-Tools that take it. */
@NullMarked
package org.lectern.examples.peers.mip;

import org.jspecify.annotations.NullMarked;
