/** Conference programmes in and out, and calendars out. */
package org.lectern.io.programme;
