package org.lectern.exact;

/**
 * The sizes at which the search under general rules takes another path. Tests lower them, to reach each on tiny seminars.
 *
 * @param fewOptions up to which the tree is quick and a proof is likely
 * @param mostOptions beyond which only some options are listed
 * @param mostForATree the choosers beyond which the simplex method gets nowhere, and needs much memory
 */
record SizeLimits(int fewOptions, long mostOptions, int mostForATree) {
    static final SizeLimits USUAL =
            new SizeLimits(3000, Math.min(300_000, Runtime.getRuntime().maxMemory() / 4000), 30_000);
}
