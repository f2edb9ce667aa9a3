/** A seminar as a book of tables: the sheets of a workbook, or the CSV files of a folder. */
package org.lectern.io.book;
