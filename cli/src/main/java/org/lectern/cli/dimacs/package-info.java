/** Minimum-cost flow problems in the DIMACS format. */
package org.lectern.cli.dimacs;
