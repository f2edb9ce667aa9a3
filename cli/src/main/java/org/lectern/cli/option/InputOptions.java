package org.lectern.cli.option;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lectern.cli.failure.Refusal;
import org.lectern.cli.terminal.Terminal;
import org.lectern.io.ReadOptions;
import org.lectern.io.TalkOptions;
import org.lectern.text.Nearest;
import org.lectern.text.Words;
import picocli.CommandLine.Option;

/** What a reader cannot tell from a file alone, for every command that reads a seminar. */
public final class InputOptions {
    @Option(
            names = "--hours",
            paramLabel = "HOURS",
            order = 890,
            description =
                    "For a talk list: days and their blocks, such as \"2027-07-05..2027-07-06 09:00-12:30,14:00-17:00\". May repeat.")
    private List<String> hours = new ArrayList<>();

    @Option(
            names = "--rooms",
            paramLabel = "ROOMS",
            order = 891,
            description = "For a talk list: the rooms and their seats, such as \"Aula:120,Lab\", or a number.")
    private @Nullable String rooms;

    @Option(
            names = "--changeover",
            paramLabel = "MINUTES",
            order = 892,
            description = "For a talk list: the time between talks in a room (default: 0).")
    private int changeover;

    @Option(
            names = "--minutes",
            paramLabel = "MINUTES",
            order = 893,
            description = "For a talk list: the length of a talk that states none (default: 30).")
    private @Nullable Integer minutes;

    @Option(
            names = "--timezone",
            paramLabel = "ZONE",
            order = 894,
            description = "For a talk list: the time zone, such as Europe/Berlin.")
    private @Nullable String timezone;

    @Option(
            names = "--sessions",
            order = 895,
            description = "For a talk list: group the talks by theme, into a session for each block and room.")
    private boolean sessions;

    @Option(
            names = "--chairs",
            paramLabel = "FILE",
            order = 896,
            description = "A table of those who can chair sessions: name, unavailable, max sessions, topics.")
    private @Nullable Path chairs;

    @Option(
            names = "--break",
            paramLabel = "BREAK",
            order = 897,
            description =
                    "A break on each day, such as \"12:30-14:00 Lunch\", or on the date that it starts with. May repeat.")
    private List<String> breaks = new ArrayList<>();

    @Option(names = "--name", paramLabel = "NAME", order = 898, description = "The name of the event.")
    private @Nullable String name;

    @Option(
            names = "--column",
            paramLabel = "HEADING=COLUMN",
            order = 899,
            description =
                    "Read a column as another, such as \"How long?=minutes\". \"Audience=\" leaves it unread. May repeat.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            order = 900,
            description = "Read the seminar in this format, such as axial, whatever its name.")
    private @Nullable String format;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 901,
            description = "Read text files in this encoding, such as windows-1251.")
    private @Nullable String encoding;

    @Option(
            names = "--dates",
            paramLabel = "dmy|mdy",
            order = 902,
            description = "Read 03/04/2027 with the day first, or the month.")
    private @Nullable String dates;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            order = 903,
            description = "Say which mark starts the decimals, where 1,234 could be read in two ways.")
    private @Nullable String decimal;

    /** A programme may be read twice, as the seminar and as the earlier schedule. */
    private final Set<String> told = ConcurrentHashMap.newKeySet();

    /** Returns the options for reading a seminar. Guesses and warnings go to the terminal. */
    public ReadOptions forSeminar(Terminal terminal) {
        ReadOptions options = forSchedule(terminal);
        options = name == null ? options : options.name(name);
        options = chairs == null ? options : options.chairs(chairs);
        return format == null ? options : options.from(format);
    }

    /** Returns the options for reading a schedule, to which {@code --from} does not apply. */
    public ReadOptions forSchedule(Terminal terminal) {
        TalkOptions talks =
                TalkOptions.none().hours(hours).changeover(changeover).sessions(sessions);
        talks = rooms == null ? talks : talks.rooms(rooms);
        talks = minutes == null ? talks : talks.minutes(minutes);
        talks = timezone == null ? talks : talks.timezone(timezone);
        ReadOptions options = ReadOptions.defaults()
                .talks(talks)
                .columns(columns)
                .breaks(breaks)
                .notes(note -> {
                    if (told.add(note)) {
                        terminal.tell("note: " + note);
                    }
                });
        if (encoding != null) {
            options = options.encoding(charset(encoding));
        }
        if (dates != null) {
            options = options.dateOrder(choice("--dates", dates, ReadOptions.DateOrder.values()));
        }
        if (decimal != null) {
            options = options.decimalMark(choice("--decimal", decimal, ReadOptions.DecimalMark.values()));
        }
        return options;
    }

    public static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new Refusal("There is no encoding \"" + name + "\"."
                    + Nearest.hint(name, Charset.availableCharsets().keySet())
                    + " Common ones are UTF-8, UTF-16, windows-1251 and windows-1252.");
        }
    }

    private static <E extends Enum<E>> E choice(String flag, String given, E[] choices) {
        List<String> words = Arrays.stream(choices)
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .toList();
        int position = words.indexOf(given.toLowerCase(Locale.ROOT));
        if (position < 0) {
            throw new Refusal(flag + " takes " + Words.or(words) + ", not \"" + given + "\".");
        }
        return choices[position];
    }
}
