package org.lectern.io.html;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lectern.io.Timetable;
import org.lectern.io.Timetable.Entry;
import org.lectern.io.event.EventData;
import org.lectern.io.html.Page.DaySection;
import org.lectern.io.text.Resources;
import org.lectern.io.view.Labels;
import org.lectern.io.view.Palette;
import org.lectern.io.view.Wording;

/** Writes a timetable as one public web page that fetches nothing, and can be read without its script. */
public final class PageWriter {
    private static final Map<String, Template> TEMPLATES = new ConcurrentHashMap<>();

    private PageWriter() {}

    /** Writes the page, which declares that it is UTF-8. */
    public static void write(Timetable timetable, Writer out) throws IOException {
        Talks talks = new Talks(timetable);
        Wording wording = talks.wording;
        List<DaySection> days = DayView.of(timetable, talks);
        String name = timetable
                .seminar()
                .name()
                .map(Labels::line)
                .filter(text -> !text.isEmpty())
                .orElse(wording.text("timetable"));
        Page page = new Page(
                timetable.part().map(part -> part + " · " + name).orElse(name),
                subtitle(timetable, wording),
                timetable.part().isPresent() ? "usual part" : DayView.pageWidth(days),
                talks.tracks(),
                days,
                talks.people(),
                talks.changes(),
                !timetable.sessions().isEmpty() && timetable.part().isEmpty());
        Map<String, Object> context = Map.of(
                "page", page,
                "wording", wording,
                "words", wording.words(),
                "empty", wording.text(timetable.schedule().isPresent() ? "nothing" : "notYet"),
                "script", Resources.text("html/page.js"));
        render("page", context, out);
    }

    static void render(String name, Map<String, Object> values, Writer out) throws IOException {
        Template template = TEMPLATES.computeIfAbsent(
                name,
                unread -> Mustache.compiler()
                        .emptyStringIsFalse(true)
                        .withLoader(part -> new StringReader(Resources.text("html/" + part + ".mustache")))
                        .compile(Resources.text("html/" + name + ".mustache")));
        try {
            template.execute(values, Map.of("style", Palette.css() + Resources.text("html/" + name + ".css")), out);
        } catch (MustacheException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            throw e;
        }
    }

    private static List<String> subtitle(Timetable timetable, Wording wording) {
        List<String> parts = new ArrayList<>();
        EventData event = EventData.of(timetable.seminar());
        List<LocalDate> dates = timetable.days().stream()
                .filter(day -> !day.entries().isEmpty())
                .flatMap(day -> day.date().stream())
                .toList();
        if (!dates.isEmpty()) {
            parts.add(wording.dates(dates.get(0), dates.get(dates.size() - 1)));
        }
        List<Entry> entries = timetable.entries();
        if (!entries.isEmpty()) {
            int rooms = (int)
                    entries.stream().map(entry -> entry.room().id()).distinct().count();
            parts.add(wording.text("lectures", entries.size()) + " " + wording.text("rooms", rooms));
        }
        if (!dates.isEmpty() || event.weekly()) {
            timetable.seminar().timezone().ifPresent(zone -> parts.add(wording.zone(zone)));
        }
        return parts;
    }
}
