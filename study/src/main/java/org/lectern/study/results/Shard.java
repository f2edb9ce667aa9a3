package org.lectern.study.results;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A part of a study, counted from 1. Problems are dealt out in turn, so the solvers that meet on one share a machine. */
public record Shard(int index, int count) {
    /** All of a study. */
    public static final Shard WHOLE = new Shard(1, 1);

    static final String FOLDERS = "shard-*-of-*";
    private static final Pattern FORM = Pattern.compile("([0-9]{1,6})/([0-9]{1,6})");

    /** Reads {@code I/N}, or throws an {@link IllegalArgumentException} that says what is wanted. */
    public static Shard parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (parts.matches()) {
            Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            if (shard.index >= 1 && shard.index <= shard.count) {
                return shard;
            }
        }
        throw new IllegalArgumentException("A shard is I/N with I from 1 to N, such as 2/8, not \"" + text + "\".");
    }

    /** Returns the name of its folder, inside that of the study. */
    public String folderName() {
        return "shard-" + index + "-of-" + count;
    }

    boolean holds(int problem) {
        return problem % count == index - 1;
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
