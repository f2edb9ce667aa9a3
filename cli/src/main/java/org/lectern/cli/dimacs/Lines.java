package org.lectern.cli.dimacs;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.lectern.io.Limits;

/** The words of each line that is neither blank nor a comment. However long a line is, it keeps only its start. */
final class Lines {
    // One more than the longest kind of line has, so that a word too many shows.
    private static final int MOST_WORDS = 7;
    private static final char CONTROL_Z = 0x1A;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private final Reader text;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder word = new StringBuilder();
    private int position;
    private int filled;
    private int previous;
    private int number;

    Lines(Reader text) {
        this.text = text;
    }

    /** Returns the number of the line that was read last. */
    int number() {
        return number;
    }

    /** Returns the words of the next line, or none at the end of the file. */
    List<String> next() throws IOException {
        List<String> words = new ArrayList<>(MOST_WORDS);
        while (words.isEmpty() && filled >= 0) {
            number++;
            for (int next = read(); next >= 0 && next != '\n'; next = read()) {
                if (isSpace((char) next)) {
                    endWord(words);
                } else if (word.length() <= Limits.DIGITS) {
                    word.append((char) next);
                }
            }
            endWord(words);
            if (!words.isEmpty() && Character.toLowerCase(words.get(0).charAt(0)) == 'c') {
                words.clear();
            }
        }
        return words;
    }

    private void endWord(List<String> words) {
        if (!word.isEmpty() && words.size() < MOST_WORDS) {
            words.add(word.toString());
        }
        word.setLength(0);
    }

    /** Gives each kind of line break as one line feed. */
    private int read() throws IOException {
        if (position == filled) {
            filled = text.read(buffer);
            position = 0;
        }
        if (filled < 0) {
            return -1;
        }
        int before = previous;
        previous = buffer[position++];
        if (previous == '\n' && before == '\r') {
            return read();
        }
        return previous == '\r' ? '\n' : previous;
    }

    private static boolean isSpace(char next) {
        return Character.isWhitespace(next)
                || Character.isSpaceChar(next)
                || next == CONTROL_Z
                || next == BYTE_ORDER_MARK;
    }
}
