package org.lectern.io.terminal;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lectern.Result;
import org.lectern.io.Session;
import org.lectern.io.Timetable;
import org.lectern.io.Timetable.Day;
import org.lectern.io.Timetable.Entry;
import org.lectern.io.session.Papers;
import org.lectern.io.session.Sessions;
import org.lectern.io.text.Width;
import org.lectern.io.view.Labels;
import org.lectern.io.view.Remarks;
import org.lectern.io.view.ResultSummary;
import org.lectern.io.view.ResultSummary.Fact;
import org.lectern.io.view.ResultSummary.Share;
import org.lectern.io.view.Speakers;
import org.lectern.io.view.Wording;
import org.lectern.model.Seminar;

/** A timetable as plain text. What matters most comes last, where it stays on the screen. */
public final class TextTimetable {
    private static final int NARROWEST = 40;
    private static final int WIDEST = 240;
    private static final int MOST_WISHES = 10;
    private static final int FACT_NAME = 8;
    private static final String INDENT = "  ";

    private final Timetable timetable;
    private final Seminar seminar;
    private final ResultSummary summary;
    private final int width;
    private final List<String> lines = new ArrayList<>();

    private TextTimetable(Timetable timetable, int width) {
        this.timetable = timetable;
        this.width = Math.min(Math.max(width, NARROWEST), WIDEST);
        seminar = timetable.seminar();
        summary = new ResultSummary(timetable);
    }

    /** Writes lines of at most this many cells, or 40 if that is more. */
    public static void write(Timetable timetable, Writer out, int width) throws IOException {
        for (String line : new TextTimetable(timetable, width).compose()) {
            out.write(line);
            out.write('\n');
        }
        out.flush();
    }

    private List<String> compose() {
        seminar.name().filter(name -> !name.isBlank()).ifPresent(this::heading);
        days();
        unmetWishes();
        timetable.moves().filter(List::isEmpty).ifPresent(none -> heading(summary.movesHeading() + "."));
        Remarks.of(timetable, summary, Sessions.holes(timetable)).forEach(this::remarks);
        if (timetable.conflict().filter(conflict -> !conflict.isMinimal()).isPresent()) {
            heading("The conflict is proved, but fewer lectures may be enough to cause it.");
        }
        facts();
        timetable.result().flatMap(TextTimetable::advice).ifPresent(this::heading);
        return lines;
    }

    private void days() {
        Map<Session, List<Entry>> sessions = Papers.bySession(timetable);
        int when = 0;
        for (Entry entry : timetable.entries()) {
            when = Math.max(when, Width.of(Labels.span(seminar, entry)));
        }
        Columns columns = new Columns(
                timetable.entries().stream().map(TextTimetable::cells).toList(),
                3,
                width - INDENT.length() - Math.min(when, width / 3) - 2);
        for (Day day : timetable.days()) {
            if (!day.entries().isEmpty()) {
                gap();
                Labels.day(day).ifPresent(lines::add);
            }
            for (Entry entry : day.entries()) {
                List<Entry> papers = timetable.session(entry).map(sessions::get).orElse(List.of(entry));
                if (papers.get(0).equals(entry)) {
                    timetable
                            .session(entry)
                            .ifPresent(session -> paragraph(" ", INDENT, Papers.heading(session, Wording.ENGLISH)));
                    for (Entry paper : papers) {
                        row(paper, Math.min(when, width / 3), columns);
                    }
                }
            }
        }
    }

    private void row(Entry entry, int whenWidth, Columns columns) {
        List<String> when = Width.wrap(Labels.span(seminar, entry), whenWidth);
        List<String> rest = columns.lines(cells(entry));
        for (int n = 0; n < Math.max(when.size(), rest.size()); n++) {
            String mark = n == 0 && entry.movedFrom().isPresent() ? "* " : INDENT;
            String time = Width.pad(n < when.size() ? when.get(n) : "", whenWidth + 2);
            lines.add((mark + time + (n < rest.size() ? rest.get(n) : "")).stripTrailing());
        }
    }

    private static List<String> cells(Entry entry) {
        return List.of(
                Labels.line(entry.room().label()), Labels.line(entry.lecture().label()), Speakers.byline(entry));
    }

    private void remarks(Remarks remarks) {
        heading(remarks.heading() + (remarks.heading().equals(summary.movesHeading()) ? ", marked * above:" : ":"));
        String bullet = remarks.heading().equals(Remarks.WHY) && remarks.items().size() > 1 ? "- " : "";
        for (String item : remarks.items()) {
            String indent = INDENT;
            for (String line : Labels.lines(item)) {
                paragraph(indent + bullet, indent + INDENT, line);
                indent = INDENT.repeat(2);
            }
        }
    }

    private void facts() {
        gap();
        String under = " ".repeat(FACT_NAME);
        for (Fact fact : summary.facts()) {
            paragraph(Width.pad(fact.name(), FACT_NAME), under, fact.value());
            shares(fact.parts(), under + INDENT);
        }
    }

    private void unmetWishes() {
        List<Share> wishes = summary.unmetRules(MOST_WISHES);
        if (!wishes.isEmpty()) {
            heading("Wishes that are not met, with their cost:");
            shares(wishes, INDENT);
        }
    }

    private void shares(List<Share> shares, String indent) {
        int digits =
                shares.stream().mapToInt(share -> share.amount().length()).max().orElse(0);
        for (Share share : shares) {
            String amount = " ".repeat(digits - share.amount().length()) + share.amount();
            paragraph(indent + amount + " ", indent + " ".repeat(digits + 1), share.reason());
        }
    }

    private static Optional<String> advice(Result result) {
        if (result.status() != Result.Status.UNKNOWN) {
            return Optional.empty();
        }
        String remedy = switch (result.stop()) {
            case TIME_LIMIT, CANCELLED ->
                "Allow more time with --time-limit, try another --seed, or ease the tightest rules."
                        + (result.schedule().isEmpty() ? " --partial shows how much can be placed." : "");
            case OUT_OF_MEMORY -> "Give Java more memory, as with JAVA_OPTS=-Xmx4g, or use fewer --threads.";
            default -> "Try --solver auto, which goes on until it has a schedule or a proof.";
        };
        return Optional.of("This does not show that there is no schedule. " + remedy);
    }

    private void heading(String text) {
        gap();
        paragraph("", "", text);
    }

    private void paragraph(String firstIndent, String indent, String text) {
        String before = firstIndent;
        for (String line : Width.wrap(Labels.line(text), width - indent.length())) {
            lines.add((before + line).stripTrailing());
            before = indent;
        }
    }

    private void gap() {
        if (!lines.isEmpty()) {
            lines.add("");
        }
    }
}
