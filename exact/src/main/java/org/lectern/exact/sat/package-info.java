/**
 * Clause learning, and the bounds that unsatisfiable sets give. It needs no linear relaxation, which says little where
 * the cost lies between lectures, and it uses integers alone. Variable v has the literals 2v and, negated, 2v + 1.
 */
package org.lectern.exact.sat;
