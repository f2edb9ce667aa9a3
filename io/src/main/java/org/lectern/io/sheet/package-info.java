/** Schedules as workbooks and CSV files. */
package org.lectern.io.sheet;
