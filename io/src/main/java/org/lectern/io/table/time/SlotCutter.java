package org.lectern.io.table.time;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lectern.io.Limits;
import org.lectern.model.SlotTime;

/** Cuts a stretch of time into slots. Slots that nobody named are called by their starts, and their block by its hours. */
public final class SlotCutter {

    private SlotCutter() {}

    /** Returns the id of an unnamed slot. A weekly timetable shows no dates. */
    public static String idOf(SlotTime start, boolean weekly) {
        return weekly ? dayOf(start).substring(0, 3) + " " + start.local().toLocalTime() : start.toString();
    }

    /** Returns the name of a slot's day in a weekly timetable. */
    public static String dayOf(SlotTime start) {
        return start.local().getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }

    public static String blockOf(SlotTime start, SlotTime end, boolean weekly) {
        return (weekly
                        ? idOf(start, true)
                        : start.local().toLocalDate() + " " + start.local().toLocalTime()) + "-"
                + end.local().toLocalTime();
    }

    /** Returns the slots' starts and the last one's end. Minutes are those that really pass, and the last slot may be short. */
    public static List<SlotTime> cuts(SlotTime start, SlotTime end, int minutes, Optional<ZoneId> zone) {
        ZonedDateTime last = moment(end, zone);
        List<SlotTime> cuts = new ArrayList<>(List.of(start));
        for (ZonedDateTime at = moment(start, zone).plusMinutes(minutes);
                at.isBefore(last) && cuts.size() <= Limits.ENTITIES;
                at = at.plusMinutes(minutes)) {
            cuts.add(
                    start.offset().isPresent() && zone.isEmpty() ? SlotTime.of(at.toOffsetDateTime()) : onTheClock(at));
        }
        cuts.add(end);
        return cuts;
    }

    /** Returns a time with an offset only where a clock change repeats it. */
    public static SlotTime onTheClock(ZonedDateTime at) {
        return at.getZone().getRules().getValidOffsets(at.toLocalDateTime()).size() > 1
                ? SlotTime.of(at.toOffsetDateTime())
                : SlotTime.of(at.toLocalDateTime());
    }

    /** Returns a time on the zone's clock. Without a zone it keeps its own. */
    public static ZonedDateTime moment(SlotTime time, Optional<ZoneId> zone) {
        ZonedDateTime own = time.local()
                .atZone(time.offset()
                        .<ZoneId>map(offset -> offset)
                        .or(() -> zone)
                        .orElse(ZoneOffset.UTC));
        return zone.map(own::withZoneSameInstant).orElse(own);
    }
}
