package org.lectern.io.table.seminar;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.Account;
import org.lectern.io.table.CellText;
import org.lectern.text.Nearest;

/**
 * Decides which sheets or files hold which table. Downloads and exports decorate names, as in {@code My seminar - rules}
 * or {@code costs (1)}. Such a name is read where the plain one is missing, and otherwise a note says that it is not.
 */
public final class TableNames {
    private static final Pattern DOWNLOADED = Pattern.compile(
            "(?:.* [-–] )?(.+?)(?:\\.csv)?(?:-(?:table|tabelle|таблица) 1|-grid view)?(?: ?\\(\\d+\\))?$");

    private final List<String> names;
    private final List<Optional<TableKind>> resembled;
    private final Map<Integer, TableKind> chosen = new TreeMap<>();
    private final Set<TableKind> contested = EnumSet.noneOf(TableKind.class);

    /** Takes the names of sheets, or of files without their extensions. */
    public TableNames(List<String> names) {
        this.names = names;
        resembled = names.stream().map(TableNames::resembling).toList();
        for (int n = 0; n < names.size(); n++) {
            int index = n;
            TableKind.named(names.get(n)).ifPresent(kind -> chosen.put(index, kind));
        }
        for (TableKind kind : TableKind.values()) {
            if (!chosen.containsValue(kind)) {
                adopt(kind);
            }
        }
    }

    /** Returns whether a name is that of a table which release 1.1 did not have. */
    public static boolean isRecent(String name) {
        return resembling(name)
                .filter(kind -> kind.isRecent() || (kind == TableKind.LECTURERS && namesTeachers(name)))
                .isPresent();
    }

    /** Returns whether the name at this position is read as a table. */
    public boolean isRead(int index) {
        return chosen.containsKey(index);
    }

    /** Returns whether some name is read as this table, or several could be. */
    public boolean has(TableKind kind) {
        return chosen.containsValue(kind) || contested.contains(kind);
    }

    List<Integer> of(TableKind kind) {
        return chosen.keySet().stream()
                .filter(index -> chosen.get(index) == kind)
                .toList();
    }

    boolean isPlain(int index) {
        return TableKind.named(names.get(index)).isPresent()
                || List.of(TableKind.TEACHERS.split(" ")).contains(CellText.foldName(names.get(index)));
    }

    boolean namesTeachers(int index) {
        return namesTeachers(names.get(index));
    }

    private static boolean namesTeachers(String name) {
        return !Collections.disjoint(
                List.of(undecorated(name).split("\\P{L}+")), List.of(TableKind.TEACHERS.split(" ")));
    }

    /** Tells of names that are given twice, mistyped or passed over. The noun and the extension are for the messages. */
    void check(Path path, String noun, String extension, InputProblems problems, Account account) {
        List<String> unread = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        List<String> absent = new ArrayList<>(Stream.of(TableKind.values())
                .filter(kind -> !has(kind) && !kind.isRecent())
                .map(TableKind::word)
                .toList());
        for (int n = 0; n < names.size(); n++) {
            String folded = CellText.foldName(names.get(n));
            String named = noun + " " + InputProblems.quote(names.get(n) + extension);
            Optional<String> near = Nearest.within(folded, absent, folded.length() >= 8 ? 2 : 1);
            TableKind kind = resembled.get(n).orElse(null);
            if (isRead(n)) {
                if (!seen.add(folded)) {
                    problems.add(0, path, "", "the " + named + " is given twice. Keep one.");
                }
            } else if (near.isPresent()) {
                absent.remove(near.get());
                problems.add(
                        0,
                        path,
                        named,
                        "there is no such table. Did you mean \"" + near.get() + extension
                                + "\"? If it holds your own notes, give it a less similar name.");
            } else if (kind != null && contested.contains(kind)) {
                problems.add(
                        0,
                        path,
                        named,
                        "this and another could both be the table of " + kind.word() + ". Name the right one \""
                                + kind.word() + extension + "\".");
            } else if (kind != null && !has(kind)) {
                unread.add(InputProblems.quote(names.get(n) + extension) + " (if it holds " + kind.word()
                        + ", name it \"" + kind.word() + extension + "\")");
            } else if (!folded.equals("help")) {
                unread.add(InputProblems.quote(names.get(n) + extension));
            }
        }
        account.unread(noun, unread);
    }

    /** A list that no seminar can lack takes any name that resembles its own. "Old rules" may well be meant to rest. */
    private void adopt(TableKind kind) {
        Set<String> decorations = new HashSet<>();
        chosen.forEach((index, other) -> decorations.add(decoration(names.get(index), other)));
        List<Integer> alike = IntStream.range(0, names.size())
                .boxed()
                .filter(n -> resembled.get(n).equals(Optional.of(kind)))
                .toList();
        List<Integer> likely = alike.stream()
                .filter(n -> TableKind.named(undecorated(names.get(n))).isPresent()
                        || decorations.contains(decoration(names.get(n), kind))
                        || (kind.isRecent() && kind.isCalled(undecorated(names.get(n)))))
                .toList();
        if (alike.stream().anyMatch(n -> !namesTeachers(n))) {
            alike = alike.stream().filter(n -> !namesTeachers(n)).toList();
        }
        List<Integer> found = likely.isEmpty() && kind.isList() ? alike : likely;
        if (found.size() > 1 && namesTeachers(found.get(0))) {
            found = found.stream().filter(this::isPlain).limit(1).toList();
        }
        if (found.size() > 1 && kind.isList()) {
            contested.add(kind);
        } else {
            found.forEach(index -> chosen.put(index, kind));
        }
    }

    /** Returns what two names of one table share, so that "costs" and "costs part 2" differ. */
    String tableOf(int index) {
        String name = CellText.foldName(undecorated(names.get(index)));
        return TableKind.named(name).isPresent()
                ? name
                : resembled.get(index).map(TableKind::word).orElse(name);
    }

    private static String decoration(String name, TableKind kind) {
        return CellText.fold(name).replace(kind.word(), "/");
    }

    private static String undecorated(String name) {
        return DOWNLOADED.matcher(CellText.fold(name)).replaceFirst("$1");
    }

    private static Optional<TableKind> resembling(String name) {
        Optional<TableKind> kind = TableKind.named(undecorated(name));
        List<String> words = List.of(undecorated(name).split("\\P{L}+"));
        for (int n = words.size() - 1; kind.isEmpty() && n >= 0; n--) {
            String word = words.get(n);
            kind = Stream.of(TableKind.values())
                    .filter(each -> each.isCalled(word))
                    .findFirst();
        }
        return kind;
    }
}
