/** Writing that never leaves half a file, nor replaces one that is still needed. */
package org.lectern.io.disk;
