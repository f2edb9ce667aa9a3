/** Solving a seminar from Java. Start at {@link org.lectern.Lectern}. */
package org.lectern;
