package org.lectern.explain.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lectern.explain.words.Names;
import org.lectern.numeric.Bits;
import org.lectern.presolve.LectureDomains;
import org.lectern.presolve.Quota;
import org.lectern.text.Words;

/** Finds lectures that outnumber what a rule allows on all the days, or in all the rooms, that they can use. */
final class Quotas {
    private Quotas() {}

    static List<Obstacle> exceeded(LectureDomains domains, BitSet[] starts, BitSet lectures) {
        List<Obstacle> found = new ArrayList<>();
        for (Quota quota : domains.quotas) {
            BitSet members = Bits.both(quota.lectures(), lectures);
            if (members.cardinality() > quota.most()) {
                int[] capacity = new int[quota.grouping().places.count()];
                Arrays.fill(capacity, quota.most());
                BipartiteMatching matching = new BipartiteMatching(capacity);
                for (int lecture : Bits.toArray(members)) {
                    quota.grouping()
                            .places
                            .sureAmong(domains.rooms(lecture), starts[lecture])
                            .ifPresent(places -> matching.claim(lecture, 1, places));
                }
                matching.deficits().forEach(deficit -> found.add(told(new Names(domains), quota, deficit)));
            }
        }
        return found;
    }

    private static Obstacle told(Names names, Quota quota, Deficit deficit) {
        List<String> remedies = new ArrayList<>(Names.remedies(quota.rule()));
        remedies.add("take out " + Names.count(deficit.leastOut(), "lecture"));
        String sum = quota.splitBy().isEmpty()
                ? ""
                : ": " + quota.most() + " for each " + Words.and(quota.splitBy()) + ", of which they can use "
                        + Names.number(deficit.supplies().cardinality());
        return new Obstacle(
                deficit.lectures(),
                deficit.leastOut(),
                names.these(deficit.lectures()) + " are too many for " + names.rule(quota.rule()) + ", which allows "
                        + Names.number(deficit.offered()) + sum + ". " + Names.advice(remedies));
    }
}
