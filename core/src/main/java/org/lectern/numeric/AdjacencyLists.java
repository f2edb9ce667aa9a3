package org.lectern.numeric;

import java.lang.invoke.VarHandle;
import java.util.Arrays;

/** A growing list of numbers for each of a fixed number of owners. */
public final class AdjacencyLists {
    private static final int[] NONE = {};

    private final int[][] lists;
    private final int[] sizes;

    public AdjacencyLists(int owners) {
        lists = new int[owners][];
        Arrays.fill(lists, NONE);
        sizes = new int[owners];
    }

    public int owners() {
        return sizes.length;
    }

    public void add(int owner, int number) {
        if (sizes[owner] == lists[owner].length) {
            lists[owner] = Arrays.copyOf(lists[owner], 2 * sizes[owner] + 2);
        }
        lists[owner][sizes[owner]++] = number;
    }

    /** Takes out a number that the owner has. The last one takes its place. */
    public void remove(int owner, int number) {
        int n = 0;
        while (lists[owner][n] != number) {
            n++;
        }
        lists[owner][n] = lists[owner][--sizes[owner]];
    }

    public int size(int owner) {
        return sizes[owner];
    }

    public int get(int owner, int n) {
        return lists[owner][n];
    }

    /** Returns the list itself, which is not to be changed. */
    public int[] of(int owner) {
        int[] list = lists[owner];
        if (list.length > sizes[owner]) {
            list = Arrays.copyOf(list, sizes[owner]);
            // The fence lets threads share lists that no longer grow.
            VarHandle.releaseFence();
            lists[owner] = list;
        }
        return list;
    }
}
