/** Tables from which a move or a swap of lectures that fill one slot is priced by reading alone. Start at {@code GainModel}. */
package org.lectern.heuristic.gain;
