package org.lectern.io.event;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lectern.model.Lecture;

/**
 * What is known of a lecture besides its people and its needs. Its abstract is the detail {@code abstract}.
 *
 * @param weeks those in which it meets, where not all
 * @param authors names to show beside the presenters. Where the authors themselves attend, there are none.
 */
public record LectureData(Optional<Weeks> weeks, List<String> authors, List<String> keywords, Optional<String> theme) {
    public LectureData {
        authors = List.copyOf(authors);
        keywords = List.copyOf(keywords);
    }

    public static LectureData of(Lecture lecture) {
        return of(lecture.details());
    }

    public static LectureData of(Map<String, Object> details) {
        StoredValues stored = new StoredValues(details.get(EventData.KEY), "weeks", "authors", "keywords", "theme");
        return new LectureData(
                stored.optional("weeks", Weeks::new),
                stored.texts("authors"),
                stored.texts("keywords"),
                stored.optional("theme", String::valueOf));
    }

    /** Returns a lecture's details with this in them. */
    public Map<String, Object> into(Map<String, Object> details) {
        return StoredValues.into(
                details,
                StoredValues.object(
                        "weeks", weeks.map(Weeks::text), "authors", authors, "keywords", keywords, "theme", theme));
    }
}
