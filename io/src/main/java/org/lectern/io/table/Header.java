package org.lectern.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lectern.io.source.InputProblems;
import org.lectern.text.Words;

/** A row taken as a table's header: which of its cells name known columns. */
public final class Header {
    static final int MOST_ROWS_ABOVE = 50;

    /** Ends the heading of a column that holds the rest of texts too long for one cell. */
    public static final String CONTINUED = " (continued)";

    /** The distance of what the user said a heading means. */
    static final int MAPPED = -2;

    private static final int LONGEST_CONTINUED = 1000;
    private static final int SAMPLE = 200;
    private static final String TITLE = "title";
    /** "Speaker #2" and "Speaker 2 name", where release 1.1 knew only "Speaker 2". */
    private static final Pattern RECENT_NUMBERING = Pattern.compile("(?i)# ?\\d|\\d\\W*(full|name|optional)|^name of");

    private record Claim(int position, String column, int distance) {}

    final Layout layout;
    final int position;
    public final Grid.Line line;
    final Map<String, Integer> columns = new LinkedHashMap<>();
    final Map<Integer, List<Integer>> continuations = new HashMap<>();
    final List<Integer> open = new ArrayList<>();
    final List<Integer> unknown = new ArrayList<>();
    /** How far the heading at each position that is read lies from its column's own name. */
    final Map<Integer, Integer> distances = new HashMap<>();
    /** Why the column at a position is not read, or how it could be. */
    final Map<Integer, String> remarks = new HashMap<>();

    private final Grid grid;

    private final Headings headings;
    private final List<Claim> claims = new ArrayList<>();
    private final List<Integer> repeated = new ArrayList<>();

    private Header(Grid grid, int position, Layout layout, Headings headings) {
        this.grid = grid;
        this.position = position;
        this.layout = layout;
        this.headings = headings;
        line = grid.lines.get(position);
        Map<String, Integer> seen = new HashMap<>();
        for (int column = 0; column < line.width(); column++) {
            String heading = CellText.tidy(line.cell(column).typed());
            Integer begun = heading.endsWith(CONTINUED)
                    ? seen.get(CellText.foldName(heading.substring(0, heading.length() - CONTINUED.length())))
                    : null;
            if (begun != null) {
                continuations
                        .computeIfAbsent(begun, unused -> new ArrayList<>())
                        .add(column);
            } else if (!heading.isEmpty() && heading.length() <= LONGEST_CONTINUED) {
                seen.put(CellText.foldName(heading), column);
                classify(column, heading);
            } else if (!heading.isEmpty()) {
                unknown.add(column);
            }
        }
        claims.forEach(claim -> columns.put(claim.column(), claim.position()));
    }

    /** Returns the first of the top rows that names the most columns, so that a title above it is passed over. */
    public static Optional<Header> find(Grid grid, Layout layout) {
        Headings headings = new Headings(layout);
        Header best = null;
        for (int n = 0; n < Math.min(grid.lines.size(), MOST_ROWS_ABOVE + 1); n++) {
            Header header = new Header(grid, n, layout, headings);
            if (best == null || header.rank() > best.rank()) {
                best = header;
            }
        }
        if (best != null) {
            best.settle();
        }
        return Optional.ofNullable(best);
    }

    /** Among foreign headings one word shows little: a talk of the type "Talk" does not head a column of titles. */
    public long rank() {
        int known = columns.size() + open.size();
        return (isComplete() && (known > 1 || !layout.foreign()) ? 1_000_000L : 0) + known;
    }

    boolean isComplete() {
        return columns.keySet().containsAll(layout.required());
    }

    /** Returns the heading at a position, or what the user said it means. */
    String meant(int column) {
        String heading = CellText.tidy(line.cell(column).typed());
        return grid.mapping.targetOf(heading).filter(layout.open()).orElse(heading);
    }

    /** A slip in a heading is a mistake where it would drop a column, and worth a note where that column is there too. */
    void check(BiConsumer<Integer, String> mistakes, BiConsumer<Integer, String> notes) {
        for (int column : repeated) {
            mistakes.accept(
                    column, "the column " + heading(column) + " is given twice. Keep one, or rename the other.");
        }
        List<String> missing = new ArrayList<>(layout.required());
        missing.removeAll(columns.keySet());
        for (int column : unknown) {
            String typed = line.cell(column).read();
            if (remarks.containsKey(column) || claims.stream().anyMatch(claim -> claim.position() == column)) {
                continue;
            }
            Optional<Headings.Meaning> missed = headings.nearMiss(typed, missing);
            String near = missed.map(Headings.Meaning::column)
                    .filter(name -> bearsOut(new Claim(column, name, 0)))
                    .orElse(null);
            if (near == null) {
                headings.mentionedIn(typed)
                        .filter(name -> !columns.containsKey(name) && bearsOut(new Claim(column, name, 1)))
                        .ifPresent(name -> remarks.put(column, "try " + flag(column, name)));
            } else if (!missing.contains(near)
                    && (layout.foreign()
                            || layout.mild().test(near)
                            || missed.orElseThrow().isRecent())) {
                if (!columns.containsKey(near)) {
                    notes.accept(
                            column, "the column " + heading(column) + " is not read. Did you mean \"" + near + "\"?");
                }
            } else if (columns.containsKey(near)) {
                notes.accept(
                        column,
                        "the column " + heading(column) + " is taken for notes, as \"" + near + "\" is there too.");
            } else {
                // Reading on with the column finds the other mistakes in the same run.
                missing.remove(near);
                columns.put(near, column);
                mistakes.accept(
                        column,
                        "no column " + heading(column) + ". Did you mean \"" + near
                                + "\"? If it holds your own notes, give it a less similar name.");
            }
        }
        if (!missing.isEmpty()) {
            mistakes.accept(0, lacking(missing));
        }
    }

    /** Returns the cause and the remedy for columns that the header must have. */
    String lacking(List<String> missing) {
        String cause = "the header has no column "
                + Words.or(missing.stream().map(InputProblems::quote).toList()) + ". ";
        String name = missing.get(0);
        Optional<Integer> guess = layout.spellings().isEmpty() ? Optional.empty() : guess(name);
        return cause
                + guess.map(column -> "If that is " + heading(column) + ", add " + flag(column, name)
                                + " to the command. Otherwise add the column, or a row of headings.")
                        .orElse(missing.size() == 1 ? "Add it." : "Add them, or check that this is the right file.");
    }

    /** The likeliest column shares the start of its name, or else has the most different texts of a title's length. */
    private Optional<Integer> guess(String name) {
        String stem = name.substring(0, Math.min(3, name.length()));
        return unknown.stream()
                .filter(column -> !sample(column).isEmpty() && bearsOut(new Claim(column, name, 1)))
                .max(Comparator.comparing((Integer column) ->
                                CellText.fold(heading(column)).matches("(?s).*\\b" + stem + ".*"))
                        .thenComparingInt(column -> sample(column).stream()
                                .distinct()
                                .filter(text -> text.matches(".*\\p{L}{3}.*")
                                        && text.length() < 200
                                        && !text.contains("@")
                                        && !text.contains("://"))
                                .mapToInt(String::length)
                                .sum()));
    }

    private void classify(int column, String heading) {
        Optional<String> target = grid.mapping.targetOf(heading);
        Optional<Headings.Meaning> mapped = target.flatMap(headings::of);
        if (target.filter(String::isEmpty).isPresent()) {
            unknown.add(column);
            distances.put(column, MAPPED);
            remarks.put(column, "as --column says");
        } else if (target.filter(layout.open()).isPresent()) {
            open.add(column);
            distances.put(column, MAPPED);
        } else if (mapped.isPresent()) {
            claims.add(new Claim(column, mapped.get().column(), MAPPED));
        } else if (layout.open().test(heading)) {
            boolean isRecent = heading.contains(":")
                    ? layout.foreign()
                    : RECENT_NUMBERING.matcher(heading).find();
            (isRecent && isFaulty(column, heading) ? unknown : open).add(column);
        } else {
            headings.of(heading).ifPresentOrElse(meaning -> claim(column, meaning), () -> unknown.add(column));
        }
    }

    private void claim(int column, Headings.Meaning meaning) {
        if (layout.onRequest().contains(meaning.column())) {
            remarks.put(column, "to read it, add " + flag(column, meaning.column()));
            unknown.add(column);
        } else if ((meaning.isRecent() || (meaning.column().endsWith("authors") && headsSpeakers()))
                && isFaulty(column, meaning.column())) {
            unknown.add(column);
        } else {
            claims.add(new Claim(column, meaning.column(), meaning.distance()));
        }
    }

    /** Release 1.1 read authors only in the place of speakers. */
    private boolean headsSpeakers() {
        return IntStream.range(0, line.width())
                .mapToObj(column -> headings.of(line.cell(column).read()))
                .flatMap(Optional::stream)
                .anyMatch(meaning -> meaning.column().equals("speakers"));
    }

    /** Returns whether a column that release 1.1 passed over would get the file refused, and remarks why. */
    boolean isFaulty(int column, String name) {
        Optional<String> mistake = grid.isRecent ? Optional.empty() : grid.recent.mistakeInColumn(grid, column, name);
        mistake.ifPresent(why -> remarks.put(column, why));
        return mistake.isPresent();
    }

    /** Gives each column to the likeliest of the headings that claim it, if its values bear that out. */
    private void settle() {
        columns.clear();
        if (layout.foreign()) {
            preferSpecificTitle();
        }
        claims.sort(Comparator.comparingInt(Claim::distance));
        for (Claim claim : claims) {
            Integer earlier = columns.get(claim.column());
            if (earlier == null && bearsOut(claim)) {
                columns.put(claim.column(), claim.position());
                distances.put(claim.position(), claim.distance());
                continue;
            }
            unknown.add(claim.position());
            if (earlier == null) {
                remarks.put(claim.position(), "its values do not suit the column \"" + claim.column() + "\"");
            } else if (Objects.equals(distances.get(earlier), claim.distance())
                    && claim.distance() < Headings.WITH_UNIT
                    && !layout.mild().test(claim.column())) {
                repeated.add(claim.position());
            }
        }
        // Beside a column of speakers, "name" is the talk's.
        for (Claim claim : layout.foreign() && !columns.containsKey(TITLE) ? claims : List.<Claim>of()) {
            if (CellText.foldName(line.cell(claim.position()).typed()).equals("name")
                    && unknown.remove((Object) claim.position())) {
                columns.put(TITLE, claim.position());
                distances.put(claim.position(), Headings.BY_WORDS);
            }
        }
        Collections.sort(unknown);
    }

    /** Beside "Talk title", "Title" is a person's. But a "Session title" that repeats stands over several talks. */
    private void preferSpecificTitle() {
        List<Claim> titles = claims.stream()
                .filter(claim -> claim.column().equals(TITLE)
                        && CellText.fold(heading(claim.position())).contains(TITLE))
                .toList();
        titles.stream()
                .max(Comparator.comparingLong((Claim claim) ->
                                sample(claim.position()).stream().distinct().count()
                                        * (claim.distance() == 0
                                                        || CellText.fold(heading(claim.position()))
                                                                .matches(".*(session|event|course|workshop).*")
                                                ? 1
                                                : 2))
                        .thenComparing(claim -> claim.distance() > 0))
                .filter(best -> best.distance() > 0 && titles.size() > 1)
                .ifPresent(best -> claims.set(claims.indexOf(best), new Claim(best.position(), TITLE, -1)));
    }

    /** One value will do for a column's own name, as the others may be slips. A guess needs half of them. */
    private boolean bearsOut(Claim claim) {
        List<String> values = claim.distance() < 0 ? List.of() : sample(claim.position());
        Stream<String> fitting =
                values.stream().filter(text -> layout.values().fits(claim.column(), claim.distance() == 0, text));
        return values.isEmpty()
                || (claim.distance() < Headings.BY_WORDS
                        ? fitting.findAny().isPresent()
                        : 2 * fitting.count() >= values.size());
    }

    /** Returns the first values under a heading. */
    List<String> sample(int column) {
        return grid.lines.subList(position + 1, grid.lines.size()).stream()
                .filter(row -> !row.cell(column).isEmpty() && !row.sameAs(line))
                .limit(SAMPLE)
                .map(row -> row.cell(column).read())
                .toList();
    }

    private String flag(int column, String name) {
        return "--column \"" + line.cell(column).read().replaceAll("\\s+", " ").replaceAll("[\"$`\\\\]", "\\\\$0") + "="
                + name + "\"";
    }

    private String heading(int column) {
        return InputProblems.quote(line.cell(column).read());
    }
}
