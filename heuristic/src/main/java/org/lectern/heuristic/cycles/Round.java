package org.lectern.heuristic.cycles;

/** Once round the ring: seven arcs of a cycle, or once it is closed, a placement. */
record Round(int lecture, int lecturer, int slot, int room) {}
