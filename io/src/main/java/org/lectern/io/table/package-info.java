/**
 * Tables of cells, from and to workbooks and CSV files. A {@code Layout} names the columns. {@code XlsxReader} and {@code
 * CsvParser} give a {@code Grid}, in which {@code Table} finds the header. {@code Sheet} is a table to write.
 */
package org.lectern.io.table;
