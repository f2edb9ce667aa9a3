package org.lectern.io.ical;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.ComponentList;
import net.fortuna.ical4j.model.Property;
import net.fortuna.ical4j.model.PropertyList;
import net.fortuna.ical4j.model.TextList;
import net.fortuna.ical4j.model.component.CalendarComponent;
import net.fortuna.ical4j.model.component.Daylight;
import net.fortuna.ical4j.model.component.Observance;
import net.fortuna.ical4j.model.component.Standard;
import net.fortuna.ical4j.model.component.VEvent;
import net.fortuna.ical4j.model.component.VTimeZone;
import net.fortuna.ical4j.model.property.Categories;
import net.fortuna.ical4j.model.property.Description;
import net.fortuna.ical4j.model.property.DtEnd;
import net.fortuna.ical4j.model.property.DtStamp;
import net.fortuna.ical4j.model.property.DtStart;
import net.fortuna.ical4j.model.property.Location;
import net.fortuna.ical4j.model.property.ProdId;
import net.fortuna.ical4j.model.property.RRule;
import net.fortuna.ical4j.model.property.Sequence;
import net.fortuna.ical4j.model.property.Status;
import net.fortuna.ical4j.model.property.Summary;
import net.fortuna.ical4j.model.property.TzId;
import net.fortuna.ical4j.model.property.TzOffsetFrom;
import net.fortuna.ical4j.model.property.TzOffsetTo;
import net.fortuna.ical4j.model.property.Uid;
import net.fortuna.ical4j.model.property.Url;
import net.fortuna.ical4j.model.property.XProperty;
import net.fortuna.ical4j.model.property.immutable.ImmutableVersion;
import org.lectern.io.StoredLecture;
import org.lectern.io.Timetable;
import org.lectern.io.Timetable.Entry;
import org.lectern.io.event.DateRange;
import org.lectern.io.event.EventData;
import org.lectern.io.publication.Publication;
import org.lectern.io.publication.Publication.Event;
import org.lectern.io.publication.SourceDetails;
import org.lectern.io.session.Papers;
import org.lectern.io.view.Abstract;
import org.lectern.io.view.Labels;
import org.lectern.io.view.Speakers;
import org.lectern.io.view.Wording;
import org.lectern.model.Lecture;
import org.lectern.model.SlotTime;

/**
 * Writes an iCalendar file (RFC 5545). Times are in UTC, which is unambiguous when the clocks go back. Only what repeats
 * needs a zone, which is defined from Java's own rules, so ical4j's zone registry, which can go to the network, is never touched.
 */
public final class CalendarWriter {
    private static final int LINE_BYTES = 75;

    private final Timetable timetable;
    private final EventData data;
    private final Optional<ZoneId> zone;
    private final Instant now;
    private final List<CalendarComponent> components = new ArrayList<>();

    private CalendarWriter(Timetable timetable, Instant now) {
        this.timetable = timetable;
        this.now = now;
        data = EventData.of(timetable.seminar());
        zone = timetable.seminar().timezone();
    }

    public static void write(Publication publication, Instant now, Writer out) throws IOException {
        CalendarWriter writer = new CalendarWriter(publication.timetable, now);
        writer.data
                .term()
                .filter(term -> writer.data.weekly())
                .ifPresent(term -> writer.zone.ifPresent(zone -> writer.define(zone, term)));
        publication.events().forEach(writer::add);
        publication.timetable.dropped().forEach(writer::cancel);
        List<Property> properties = List.of(
                ImmutableVersion.VERSION_2_0,
                new ProdId("-//Lectern//Lectern//EN"),
                new XProperty("X-WR-CALNAME", publication.title()));
        Calendar calendar = new Calendar(new PropertyList(properties), new ComponentList<>(writer.components));
        for (String line : calendar.toString().lines().toList()) {
            fold(line, out);
        }
    }

    private void add(Event event) {
        Entry entry = event.entry();
        List<Property> properties = new ArrayList<>(
                List.of(new Summary(event.title()), new Location(event.place().name())));
        List<String> description = new ArrayList<>(List.of(Speakers.byline(entry)));
        timetable
                .session(entry)
                .ifPresent(session -> description.add(Papers.heading(session, Wording.of(timetable.seminar()))));
        Abstract about = Abstract.of(entry.lecture());
        if (about != null) {
            description.addAll(about.paragraphs());
            about.links()
                    .forEach(link -> description.add(
                            link.address() == null || link.address().equals(link.label())
                                    ? link.label()
                                    : link.label() + ": " + link.address()));
        }
        description.remove("");
        if (!description.isEmpty()) {
            properties.add(new Description(String.join("\n\n", description)));
        }
        SourceDetails.webAddress(SourceDetails.text(event.details().get("url")))
                .ifPresent(page -> properties.add(new Url(page)));
        List<String> categories = new ArrayList<>(List.of(event.track()));
        data.show()
                .forEach(tag -> entry.lecture()
                        .tags()
                        .getOrDefault(tag, List.of())
                        .forEach(value -> categories.add(Speakers.name(value))));
        categories.remove("");
        if (!categories.isEmpty()) {
            properties.add(new Categories(new TextList(categories)));
        }
        add(timetable.stored(entry), entry.lecture(), properties);
    }

    private void cancel(StoredLecture was) {
        List<Property> properties = List.of(
                new Summary(Labels.line(was.title())), new Location(Labels.line(was.room())), new Status("CANCELLED"));
        add(was, Lecture.builder(was.id()).lecturers("").build(), properties);
    }

    private void add(StoredLecture stored, Lecture lecture, List<Property> more) {
        List<Property> times = stored.start()
                .map(start ->
                        data.weekly() ? repeated(start.local(), stored.end(), lecture) : once(start, stored.end()))
                .orElse(List.of());
        if (!times.isEmpty()) {
            List<Property> properties = new ArrayList<>(List.of(
                    new Uid(stored.uid()),
                    new DtStamp(now),
                    new Sequence(timetable.revisions().getOrDefault(stored.id(), 0))));
            properties.addAll(times);
            properties.addAll(more);
            components.add(new VEvent(new PropertyList(properties)));
        }
    }

    private List<Property> once(SlotTime start, Optional<SlotTime> end) {
        List<Property> times = new ArrayList<>(List.of(new DtStart<>(time(start))));
        end.ifPresent(known -> times.add(new DtEnd<>(time(known))));
        return times;
    }

    /** Returns a weekly rule from the first meeting to the last, less the weeks between them that have none. */
    private List<Property> repeated(LocalDateTime start, Optional<SlotTime> end, Lecture lecture) {
        List<LocalDate> dates = data.dates(lecture, start.getDayOfWeek());
        if (dates.isEmpty()) {
            return List.of();
        }
        LocalDateTime first = start.with(dates.get(0));
        int interval = dates.stream().allMatch(date -> ChronoUnit.WEEKS.between(dates.get(0), date) % 2 == 0) ? 2 : 1;
        List<LocalDate> all = dates.get(0)
                .datesUntil(dates.get(dates.size() - 1).plusDays(1), Period.ofWeeks(interval))
                .toList();
        List<Property> times = new ArrayList<>(List.of(onTheClock("DTSTART", first)));
        end.ifPresent(known -> times.add(onTheClock("DTEND", first.plus(Duration.between(start, known.local())))));
        times.add(new RRule<>("FREQ=WEEKLY;INTERVAL=" + interval + ";COUNT=" + all.size()));
        all.stream()
                .filter(date -> !dates.contains(date))
                .forEach(date -> times.add(onTheClock("EXDATE", start.with(date))));
        return times;
    }

    /** The library's own date properties would look the zone up. */
    private Property onTheClock(String name, LocalDateTime time) {
        Property property = new XProperty(name, new DtStart<>(time).getValue());
        zone.ifPresent(own -> property.add(new net.fortuna.ical4j.model.parameter.TzId(own.getId())));
        return property;
    }

    /** Defines the offset before the term, and each change of it until the term is over. */
    private void define(ZoneId own, DateRange term) {
        ZoneRules rules = own.getRules();
        List<Observance> periods = new ArrayList<>();
        Instant from = term.first().minusWeeks(1).atStartOfDay(own).toInstant();
        while (from.isBefore(term.last().plusWeeks(1).atStartOfDay(own).toInstant())) {
            ZoneOffset before = rules.getOffset(from.minusSeconds(1));
            PropertyList period = new PropertyList(List.of(
                    new DtStart<>(LocalDateTime.ofInstant(from, before)),
                    new TzOffsetFrom(before),
                    new TzOffsetTo(rules.getOffset(from))));
            periods.add(rules.isDaylightSavings(from) ? new Daylight(period) : new Standard(period));
            ZoneOffsetTransition next = rules.nextTransition(from);
            from = next == null ? Instant.MAX : next.getInstant();
        }
        components.add(new VTimeZone(new PropertyList(List.of(new TzId(own.getId()))), new ComponentList<>(periods)));
    }

    /** A time without an offset or a zone floats: it shows as that time on every reader's clock. */
    private Temporal time(SlotTime time) {
        return time.offset()
                .<ZoneId>map(offset -> offset)
                .or(() -> zone)
                .<Temporal>map(own -> time.local().atZone(own).toInstant())
                .orElse(time.local());
    }

    /** The limit is in bytes, while ical4j's own folding counts UTF-16 units. */
    private static void fold(String line, Writer out) throws IOException {
        int used = 0;
        for (int at = 0; at < line.length(); ) {
            String letter = Character.toString(line.codePointAt(at));
            int bytes = letter.getBytes(StandardCharsets.UTF_8).length;
            if (used + bytes > LINE_BYTES) {
                out.write("\r\n ");
                used = 1;
            }
            out.write(letter);
            used += bytes;
            at += letter.length();
        }
        out.write("\r\n");
    }
}
