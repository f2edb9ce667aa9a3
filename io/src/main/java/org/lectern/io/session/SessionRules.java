package org.lectern.io.session;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lectern.io.event.LectureData;
import org.lectern.model.Axis;
import org.lectern.model.CostTable;
import org.lectern.model.Lecture;
import org.lectern.model.Room;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.model.SimilarPair;
import org.lectern.text.Words;

/**
 * The ordinary rules that gather papers into sessions. Which sessions are held is settled here, by packing the papers into
 * as few as will hold them, block by block. The others stay open at a price, so that no wish makes a list impossible.
 */
public final class SessionRules {
    private static final BigDecimal PAIR_PARTED = new BigDecimal("0.05");
    private static final BigDecimal PAIR_AT_ONCE_PER_HOUR = new BigDecimal("0.02");
    private static final BigDecimal LATE_PER_MINUTE = new BigDecimal("0.1");
    private static final int PAPER_IN_SPARE_SESSION = 30;
    private static final int ANOTHER_SESSION = 20;
    private static final int THEME_PARTED = 100;
    private static final int MIXED_SESSION = 20;
    private static final int AUTHOR_CHANGES_ROOM = 2;
    private static final int STRENGTH_OF_A_THEME = 200;
    private static final int THEME_NEIGHBOURS = 10;

    /** Beyond this, the wish for authors would slow the search more than it is worth. */
    private static final int MOST_AUTHORS_BY_PLACES = 1_000_000;

    /** A block in a room, with the slots that are left in it. */
    private static final class Place {
        final String name;
        final int firstSlot;
        int left;
        String theme = "";
        boolean held;

        Place(String name, int firstSlot, int left) {
            this.name = name;
            this.firstSlot = firstSlot;
            this.left = left;
        }
    }

    private final Seminar seminar;
    private final Seminar.Builder ruled;
    private final List<Lecture> papers = new ArrayList<>();
    private final List<Lecture> others = new ArrayList<>();
    private final List<Integer> blocks = new ArrayList<>();
    private final List<String> wishes = new ArrayList<>();

    private SessionRules(Seminar seminar, Predicate<Lecture> standsOutside) {
        this.seminar = seminar;
        seminar.lectures().forEach(lecture -> (standsOutside.test(lecture) ? others : papers).add(lecture));
        ruled = seminar.toBuilder().changeLectures(lecture -> {
            Lecture.Builder tagged = lecture.toBuilder();
            LectureData.of(lecture).theme().ifPresent(theme -> tagged.tag(Papers.THEME, theme));
            return (others.isEmpty()
                            ? tagged
                            : tagged.tag(Papers.TAG, standsOutside.test(lecture) ? Papers.PLENARY : Papers.PAPER))
                    .build();
        });
        // Every day's first block, then every day's second: so any number of sessions is spread over the days.
        Map<String, Integer> inDay = new HashMap<>();
        Map<Integer, Integer> rank = new HashMap<>();
        for (int slot = 0; slot < seminar.slots().size(); slot += seminar.longestFrom(slot)) {
            blocks.add(slot);
            rank.put(slot, inDay.merge(seminar.day(slot), 1, Integer::sum));
        }
        blocks.sort(Comparator.comparing(block -> rank.getOrDefault(block, 0)));
    }

    /** Returns the seminar with its similar pairs and the wishes for sessions, which it also adds to a list in words. */
    public static Seminar apply(
            Seminar seminar,
            Predicate<Lecture> standsOutside,
            int changeover,
            List<String> wishes,
            Consumer<String> notes) {
        SessionRules rules = new SessionRules(seminar, standsOutside);
        long bare = rules.papers.stream()
                .filter(paper -> PaperTerms.abstractOf(paper).isEmpty())
                .count();
        if (bare > 0) {
            notes.accept("there is no abstract for " + Words.count(bare, "paper")
                    + ", so only titles and keywords tell their themes.");
        }
        if (!rules.papers.isEmpty()) {
            rules.gather(rules.pack(changeover));
            wishes.addAll(rules.wishes);
        }
        return rules.ruled.build();
    }

    /** Packs by first fit, each theme by itself and then the longest papers first. */
    private List<Place> pack(int changeover) {
        int gap = (int) Math.ceil(changeover / (double) minutes(0));
        Map<Integer, Integer> taken = new HashMap<>();
        for (Lecture other : others) {
            int block = blocks.stream()
                    .filter(first -> other.pinSlot().isPresent()
                            ? seminar.block(first)
                                    .equals(seminar.block(seminar.indexOf(
                                            Axis.SLOT, other.pinSlot().get())))
                            : seminar.lecturer(other.lecturers().get(0))
                                            .availability()
                                            .isFree(id(first))
                                    && other.availability().isFree(id(first)))
                    .min(Comparator.comparing(taken::containsKey))
                    .orElse(0);
            taken.merge(block, seminar.length(other, block) + gap, Integer::sum);
        }
        List<Place> places = new ArrayList<>();
        for (Room room : seminar.rooms()) {
            for (int first : blocks) {
                int free = (int) IntStream.range(first, first + seminar.longestFrom(first))
                        .filter(slot -> room.availability().isFree(id(slot)))
                        .count();
                places.add(new Place(
                        seminar.block(first) + "/" + room.id(), first, free + gap - taken.getOrDefault(first, 0)));
            }
        }
        // What a keynote leaves of a block is a poor session, and the last resort.
        places.sort(Comparator.comparing(place -> place.left * 2 < seminar.longestFrom(place.firstSlot)));
        Comparator<Lecture> order = Comparator.comparing(SessionRules::theme)
                .thenComparing(paper -> paper.minutes().orElse(0));
        for (Lecture paper : papers.stream().sorted(order.reversed()).toList()) {
            String theme = theme(paper);
            places.stream()
                    .filter(place -> (!place.held || theme.isEmpty() || theme.equals(place.theme))
                            && seminar.length(paper, place.firstSlot) + gap <= place.left)
                    .findFirst()
                    .ifPresent(place -> {
                        place.theme = place.held ? place.theme : theme;
                        place.held = true;
                        place.left -= seminar.length(paper, place.firstSlot) + gap;
                    });
        }
        return places;
    }

    private void gather(List<Place> places) {
        Map<String, List<Lecture>> themes = papers.stream()
                .filter(paper -> !theme(paper).isEmpty())
                .collect(Collectors.groupingBy(SessionRules::theme, TreeMap::new, Collectors.toList()));
        // The rule for a theme is not met until its last paper has joined. Its pairs reward each step on the way.
        Map<Set<String>, SimilarPair> pairs = new LinkedHashMap<>();
        Similarity.pairs(papers).forEach(pair -> pairs.put(Set.of(pair.lecture(), pair.other()), pair));
        for (List<Lecture> theme : themes.values()) {
            for (int n = 0; n < theme.size(); n++) {
                for (Lecture other : theme.subList(Math.max(0, n - THEME_NEIGHBOURS), n)) {
                    pairs.merge(
                            Set.of(other.id(), theme.get(n).id()),
                            new SimilarPair(other.id(), theme.get(n).id(), STRENGTH_OF_A_THEME),
                            (found, given) -> new SimilarPair(
                                    found.lecture(), found.other(), found.strength() + given.strength()));
                }
            }
        }
        pairs.values().forEach(pair -> ruled.similar(pair.lecture(), pair.other(), pair.strength()));
        if (!pairs.isEmpty()) {
            add(Rule.same("session").forEach("similar").penalty(PAIR_PARTED).named("Similar papers share a session"));
            BigDecimal atOnce = PAIR_AT_ONCE_PER_HOUR
                    .multiply(BigDecimal.valueOf(minutes(0)))
                    .divide(BigDecimal.valueOf(60), 3, RoundingMode.UP);
            add(Rule.apart()
                    .forEach("similar")
                    .penalty(atOnce.stripTrailingZeros())
                    .named("Similar papers do not run against each other"));
        }
        List<String> spare = places.stream()
                .filter(place -> !place.held)
                .map(place -> place.name)
                .toList();
        int held = places.size() - spare.size();
        add(forPapers(Rule.same("session").count(held))
                .penalty(ANOTHER_SESSION)
                .named("The papers fill " + Words.count(held, "session")));
        if (!spare.isEmpty()) {
            add(forPapers(Rule.atMost(0).where("session", spare))
                    .penalty(PAPER_IN_SPARE_SESSION)
                    .named("Sessions are spread evenly over the blocks"));
        }
        themes.keySet().stream()
                .collect(Collectors.groupingBy(
                        theme -> (int) Math.max(
                                1,
                                places.stream()
                                        .filter(place -> place.theme.equals(theme))
                                        .count()),
                        TreeMap::new,
                        Collectors.toList()))
                .forEach((count, some) -> add(Rule.same("session")
                        .count(count)
                        .forEach(Papers.THEME)
                        .where(Papers.THEME, some)
                        .penalty(THEME_PARTED)
                        .named("A theme keeps to " + Words.count(count, "session"))));
        for (String kind : List.of(Papers.THEME, "track")) {
            if ((kind.equals("track") ? seminar.attributes().getOrDefault(kind, Set.of()) : themes.keySet()).size()
                    > 1) {
                add(forPapers(Rule.same(kind).forEach("session"))
                        .penalty(kind.equals("track") ? MIXED_SESSION : THEME_PARTED)
                        .named("A session has one " + kind));
            }
        }
        if ((long) seminar.lecturers().size() * places.size() <= MOST_AUTHORS_BY_PLACES) {
            add(Rule.same("room")
                    .forEach("lecturer", "block")
                    .penalty(AUTHOR_CHANGES_ROOM)
                    .named("An author stays in one room for a block"));
        }
        CostTable.Builder late = CostTable.over(Axis.SLOT);
        for (int first : blocks.stream().sorted().toList()) {
            long minutes = 0;
            for (int slot = first + 1; slot < first + seminar.longestFrom(first); slot++) {
                minutes += minutes(slot - 1);
                late.entry(List.of(id(slot)), LATE_PER_MINUTE.multiply(BigDecimal.valueOf(minutes)));
            }
        }
        ruled.costs(late.build());
        wishes.add("A session starts on time (" + LATE_PER_MINUTE + " for each minute into the block)");
    }

    private Rule forPapers(Rule rule) {
        return others.isEmpty() ? rule : rule.where(Papers.TAG, Papers.PAPER);
    }

    private void add(Rule rule) {
        ruled.rule(rule);
        wishes.add(
                rule.name().orElseThrow() + " (" + rule.penalty().orElseThrow().toPlainString() + ")");
    }

    private long minutes(int slot) {
        return seminar.start(slot)
                .orElseThrow()
                .until(seminar.end(slot).orElseThrow())
                .toMinutes();
    }

    private String id(int slot) {
        return seminar.slots().get(slot).id();
    }

    private static String theme(Lecture paper) {
        return LectureData.of(paper).theme().orElse("");
    }
}
