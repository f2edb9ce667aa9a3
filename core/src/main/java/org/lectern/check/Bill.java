package org.lectern.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lectern.check.Charge.Kind;
import org.lectern.index.Placed;
import org.lectern.index.SlotWords;
import org.lectern.model.Apart;
import org.lectern.model.Axis;
import org.lectern.model.CostLookup;
import org.lectern.model.Placement;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.rule.RuleWords;
import org.lectern.text.Words;

/** The cost of the placed lectures. Its items are worded only when asked for, as most checks want just the total. */
final class Bill {
    private record TableCell(int table, Placed placed, long units) {}

    private record Overlap(Crowd crowd, long units) {}

    private final Seminar seminar;
    private final List<TableCell> cells = new ArrayList<>();
    private final List<Placed> unsuitable = new ArrayList<>();
    private final List<Overlap> overlaps = new ArrayList<>();
    private final List<Unmet> wishes = new ArrayList<>();
    private final long unsuitableUnits;
    private long total;

    Bill(Seminar seminar, Map<String, Placed> placed) {
        this.seminar = seminar;
        unsuitableUnits = seminar.toUnits(seminar.unsuitableRoom().orElse(BigDecimal.ZERO));
        List<CostLookup> tables = seminar.costLookups();
        for (Placed one : placed.values()) {
            addCells(one, tables);
            if (seminar.unsuitableRoom().isPresent() && !one.room().suits(one.lecture())) {
                unsuitable.add(one);
                total += unsuitableUnits;
            }
        }
        for (Apart group : seminar.apart()) {
            if (group.penalty().isPresent()) {
                addOverlaps(
                        Crowd.within(group, placed),
                        seminar.toUnits(group.penalty().get()));
            }
        }
        for (Rule rule : seminar.rules()) {
            if (rule.penalty().isPresent()) {
                wishes.addAll(Unmet.all(seminar, rule, placed));
            }
        }
        wishes.forEach(wish -> total += units(wish));
    }

    private long units(Unmet wish) {
        return seminar.toUnits(wish.rule.penalty().orElseThrow()) * wish.excess();
    }

    private void addCells(Placed one, List<CostLookup> tables) {
        Placement at = one.placement();
        int lecture = seminar.indexOf(Axis.LECTURE, at.lecture());
        int lecturer = seminar.indexOf(Axis.LECTURER, at.lecturer());
        int room = seminar.indexOf(Axis.ROOM, at.room());
        for (int table = 0; table < tables.size(); table++) {
            long units = tables.get(table).at(lecture, lecturer, room, one.start());
            if (units != 0) {
                cells.add(new TableCell(table, one, units));
                total += units;
            }
        }
    }

    private void addOverlaps(List<Crowd> crowds, long penalty) {
        for (Crowd crowd : crowds) {
            long units = penalty * (crowd.lectures().size() - 1) * (crowd.end() - crowd.start());
            overlaps.add(new Overlap(crowd, units));
            total += units;
        }
    }

    BigDecimal total() {
        return seminar.fromUnits(total);
    }

    List<Charge> charges() {
        List<Charge> charges = new ArrayList<>();
        for (Placed one : unsuitable) {
            charges.add(new Charge(
                    Kind.UNSUITABLE_ROOM,
                    "unsuitable rooms",
                    List.of(one.lecture().id()),
                    seminar.fromUnits(unsuitableUnits),
                    Phrases.unsuitable(one.lecture(), one.room())));
        }
        overlaps.forEach(overlap -> charges.add(charge(overlap)));
        for (Unmet wish : wishes) {
            charges.add(new Charge(
                    Kind.WISH,
                    RuleWords.label(seminar, wish.rule),
                    wish.ids(),
                    seminar.fromUnits(units(wish)),
                    wish.account(seminar),
                    wish.rule,
                    wish.group));
        }
        cells.forEach(cell -> charges.add(charge(cell)));
        return List.copyOf(charges);
    }

    private Charge charge(Overlap overlap) {
        Crowd crowd = overlap.crowd();
        String during = SlotWords.during(seminar, seminar.ids(Axis.SLOT).subList(crowd.start(), crowd.end()));
        return new Charge(
                Kind.WISH,
                "wishes to keep apart",
                crowd.ids(),
                seminar.fromUnits(overlap.units()),
                Phrases.of(crowd.lectures()) + " should be apart, but overlap " + during + ".");
    }

    private Charge charge(TableCell cell) {
        List<Axis> axes =
                seminar.costs().get(cell.table()).axes().stream().sorted().toList();
        Placed one = cell.placed();
        List<String> facts = new ArrayList<>();
        if (axes.contains(Axis.LECTURER)) {
            facts.add("is given by "
                    + seminar.lecturer(one.placement().lecturer()).label());
        }
        if (axes.contains(Axis.ROOM)) {
            facts.add("is in " + one.room().label());
        }
        if (axes.contains(Axis.SLOT)) {
            facts.add("starts in " + one.placement().slot());
        }
        return new Charge(
                Kind.TABLE,
                Words.and(axes.stream().map(Axis::word).toList()) + " costs",
                List.of(one.lecture().id()),
                seminar.fromUnits(cell.units()),
                Phrases.of(one.lecture()) + " " + (facts.isEmpty() ? "is placed" : Words.and(facts)) + ".");
    }
}
