/**
 * Finds out why a seminar has no schedule. Everything reads the seminar through {@link org.lectern.explain.Leeway}.
 *
 * <ul>
 *   <li>Counting: {@code Obstacles} gathers the proofs that need no search from {@code Misfit}, {@code Chains} and
 *       {@code Shortages}.
 *   <li>Placing: {@code Placer} shows that lectures do fit. {@code Carryover} starts it from an earlier schedule.
 *   <li>Shrinking: {@code Scout} finds a conflict and {@code Shrinker} makes it minimal, both by {@code Trials}.
 *   <li>Wording: {@code PoolWords} and {@code PeopleWords} tell a count. {@code Diagnosis} tells any other conflict,
 *       by loosening the rules of a {@code Rulebook}.
 * </ul>
 */
package org.lectern.explain;
