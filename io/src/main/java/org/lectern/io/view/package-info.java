/** The layout and the words that the page, the workbook and the terminal share. */
package org.lectern.io.view;
