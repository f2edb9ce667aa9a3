/** Reads and writes seminars, schedules and timetables. The format of a file follows from its name and its content. */
package org.lectern.io;
