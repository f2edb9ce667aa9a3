/** Seeded families of seminars, for tests and for comparing solvers. */
package org.lectern.generate;
