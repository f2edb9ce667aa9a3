package org.lectern.explain.counting;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.lectern.explain.words.Names;
import org.lectern.numeric.AdjacencyLists;
import org.lectern.numeric.Bits;
import org.lectern.presolve.LectureDomains;
import org.lectern.text.Words;

/** Finds the loops of {@code before}, and the chains that run out of slots even when each lecture starts at once. */
final class PrecedenceChains {
    private final LectureDomains domains;
    private final BitSet open;
    private final int[] waitingFor;
    private final int[] notBefore;
    private final int[] heldBy;
    private final Deque<Integer> ready = new ArrayDeque<>();
    private final AdjacencyLists started = new AdjacencyLists(1);
    private final List<Obstacle> found = new ArrayList<>();

    PrecedenceChains(LectureDomains domains, BitSet lectures) {
        this.domains = domains;
        open = Bits.copy(lectures);
        waitingFor = new int[domains.length.length];
        notBefore = new int[waitingFor.length];
        heldBy = new int[waitingFor.length];
        Arrays.fill(heldBy, -1);
        for (int lecture : Bits.toArray(lectures)) {
            for (int first : domains.earlier.of(lecture)) {
                waitingFor[lecture] += lectures.get(first) ? 1 : 0;
            }
            if (waitingFor[lecture] == 0) {
                ready.add(lecture);
            }
        }
    }

    List<Obstacle> obstacles() {
        while (!open.isEmpty()) {
            if (ready.isEmpty()) {
                takeOutLoop();
            } else {
                startEarliest(ready.remove());
            }
        }
        return found;
    }

    /** Returns the lectures, each after those that must end before it, once no obstacle was found. */
    int[] inOrder() {
        return started.of(0);
    }

    private void startEarliest(int lecture) {
        open.clear(lecture);
        started.add(0, lecture);
        int start = domains.starts[lecture].nextSetBit(notBefore[lecture]);
        if (start < 0) {
            reportChain(lecture);
        } else if (start == domains.starts[lecture].nextSetBit(0)) {
            heldBy[lecture] = -1;
        }
        release(lecture, start < 0 ? 0 : start + domains.length[lecture]);
    }

    private void release(int lecture, int end) {
        for (int next : domains.later.of(lecture)) {
            if (open.get(next)) {
                if (end > notBefore[next]) {
                    notBefore[next] = end;
                    heldBy[next] = lecture;
                }
                if (--waitingFor[next] == 0) {
                    ready.add(next);
                }
            }
        }
    }

    /** Every open lecture waits for an open one, so walking back from any of them comes round. */
    private void takeOutLoop() {
        List<Integer> walk = new ArrayList<>();
        BitSet seen = new BitSet();
        int at = open.nextSetBit(0);
        while (!seen.get(at)) {
            seen.set(at);
            walk.add(at);
            at = Arrays.stream(domains.earlier.of(at))
                    .filter(open::get)
                    .findFirst()
                    .orElseThrow();
        }
        List<Integer> loop = new ArrayList<>(walk.subList(walk.indexOf(at), walk.size()));
        loop.forEach(open::clear);
        loop.forEach(lecture -> release(lecture, 0));
        int size = loop.size();
        loop.add(at);
        Collections.reverse(loop);
        report(
                loop,
                "The order of " + Names.count(size, "lecture") + " runs in a loop: " + spelledOut(loop) + byRules(loop)
                        + ". Drop one of these rules.");
    }

    private void reportChain(int last) {
        List<Integer> chain = new ArrayList<>();
        for (int lecture = last; lecture >= 0; lecture = heldBy[lecture]) {
            chain.add(lecture);
        }
        Collections.reverse(chain);
        Names names = new Names(domains);
        int first = chain.get(0);
        String order = chain.size() == 2
                ? names.lecture(first) + " must come before " + names.lecture(last)
                : Names.count(chain.size(), "lecture") + " must run in order: " + spelledOut(chain);
        int soonest = domains.starts[first].nextSetBit(0);
        String opening = soonest == 0
                ? "Then "
                : "As " + names.lecture(first) + (isPinned(first) ? " is pinned to " : " can start no sooner than ")
                        + names.slot(soonest) + ", ";
        String ending = notBefore[last] < domains.slots
                ? "cannot start before " + names.slot(notBefore[last]) + ", but "
                        + (isPinned(last) ? "it is pinned to " : "its last possible start is ")
                        + names.slot(domains.starts[last].length() - 1)
                : "has no slot left";
        List<String> remedies = List.of(
                chain.size() == 2 ? "drop that rule" : "drop one of these rules",
                isPinned(first) || isPinned(last) ? "change a pin" : "give the lectures more slots");
        report(
                chain,
                order + byRules(chain) + ". " + opening + names.lecture(last) + " " + ending + ". "
                        + Names.advice(remedies));
    }

    /** Returns {@code , by the rule "Basics first"}, for those links of a chain whose rules say more than the pair. */
    private String byRules(List<Integer> chain) {
        List<String> rules = IntStream.range(1, chain.size())
                .mapToObj(n -> domains.orderRule(chain.get(n - 1), chain.get(n)))
                .filter(rule -> rule.name().isPresent() || rule.lectures().isEmpty())
                .map(new Names(domains)::rule)
                .distinct()
                .toList();
        return rules.isEmpty() ? "" : ", by " + Words.and(rules);
    }

    private boolean isPinned(int lecture) {
        return domains.seminar.lectures().get(lecture).pinSlot().isPresent();
    }

    private String spelledOut(List<Integer> lectures) {
        Names names = new Names(domains);
        List<String> shown =
                new ArrayList<>(lectures.stream().map(names::lecture).toList());
        if (shown.size() > Names.FEW + 1) {
            shown.subList(2, shown.size() - 1).clear();
            shown.add(2, Names.count(lectures.size() - 3, "other"));
        }
        return String.join(" before ", shown);
    }

    private void report(List<Integer> lectures, String message) {
        BitSet blamed = new BitSet();
        lectures.forEach(blamed::set);
        found.add(new Obstacle(blamed, 1, message));
    }
}
