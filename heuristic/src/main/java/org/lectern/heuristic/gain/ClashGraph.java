package org.lectern.heuristic.gain;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lectern.numeric.AdjacencyLists;
import org.lectern.presolve.LectureDomains;

/** Which lectures may never share a slot. Lectures in the same cliques are one vertex. It never changes. */
public final class ClashGraph {
    private static final int MOST_VERTICES = 3000;
    private static final double NEARLY_FULL = 0.7;
    private static final int HEAVIEST = 15;

    public final int[] vertex;

    /**
     * What a clash of two vertices weighs, or 0. It is 1, or the number of nearly full cliques that they share: such a clique
     * has a gap for each clash, and a search must see each that it closes. A vertex in any clique clashes with itself.
     */
    public final short[][] edges;

    private ClashGraph(LectureDomains domains, int[] vertex, int vertices, List<int[]> cliques) {
        this.vertex = vertex;
        edges = new short[vertices][vertices];
        for (int[] clique : cliques) {
            int[] ends = Arrays.stream(clique)
                    .map(lecture -> vertex[lecture])
                    .distinct()
                    .toArray();
            BitSet slots = new BitSet();
            Arrays.stream(clique).forEach(lecture -> slots.or(domains.starts[lecture]));
            int weight = clique.length >= NEARLY_FULL * slots.cardinality() ? 2 : 0;
            // The lowest bit marks the edge, and the others count its full cliques.
            for (int one : ends) {
                for (int other : ends) {
                    edges[one][other] = (short) Math.min(2 * HEAVIEST + 1, (edges[one][other] | 1) + weight);
                }
            }
        }
        for (short[] row : edges) {
            for (int other = 0; other < row.length; other++) {
                row[other] = (short) Math.max(row[other] & 1, row[other] >> 1);
            }
        }
    }

    /** Takes the cliques of the rules, and adds those of the people who are sure to attend. */
    static Optional<ClashGraph> of(LectureDomains domains, List<int[]> ofRules) {
        List<int[]> cliques = new ArrayList<>(ofRules);
        cliques.addAll(domains.families.lecturesOfEachPerson());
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
        return vertices.size() > MOST_VERTICES || domains.roomOpen.length > Short.MAX_VALUE / HEAVIEST
                ? Optional.empty()
                : Optional.of(new ClashGraph(domains, vertex, vertices.size(), cliques));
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
