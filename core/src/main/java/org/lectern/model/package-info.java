/** The immutable seminar, and schedules of it. Start at {@link org.lectern.model.Seminar#builder()}. */
package org.lectern.model;
