/** What every reader needs: bytes within the limit, their encoding, and a list of mistakes. */
package org.lectern.io.source;
