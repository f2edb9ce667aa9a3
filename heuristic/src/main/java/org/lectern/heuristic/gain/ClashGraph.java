package org.lectern.heuristic.gain;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lectern.numeric.AdjacencyLists;
import org.lectern.presolve.LectureDomains;

/** Which lectures may never share a slot. Lectures in the same cliques are one vertex. It never changes. */
public final class ClashGraph {
    private static final int MOST_VERTICES = 3000;

    public final int[] vertex;

    /** Is 1 where two vertices clash. A vertex in any clique clashes with itself. */
    public final short[][] edges;

    private ClashGraph(int[] vertex, int vertices, List<int[]> cliques) {
        this.vertex = vertex;
        edges = new short[vertices][vertices];
        for (int[] clique : cliques) {
            int[] ends = Arrays.stream(clique)
                    .map(lecture -> vertex[lecture])
                    .distinct()
                    .toArray();
            for (int one : ends) {
                for (int other : ends) {
                    edges[one][other] = 1;
                }
            }
        }
    }

    /** Takes the cliques of the rules, and adds those of the people who are sure to attend. */
    static Optional<ClashGraph> of(LectureDomains domains, List<int[]> ofRules) {
        List<int[]> cliques = new ArrayList<>(ofRules);
        cliques.addAll(domains.lecturesOfEachPerson());
        AdjacencyLists within = new AdjacencyLists(domains.length.length);
        for (int clique = 0; clique < cliques.size(); clique++) {
            for (int lecture : cliques.get(clique)) {
                within.add(lecture, clique);
            }
        }
        Map<IntBuffer, Integer> vertices = new HashMap<>();
        int[] vertex = new int[within.owners()];
        Arrays.setAll(
                vertex,
                lecture -> vertices.computeIfAbsent(IntBuffer.wrap(within.of(lecture)), unused -> vertices.size()));
        return vertices.size() > MOST_VERTICES || domains.roomOpen.length > Short.MAX_VALUE
                ? Optional.empty()
                : Optional.of(new ClashGraph(vertex, vertices.size(), cliques));
    }

    public int between(int lecture, int other) {
        return edges[vertex[lecture]][vertex[other]];
    }

    boolean isClique(int[] lectures) {
        for (int n = 0; n < lectures.length; n++) {
            for (int m = 0; m < n; m++) {
                if (between(lectures[n], lectures[m]) == 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
