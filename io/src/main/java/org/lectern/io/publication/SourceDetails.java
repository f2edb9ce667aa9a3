package org.lectern.io.publication;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.io.json.JsonTree;
import org.lectern.model.Axis;
import org.lectern.model.Lecture;
import org.lectern.model.Placement;

/**
 * How {@code details} hold an imported programme. Keys are those of schedule JSON. An XML element with no counterpart
 * there is its text, or else a map of its attributes as {@code @name}, its children, and its text as {@code #text}.
 */
public final class SourceDetails {
    /** In the seminar's details: the format that it came from, its days, and what it said outside its conference. */
    public static final String FORMAT = "source_format";

    public static final String SHAPE = "source_shape";
    public static final String DAYS = "source_days";
    public static final String SCHEDULE = "source_schedule";

    /** The talks that could not be read, and the {@link #fingerprint} of those that could. */
    public static final String LEFT_OUT = "source_left_out";

    public static final String FINGERPRINT = "source_fingerprint";

    /** In a lecture's details: by lecturer, what this talk says of a person that their first talk does not. */
    public static final String PERSONS = "source_persons";

    /** In a day: the rooms that it lists, a line each. */
    public static final String ROOMS = "source_rooms";

    public static final String TEXT = "#text";

    private SourceDetails() {}

    /** Returns a value as text: an element's own, a room's name, or one of its translations. */
    public static String text(@Nullable Object value) {
        Map<String, Object> parts = JsonTree.object(value);
        boolean element = parts.keySet().stream().anyMatch(key -> key.equals(TEXT) || key.startsWith("@"));
        return JsonTree.text(
                element ? parts.getOrDefault(TEXT, "") : parts.getOrDefault("name", value == null ? "" : value));
    }

    /** Returns a text that changes when a placement does, or what is said of a talk. */
    public static String fingerprint(Collection<Lecture> lectures, List<Placement> placements) {
        String talks = lectures.stream()
                .map(one -> List.of(
                                one.id(),
                                one.label(),
                                one.track(),
                                one.length(),
                                one.minutes(),
                                one.coPresenters(),
                                text(one.details().get("abstract")),
                                text(one.details().get("do_not_record")))
                        .toString())
                .sorted()
                .collect(Collectors.joining());
        String places = placements.stream().map(Placement::toString).sorted().collect(Collectors.joining());
        return Identities.guid(talks, Axis.SLOT, places).substring(0, 8);
    }

    /** Returns an http or https address, with all that may not stand in one percent-encoded. */
    public static Optional<URI> webAddress(String text) {
        String encoded = Pattern.compile("%(?!\\p{XDigit}{2})|#(?=.*#)|[^\\w%#:/?@!$&'()*+,;=.~-]")
                .matcher(text)
                .replaceAll(bad ->
                        URLEncoder.encode(bad.group(), StandardCharsets.UTF_8).replace("+", "%20"));
        try {
            return text.matches("(?i)https?://.+") ? Optional.of(new URI(encoded)) : Optional.empty();
        } catch (URISyntaxException beyondRepair) {
            return Optional.empty();
        }
    }
}
