/** What the page is shown, as records. Lectures, rooms and slots go by position. */
package org.lectern.editor.view;
