package org.lectern.flow.network;

/** A binary heap of nodes, nearest first, over distances that its owner keeps. */
final class NodeHeap {
    private final long[] distance;
    private final int[] heap;
    private final int[] position;
    private int size;

    NodeHeap(long[] distance) {
        this.distance = distance;
        heap = new int[distance.length];
        position = new int[distance.length];
    }

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        size = 0;
    }

    void add(int node) {
        rise(node, size++);
    }

    /** Takes note that the distance of a node in the heap has fallen. */
    void promote(int node) {
        rise(node, position[node]);
    }

    int removeNearest() {
        int nearest = heap[0];
        int node = heap[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && distance[heap[child + 1]] < distance[heap[child]]) {
                child++;
            }
            if (distance[heap[child]] >= distance[node]) {
                break;
            }
            put(heap[child], at);
            at = child;
        }
        put(node, at);
        return nearest;
    }

    private void rise(int node, int start) {
        int at = start;
        while (at > 0 && distance[heap[(at - 1) / 2]] > distance[node]) {
            put(heap[(at - 1) / 2], at);
            at = (at - 1) / 2;
        }
        put(node, at);
    }

    private void put(int node, int at) {
        heap[at] = node;
        position[node] = at;
    }
}
