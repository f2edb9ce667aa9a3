/** The seminar as a planning problem for Timefold. */
@NullMarked
package org.lectern.examples.peers.timefold;

import org.jspecify.annotations.NullMarked;
