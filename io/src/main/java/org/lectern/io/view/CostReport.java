package org.lectern.io.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lectern.check.Charge;
import org.lectern.check.Verdict;
import org.lectern.io.view.ResultSummary.Share;
import org.lectern.model.Axis;
import org.lectern.model.CostTable;
import org.lectern.model.Seminar;
import org.lectern.rule.RuleWords;
import org.lectern.text.Words;

/** What a schedule pays for, in words: by source, and wish by wish. */
public final class CostReport {
    private static final String SLOT_COSTS = "slot costs";

    private static final int MOST_NAMED_IN_BRIEF = 3;

    private final Seminar seminar;
    private final Map<String, List<Charge>> bySource = new LinkedHashMap<>();
    private final List<Charge> wishes = new ArrayList<>();

    /** Sorts a verdict's charges. Late starts are one sum, as nearly every lecture has to follow another. */
    public CostReport(Seminar seminar, Verdict verdict) {
        this.seminar = seminar;
        List<CostTable> overSlots = seminar.costs().stream()
                .filter(table -> table.axes().equals(List.of(Axis.SLOT)))
                .toList();
        boolean slotsCostLateness = overSlots.size() == 1
                && (!seminar.similar().isEmpty()
                        || LateStarts.priceIn(overSlots.get(0), seminar).isPresent());
        for (Charge charge : verdict.charges()) {
            boolean isLateness = slotsCostLateness
                    && charge.kind() == Charge.Kind.TABLE
                    && charge.source().equals(SLOT_COSTS);
            bySource.computeIfAbsent(
                            isLateness
                                    ? "time from the start of the "
                                            + (seminar.similar().isEmpty() ? "day" : "block") + " to each lecture"
                                    : charge.source(),
                            unused -> new ArrayList<>())
                    .add(charge);
            if (!isLateness && !isOfPair(charge) && charge.cost().signum() > 0) {
                wishes.add(charge);
            }
        }
        wishes.sort(Comparator.comparing(Charge::cost).reversed());
    }

    /** Returns the charges under the heading of each source. */
    public Map<String, List<Charge>> bySource() {
        return Collections.unmodifiableMap(bySource);
    }

    /** Most similar pairs cannot be kept together, so they are only summed. */
    public static boolean isOfPair(Charge charge) {
        return charge.rule().filter(rule -> rule.each().contains("similar")).isPresent();
    }

    /** Returns what some charges add up to. */
    public static String total(Collection<Charge> charges) {
        return sum(charges).stripTrailingZeros().toPlainString();
    }

    /** Returns the cost of each source. Past the most that are asked for, the cheapest share a line. */
    List<Share> sources(int most) {
        List<Map.Entry<String, List<Charge>>> sources = new ArrayList<>(bySource.entrySet());
        if (sources.size() > most) {
            sources.sort(
                    Comparator.comparing(source -> sum(source.getValue()).abs().negate()));
        }
        int named = sources.size() > most ? most - 1 : sources.size();
        List<Share> shares = new ArrayList<>();
        sources.subList(0, named)
                .forEach(source -> shares.add(new Share(total(source.getValue()), Labels.line(source.getKey()))));
        if (named < sources.size()) {
            shares.add(new Share(
                    total(sources.stream()
                            .skip(named)
                            .flatMap(source -> source.getValue().stream())
                            .toList()),
                    Words.count(sources.size() - named, "other source")));
        }
        return shares;
    }

    /** Returns the dearest wishes that are not met, and a line for the rest. In brief, cost tables are left to their sums and large groups are counted. */
    List<Share> unmetWishes(int most, boolean brief) {
        List<Charge> all = wishes.stream()
                .filter(charge -> !brief || charge.kind() != Charge.Kind.TABLE)
                .toList();
        int named = all.size() > most ? most - 1 : all.size();
        List<Share> shares = new ArrayList<>();
        all.subList(0, named)
                .forEach(charge ->
                        shares.add(new Share(charge.cost().toPlainString(), Labels.line(words(charge, brief)))));
        if (named < all.size()) {
            shares.add(new Share(
                    total(all.subList(named, all.size())),
                    "for " + (all.size() - named) + " more, which 'lectern check' lists for a saved schedule."));
        }
        return shares;
    }

    private String words(Charge charge, boolean brief) {
        if (charge.rule().isEmpty()) {
            return charge.message();
        }
        String group = RuleWords.group(seminar, charge.group());
        return charge.source() + ": "
                + (brief && charge.lectures().size() > MOST_NAMED_IN_BRIEF
                        ? "not met for " + (group.isEmpty() ? "" : group + ", with ")
                                + Words.count(charge.lectures().size(), "lecture") + "."
                        : charge.message());
    }

    private static BigDecimal sum(Collection<Charge> charges) {
        return charges.stream().map(Charge::cost).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
