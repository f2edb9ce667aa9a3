/** The timetable as plain text. */
package org.lectern.io.terminal;
