package org.lectern.io.view;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.io.Timetable.Entry;
import org.lectern.io.event.LectureData;
import org.lectern.model.Lecturer;

/** Who is shown with a lecture. An imported talk that lists nobody has a placeholder for its lecturer, who is not. */
public final class Speakers {
    private static final Pattern ADDRESS =
            Pattern.compile("[<(]?(?:mailto:)?([^\\s<>()@,;]+)@[\\p{L}\\d.-]+\\.\\p{L}{2,}[>)]?");

    private Speakers() {}

    public static boolean hasAddress(String text) {
        return text.contains("@") && ADDRESS.matcher(text).find();
    }

    /** Returns a person's name for the public. */
    public static String name(Lecturer person) {
        return name(person.label());
    }

    /** Takes any e-mail address out of a name. Of a name that is nothing else, the part before the @ stays. */
    public static String name(String label) {
        String rest = hasAddress(label) ? ADDRESS.matcher(label).replaceAll("") : label;
        return Labels.line(rest.isBlank() ? ADDRESS.matcher(label).replaceAll("$1") : rest);
    }

    /** Returns the authors of a lecture, where they are not just those who give it. */
    public static List<String> authors(Entry entry) {
        List<String> authors = LectureData.of(entry.lecture()).authors().stream()
                .map(Speakers::name)
                .toList();
        return authors.equals(of(entry).stream().map(Speakers::name).toList()) ? List.of() : authors;
    }

    /** Returns the id of a lecture's placeholder. */
    public static String placeholder(String lecture) {
        return "nobody-" + lecture;
    }

    /** Returns the real people of a lecture, the chosen lecturer first. */
    public static List<Lecturer> of(Entry entry) {
        String nobody = placeholder(entry.lecture().id());
        return entry.people().stream()
                .filter(person -> !person.id().equals(nobody))
                .toList();
    }

    /** Returns those who give a lecture, and any other authors after them. */
    public static String byline(Entry entry) {
        return Stream.concat(of(entry).stream().map(Speakers::name), authors(entry).stream())
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
