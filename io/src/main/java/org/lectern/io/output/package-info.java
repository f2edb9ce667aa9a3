/** What each person and each group receives: their own files, and notices. */
package org.lectern.io.output;
