/** Judges a schedule by the rules alone. It shares no code with the solvers, whose every answer it checks. */
package org.lectern.check;
