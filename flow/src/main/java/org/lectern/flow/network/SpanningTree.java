package org.lectern.flow.network;

/**
 * The simplex's basis: a rooted tree with its nodes threaded in preorder, so that a subtree is one stretch of the
 * thread. Each node holds the arc to its parent, and how much more that arc can carry towards the root and away from it.
 */
final class SpanningTree {
    static final int NONE = -1;

    final int root;
    final int[] parent;
    final int[] size;
    final int[] arc;
    final long[] roomUp;
    final long[] roomDown;
    final long[] potential;
    private final int[] next;
    private final int[] previous;
    private final int[] last;

    /** Makes a star in which every node hangs from one more node, the root, by no real arc. */
    SpanningTree(int nodes) {
        root = nodes;
        parent = new int[nodes + 1];
        size = new int[nodes + 1];
        arc = new int[nodes + 1];
        roomUp = new long[nodes + 1];
        roomDown = new long[nodes + 1];
        potential = new long[nodes + 1];
        next = new int[nodes + 1];
        previous = new int[nodes + 1];
        last = new int[nodes + 1];
        for (int node = 0; node < nodes; node++) {
            parent[node] = root;
            size[node] = 1;
            arc[node] = NONE;
            last[node] = node;
            link(node, node + 1);
        }
        link(root, 0);
        parent[root] = NONE;
        size[root] = nodes + 1;
        last[root] = previous[root];
    }

    /** Adds to the potentials of a subtree, or takes from all the others where they are fewer. Only differences count. */
    void shiftPotentials(int top, long shift) {
        if (2 * size[top] <= size[root]) {
            shiftStretch(top, last[top], size[top], shift);
        } else {
            shiftStretch(next[last[top]], previous[top], size[root] - size[top], -shift);
        }
    }

    /** Works inwards from both ends, as each step along the thread has to wait for memory. */
    private void shiftStretch(int first, int end, int count, long shift) {
        int front = first;
        int back = end;
        for (int pairs = count >> 1; pairs > 0; pairs--) {
            potential[front] += shift;
            potential[back] += shift;
            front = next[front];
            back = previous[back];
        }
        if ((count & 1) != 0) {
            potential[front] += shift;
        }
    }

    /** Cuts off the subtree of {@code top}. Sizes from the apex up are left alone, as the subtree comes back below it. */
    void detach(int top, int apex) {
        int end = last[top];
        int before = previous[top];
        link(before, next[end]);
        replaceLast(parent[top], end, before);
        resize(parent[top], apex, -size[top]);
    }

    /** Makes {@code newTop} the top of a detached subtree, by turning round the stem between the two. */
    void reroot(int top, int newTop) {
        int total = size[top];
        int end = last[newTop];
        int child = newTop;
        int node = parent[child];
        int childSize = size[child];
        int childEnd = end;
        int beforeChild = previous[child];
        int afterChild = next[childEnd];
        int childArc = arc[child];
        long childUp = roomUp[child];
        long childDown = roomDown[child];
        while (child != top) {
            // The thread goes on with what came before the child in its parent's stretch, then with what came after.
            int beforeNode = previous[node];
            link(end, node);
            end = beforeChild;
            if (last[node] != childEnd) {
                childEnd = last[node];
                link(end, afterChild);
                end = childEnd;
                afterChild = next[childEnd];
            }
            beforeChild = beforeNode;

            int above = parent[node];
            int nodeSize = size[node];
            int nodeArc = arc[node];
            long nodeUp = roomUp[node];
            long nodeDown = roomDown[node];
            hang(node, child, childArc, childDown, childUp);
            size[node] = total - childSize;
            child = node;
            node = above;
            childSize = nodeSize;
            childArc = nodeArc;
            childUp = nodeUp;
            childDown = nodeDown;
        }
        for (int stem = top; stem != newTop; stem = parent[stem]) {
            last[stem] = end;
        }
        last[newTop] = end;
        size[newTop] = total;
    }

    /** Records the arc by which a node hangs from its parent. */
    void hang(int node, int newParent, int newArc, long up, long down) {
        parent[node] = newParent;
        arc[node] = newArc;
        roomUp[node] = up;
        roomDown[node] = down;
    }

    /** Threads a detached subtree in as the first child of the parent that it hangs from. */
    void attach(int top, int apex) {
        int above = parent[top];
        link(last[top], next[above]);
        link(above, top);
        replaceLast(above, above, last[top]);
        resize(above, apex, size[top]);
    }

    private void replaceLast(int from, int old, int replacement) {
        for (int node = from; node != NONE && last[node] == old; node = parent[node]) {
            last[node] = replacement;
        }
    }

    private void resize(int from, int apex, int change) {
        for (int node = from; node != apex; node = parent[node]) {
            size[node] += change;
        }
    }

    private void link(int first, int second) {
        next[first] = second;
        previous[second] = first;
    }
}
