/** The JSON that the page is sent. */
package org.lectern.editor.json;
