package org.lectern.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lectern.io.BadInputException;
import org.lectern.io.Session;
import org.lectern.io.StoredLecture;
import org.lectern.io.Timetable;
import org.lectern.io.Timetable.Entry;
import org.lectern.io.disk.AtomicFile;
import org.lectern.io.disk.AtomicFolder;
import org.lectern.io.publication.Identities;
import org.lectern.io.session.Papers;
import org.lectern.io.source.InputProblems;
import org.lectern.io.view.Speakers;
import org.lectern.model.Axis;
import org.lectern.model.Seminar;
import org.lectern.text.Nearest;
import org.lectern.text.Words;

/** One file for each value of an attribute or a tag, named after a pattern such as {@code DIR/{group}.ics}. */
public final class FileSet {
    private static final Pattern KEY = Pattern.compile("\\{([^{}]*)}");
    private static final List<String> PEOPLE = List.of("lecturer", "person", "speaker", "teacher", "trainer");
    private static final Pattern UNSAFE =
            Pattern.compile("[\\p{C}/\\\\:*?\"<>|]|^[. ]|[. ]$|^$|(?i)^(?=(con|prn|aux|nul|com\\d|lpt\\d)(\\.|$))");
    private static final int MOST_LETTERS = 50;

    private record Part(String name, List<Entry> entries, List<StoredLecture> dropped) {}

    private final Timetable timetable;
    private final Path pattern;
    private final String key;
    private final Map<String, Part> parts = new TreeMap<>();
    private final Map<String, Part> files = new TreeMap<>();

    /** The pattern must have passed {@link #check}. */
    public FileSet(Timetable timetable, Path pattern) {
        this.timetable = timetable;
        this.pattern = pattern;
        key = key(pattern);
        for (Entry entry : timetable.entries()) {
            Map<String, String> values = values(timetable.stored(entry), timetable.session(entry));
            values.forEach((id, name) -> part(id, name).entries().add(entry));
            // Whoever has lost the lecture must see it struck out.
            entry.before().ifPresent(was -> drop(was, values.keySet()));
        }
        timetable.dropped().forEach(was -> drop(was, Set.of()));
        Map<String, Long> namesakes = parts.values().stream()
                .collect(Collectors.groupingBy(part -> folded(safe(part.name())), Collectors.counting()));
        parts.forEach((id, part) -> {
            String name = safe(part.name());
            String mark = namesakes.getOrDefault(folded(name), 0L) > 1
                    ? "~" + Identities.guid(key, Axis.LECTURE, id).substring(24)
                    : "";
            files.put(
                    KEY.matcher(String.valueOf(pattern.getFileName()))
                            .replaceAll(Matcher.quoteReplacement(name + mark)),
                    part);
        });
    }

    public static boolean isPattern(Path file) {
        return KEY.matcher(String.valueOf(file.getFileName())).find();
    }

    /** Returns what a seminar's timetable can be split by. */
    public static List<String> keys(Seminar seminar) {
        Set<String> keys = new LinkedHashSet<>(List.of("lecturer", "room", "day"));
        seminar.lectures().forEach(lecture -> lecture.track().ifPresent(track -> keys.add("track")));
        seminar.lectures().forEach(lecture -> keys.addAll(lecture.tags().keySet()));
        seminar.rooms().forEach(room -> room.building().ifPresent(building -> keys.add("building")));
        keys.addAll(Papers.haveSessions(seminar) ? List.of("session", "chair") : List.of());
        return List.copyOf(keys);
    }

    /** Refuses a pattern that names nothing in this seminar, or whose folder cannot be made. */
    public static void check(Path pattern, Seminar seminar) throws BadInputException {
        List<String> keys = keys(seminar);
        String key = key(pattern);
        if (KEY.matcher(pattern.toString()).results().count() > 1) {
            throw BadInputException.of(pattern, "", "a name can hold one value in { }, and a folder's name none.");
        }
        if (!keys.contains(key)
                && !PEOPLE.contains(key)
                && !List.of("block", "session").contains(key)) {
            throw BadInputException.of(
                    pattern,
                    "",
                    "the seminar has no attribute or tag " + InputProblems.quote(key) + "." + Nearest.hint(key, keys)
                            + " Use " + Words.or(keys) + ".");
        }
        Path existing = folder(pattern);
        while (!Files.exists(existing)) {
            existing = folder(existing);
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw BadInputException.of(
                    pattern, "", "cannot be written: " + existing + " is no folder that takes new files.");
        }
    }

    public List<Path> files() {
        return files.keySet().stream().map(pattern::resolveSibling).toList();
    }

    /** Replaces the set whole. A hidden list of its files tells the next writing which to remove, and which are not ours. */
    public void write(Function<Timetable, AtomicFile.Content<OutputStream>> format) throws IOException {
        Path folder = folder(pattern);
        String index = ".lectern-"
                + Identities.guid("", Axis.LECTURE, String.valueOf(pattern.getFileName()))
                        .substring(24);
        Set<String> stale = new HashSet<>(
                Files.exists(folder.resolve(index)) ? Files.readAllLines(folder.resolve(index)) : List.of());
        stale.removeAll(files.keySet());
        Map<String, AtomicFile.Content<OutputStream>> contents = new HashMap<>();
        files.forEach((name, part) -> contents.put(
                name,
                out -> format.apply(timetable.only(part.name(), part.entries(), part.dropped()))
                        .writeTo(out)));
        contents.put(index, out -> out.write(String.join("\n", files.keySet()).getBytes(StandardCharsets.UTF_8)));
        Files.createDirectories(folder(folder));
        AtomicFolder.write(folder, contents, file -> stale.contains(String.valueOf(file.getFileName())));
    }

    private void drop(StoredLecture was, Set<String> kept) {
        values(was, Optional.empty()).forEach((id, name) -> {
            if (!kept.contains(id)) {
                part(id, name).dropped().add(was);
            }
        });
    }

    private Part part(String id, String name) {
        return parts.computeIfAbsent(id, unused -> new Part(Speakers.name(name), new ArrayList<>(), new ArrayList<>()));
    }

    /** Returns a lecture's values, each with its name. */
    private Map<String, String> values(StoredLecture lecture, Optional<Session> session) {
        Seminar seminar = timetable.seminar();
        String room = lecture.placement().room();
        int slot = seminar.indexOf(Axis.SLOT, lecture.placement().slot());
        if (!lecture.tags().containsKey(key) && (PEOPLE.contains(key) || key.equals("room"))) {
            return key.equals("room")
                    ? Map.of(room.isEmpty() ? lecture.room() : room, lecture.room())
                    : lecture.people();
        }
        Optional<String> value = switch (key) {
            case "day" -> slot < 0 ? Optional.empty() : Optional.of(seminar.day(slot));
            case "block" -> Optional.of(lecture.block());
            case "building" ->
                seminar.indexOf(Axis.ROOM, room) < 0
                        ? Optional.empty()
                        : seminar.room(room).building();
            case "session" ->
                timetable.sessions().isEmpty()
                        ? Optional.of(lecture.block() + " " + lecture.room())
                        : session.map(Session::title);
            case "chair" -> session.map(Session::chair).filter(chair -> !chair.isEmpty());
            default -> Optional.empty();
        };
        return lecture.tags().getOrDefault(key, value.stream().toList()).stream()
                .distinct()
                .collect(Collectors.toMap(one -> one, one -> one));
    }

    /** The tilde is kept for telling namesakes apart. */
    private static String safe(String name) {
        String cut = name.substring(
                0, name.offsetByCodePoints(0, Math.min(MOST_LETTERS, name.codePointCount(0, name.length()))));
        String safe = UNSAFE.matcher(cut.replace('~', '_')).replaceAll("_");
        try {
            return Path.of(safe).toString();
        } catch (InvalidPathException asciiOnlySystem) {
            return safe.replaceAll("\\P{ASCII}", "_");
        }
    }

    /** Many file systems tell neither cases apart nor the ways to spell an accent. */
    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD).toUpperCase(Locale.ROOT);
    }

    private static String key(Path pattern) {
        return KEY.matcher(String.valueOf(pattern.getFileName()))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1)
                .strip();
    }

    private static Path folder(Path file) {
        return Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
    }
}
