/** The one changing schedule, on which the annealer, repair, the editor and plugins try their moves. */
package org.lectern.state;
