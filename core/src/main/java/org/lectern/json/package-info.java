/** Writes JSON. It is here, not in io, because the conformance suite saves seminars with nothing but this module. */
package org.lectern.json;
