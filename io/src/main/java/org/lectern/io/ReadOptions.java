package org.lectern.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a reader cannot tell from a file alone. Options are immutable: each setter returns a changed copy. */
public final class ReadOptions {
    /** How to read a date such as {@code 03/04/2027}: the command line's {@code --dates}. */
    public enum DateOrder {
        /** The third of April. */
        DMY,
        /** The fourth of March. */
        MDY
    }

    /** How to read a number such as {@code 1,234}: the command line's {@code --decimal}. */
    public enum DecimalMark {
        /** A point starts the decimals, and commas group thousands. */
        POINT,
        /** A comma starts the decimals, and points group thousands. */
        COMMA
    }

    private @Nullable String format;
    private @Nullable Charset encoding;
    private @Nullable DateOrder dateOrder;
    private @Nullable DecimalMark decimalMark;
    private Consumer<String> notes = note -> {};
    private Consumer<String> account = line -> {};
    private TalkOptions talks = TalkOptions.none();
    private List<String> columns = List.of();
    private @Nullable String name;
    private List<String> breaks = List.of();
    private @Nullable Path chairs;
    private List<String> starts = List.of();

    private ReadOptions() {}

    /** Returns the options that leave everything to the file, and drop the notes. */
    public static ReadOptions defaults() {
        return new ReadOptions();
    }

    /** Names the format, such as {@code axial}, in place of the one that the file's name suggests. */
    public ReadOptions from(String format) {
        return with(copy -> copy.format = format);
    }

    /** Returns the format, where one was named. */
    public Optional<String> format() {
        return Optional.ofNullable(format);
    }

    /** Names the encoding of text files that are not UTF-8 and have no byte-order mark. */
    public ReadOptions encoding(Charset encoding) {
        return with(copy -> copy.encoding = encoding);
    }

    /** Returns the encoding, where one was named. */
    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    /** Says how to read dates that could be read in two ways. */
    public ReadOptions dateOrder(DateOrder dateOrder) {
        return with(copy -> copy.dateOrder = dateOrder);
    }

    /** Returns the order of day and month, where one was named. */
    public Optional<DateOrder> dateOrder() {
        return Optional.ofNullable(dateOrder);
    }

    /** Says how to read numbers that could be read in two ways. */
    public ReadOptions decimalMark(DecimalMark decimalMark) {
        return with(copy -> copy.decimalMark = decimalMark);
    }

    /** Returns the decimal mark, where one was named. */
    public Optional<DecimalMark> decimalMark() {
        return Optional.ofNullable(decimalMark);
    }

    /** Sets who is told of each guess that a reader makes, of each warning, and in short of what it did not read. */
    public ReadOptions notes(Consumer<String> notes) {
        return with(copy -> copy.notes = notes);
    }

    /** Returns who is told of guesses and warnings. */
    public Consumer<String> notes() {
        return notes;
    }

    /** Sets who is told in full, line by line, which sheets, columns and rows were read and which were not. */
    public ReadOptions account(Consumer<String> account) {
        return with(copy -> copy.account = account);
    }

    /** Returns who is given the account in full. */
    public Consumer<String> account() {
        return account;
    }

    /** Says when and where the talks of a talk list take place. */
    public ReadOptions talks(TalkOptions talks) {
        return with(copy -> copy.talks = talks);
    }

    /** Returns what was said for a talk list. */
    public TalkOptions talks() {
        return talks;
    }

    /** Says what headings mean, each as in {@code Talk length=minutes}. {@code Audience=} leaves a column unread. */
    public ReadOptions columns(List<String> columns) {
        return with(copy -> copy.columns = List.copyOf(columns));
    }

    /** Returns what headings were said to mean. */
    public List<String> columns() {
        return columns;
    }

    /** Names the event, in place of any name in its file. */
    public ReadOptions name(String name) {
        return with(copy -> copy.name = name);
    }

    /** Returns the event's name, where one was given. */
    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    /** Adds breaks, each as in {@code 12:30-14:00 Lunch}: on each day, or on the date that it starts with. */
    public ReadOptions breaks(List<String> breaks) {
        return with(copy -> copy.breaks = List.copyOf(breaks));
    }

    /** Returns the breaks that were added. */
    public List<String> breaks() {
        return breaks;
    }

    /** Names a CSV file or a workbook with the table of those who can chair sessions. */
    public ReadOptions chairs(Path chairs) {
        return with(copy -> copy.chairs = chairs);
    }

    /** Returns the file of chairs, where one was named. */
    public Optional<Path> chairs() {
        return Optional.ofNullable(chairs);
    }

    /** Names times such as {@code 2027-07-05T10:10}, those of an earlier schedule, at which a slot starts if hours are cut. */
    public ReadOptions starts(List<String> starts) {
        return with(copy -> copy.starts = List.copyOf(starts));
    }

    /** Returns the times at which a slot is to start. */
    public List<String> starts() {
        return starts;
    }

    private ReadOptions with(Consumer<ReadOptions> change) {
        ReadOptions copy = new ReadOptions();
        copy.format = format;
        copy.encoding = encoding;
        copy.dateOrder = dateOrder;
        copy.decimalMark = decimalMark;
        copy.notes = notes;
        copy.account = account;
        copy.talks = talks;
        copy.columns = columns;
        copy.name = name;
        copy.breaks = breaks;
        copy.chairs = chairs;
        copy.starts = starts;
        change.accept(copy);
        return copy;
    }
}
