package org.lectern.explain;

import java.util.Arrays;

/** A growing list of numbers for each of a fixed number of owners. */
final class Links {
    private static final int[] NONE = {};

    private final int[][] lists;
    private final int[] sizes;

    Links(int owners) {
        lists = new int[owners][];
        Arrays.fill(lists, NONE);
        sizes = new int[owners];
    }

    int owners() {
        return sizes.length;
    }

    void add(int owner, int number) {
        if (sizes[owner] == lists[owner].length) {
            lists[owner] = Arrays.copyOf(lists[owner], 2 * sizes[owner] + 2);
        }
        lists[owner][sizes[owner]++] = number;
    }

    /** Takes out a number that the owner has. The last one takes its place. */
    void remove(int owner, int number) {
        int n = 0;
        while (lists[owner][n] != number) {
            n++;
        }
        lists[owner][n] = lists[owner][--sizes[owner]];
    }

    int size(int owner) {
        return sizes[owner];
    }

    int get(int owner, int n) {
        return lists[owner][n];
    }

    /** Returns the list itself, which is not to be changed. */
    int[] of(int owner) {
        if (lists[owner].length > sizes[owner]) {
            lists[owner] = Arrays.copyOf(lists[owner], sizes[owner]);
        }
        return lists[owner];
    }
}
