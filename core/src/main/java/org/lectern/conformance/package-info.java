/** Tests whether a solver keeps the promises of the interface. Start at {@link org.lectern.conformance.Conformance}. */
package org.lectern.conformance;
