/** What the adapters share. */
@NullMarked
package org.lectern.examples.peers;

import org.jspecify.annotations.NullMarked;
