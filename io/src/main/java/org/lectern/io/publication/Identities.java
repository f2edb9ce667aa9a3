package org.lectern.io.publication;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.io.text.TerminalText;
import org.lectern.io.view.Labels;
import org.lectern.model.Axis;
import org.lectern.model.Lecture;
import org.lectern.model.Seminar;

/**
 * What stands for a seminar's ids in programmes and calendars, which ask for numbers, guids and slugs. Those that no source gave follow from
 * the ids and the seminar's name, never from a placement. Published calendars depend on them, so they must not change.
 */
public final class Identities {
    private static final Pattern NUMBER = Pattern.compile("[1-9][0-9]{0,8}");
    private static final int FIRST_MADE_UP = 1_000_000_000;
    private static final String SLUG_START = "lecture-";
    private static final Pattern ESCAPE = Pattern.compile("_([0-9a-f]{1,4})_");

    private Identities() {}

    /** Returns a guid that differs between seminars of different names, as one calendar may hold both. */
    public static String guid(String title, Axis axis, String id) {
        String name = "lectern\n" + title + "\n" + axis.word() + "\n" + id;
        return UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)).toString();
    }

    /** Returns each lecture's guid: the one from its source, unless an earlier lecture has that, or else a made one. */
    public static Map<String, String> lectureGuids(Seminar seminar) {
        Map<String, String> guids = new HashMap<>();
        Set<String> taken = new HashSet<>(Set.of(""));
        for (Lecture lecture : seminar.lectures()) {
            String own = line(SourceDetails.text(lecture.details().get("guid")), "");
            guids.put(lecture.id(), taken.add(own) ? own : guid(title(seminar), Axis.LECTURE, lecture.id()));
        }
        return guids;
    }

    /** Returns the guid that is made for a lecture of an event with this name, which may be empty. */
    public static String lectureGuid(String name, String id) {
        return guid(line(name, "Seminar"), Axis.LECTURE, id);
    }

    static String title(Seminar seminar) {
        return line(seminar.name().orElse(""), "Seminar");
    }

    static String line(String text, String otherwise) {
        String line = TerminalText.trim(Labels.line(text));
        return line.isEmpty() ? otherwise : line;
    }

    /** Gives each id its own positive 32-bit number: itself where it is one, else a hash of ten digits. */
    static Map<String, Integer> numbers(List<String> ids) {
        Map<String, Integer> numbers = new HashMap<>();
        Set<Integer> taken = new HashSet<>();
        for (String id : ids) {
            int number = NUMBER.matcher(id).matches() ? Integer.parseInt(id) : hash(id);
            while (!taken.add(number)) {
                number++;
            }
            numbers.put(id, number);
        }
        return numbers;
    }

    private static int hash(String id) {
        long bits = UUID.nameUUIDFromBytes(id.getBytes(StandardCharsets.UTF_8)).getLeastSignificantBits();
        return FIRST_MADE_UP + Math.floorMod(bits, FIRST_MADE_UP);
    }

    /** Spells a lecture's id in the few letters that a slug allows, so that {@link #lectureIn} gets it back. */
    static String slug(String lecture, int number) {
        StringBuilder slug = new StringBuilder(SLUG_START);
        for (int at = 0; at < lecture.length(); at++) {
            char letter = lecture.charAt(at);
            if ((letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9') || letter == '-') {
                slug.append(letter);
            } else {
                slug.append('_').append(Integer.toHexString(letter)).append('_');
            }
        }
        return slug + slugEnd(Integer.toString(number));
    }

    /** Returns the lecture's id in a slug that {@link #slug} made for an event of this number. */
    public static Optional<String> lectureIn(String slug, String number) {
        int end = slug.length() - slugEnd(number).length();
        if (!slug.startsWith(SLUG_START) || !slug.endsWith(slugEnd(number)) || end <= SLUG_START.length()) {
            return Optional.empty();
        }
        return Optional.of(ESCAPE.matcher(slug.substring(SLUG_START.length(), end))
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)))));
    }

    private static String slugEnd(String number) {
        return "-n" + number;
    }
}
