package org.lectern.cli.dimacs;

import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import org.lectern.flow.network.Network;
import org.lectern.io.BadInputException;
import org.lectern.io.Limits;
import org.lectern.io.ReadOptions;
import org.lectern.io.source.InputProblems;
import org.lectern.io.source.TextSource;

/**
 * Reads a minimum-cost flow problem in the DIMACS format. The file numbers its nodes from 1 and the network from 0. A
 * capacity of -1 means no limit.
 */
public final class DimacsReader {
    private static final int MOST_NODES_OR_ARCS = 5_000_000;
    private static final String PROBLEM_LINE = "p min NODES ARCS";
    /** Besides the spaces of Unicode, editors leave a byte-order mark or a Ctrl-Z. */
    private static final String SPACES = " \t\f\u000B\u001A\u00A0\u2002\u2003\u2007\u2009\u202F\u3000\uFEFF";
    /** One more than the longest kind of line has, so that a word too many shows. */
    private static final int MOST_WORDS = 7;

    private static final int ARCS_TAKEN_ON_TRUST = 1 << 18;

    private final Path file;
    private final BufferedReader lines;
    private final InputProblems problems = new InputProblems();
    private final BitSet supplied = new BitSet();
    private boolean lineIsSound;
    private int line;
    private int nodes;
    private long arcsFound;

    private DimacsReader(TextSource source) {
        file = source.file();
        lines = new BufferedReader(source.reader());
    }

    /** Returns the network, or refuses the file with all of its mistakes. */
    public static Network read(Path file, ReadOptions options) throws BadInputException {
        try {
            return new DimacsReader(TextSource.read(file, options)).read();
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    private Network read() throws IOException, BadInputException {
        List<String> heading = nextWords();
        checkHeading(heading);
        nodes = count(heading.get(2), "nodes");
        int arcs = count(heading.get(3), "arcs");
        problems.throwIfAny();
        int headingLine = line;
        Network.Builder network = Network.builder(nodes, Math.min(arcs, ARCS_TAKEN_ON_TRUST));
        for (List<String> words = nextWords(); !words.isEmpty(); words = nextWords()) {
            lineIsSound = true;
            switch (words.get(0)) {
                case "a", "A" -> readArc(words, network);
                case "n", "N" -> readSupply(words, network);
                case "p", "P" -> complain("the file already has its problem line, line " + headingLine + ".");
                default ->
                    complain("a line starts with c, p, n or a, not " + InputProblems.quote(words.get(0))
                            + ". Start a comment with c.");
            }
        }
        if (arcsFound != arcs) {
            problems.add(
                    headingLine,
                    file,
                    "line " + headingLine,
                    "the number of arcs is given as " + arcs + ", but the file has " + arcsFound + ". "
                            + (arcsFound < arcs ? "It may be cut off." : "Correct the number."));
        }
        problems.throwIfAny();
        return network.build();
    }

    /** Returns the words of the next line that is neither blank nor a comment, or none at the end of the file. */
    private List<String> nextWords() throws IOException {
        for (String text = lines.readLine(); text != null; text = lines.readLine()) {
            line++;
            List<String> words = new ArrayList<>();
            for (StringTokenizer rest = new StringTokenizer(text, SPACES);
                    rest.hasMoreTokens() && words.size() < MOST_WORDS; ) {
                words.add(rest.nextToken());
            }
            if (!words.isEmpty() && Character.toLowerCase(words.get(0).charAt(0)) != 'c') {
                return words;
            }
        }
        return List.of();
    }

    private void checkHeading(List<String> words) throws BadInputException {
        if (words.isEmpty()) {
            throw BadInputException.of(file, "", "there is no problem line. Add \"" + PROBLEM_LINE + "\".");
        }
        if (!words.get(0).equalsIgnoreCase("p")) {
            complain("a DIMACS network starts with \"" + PROBLEM_LINE + "\", not "
                    + InputProblems.quote(String.join(" ", words)) + ".");
        } else if (words.size() > 1 && !words.get(1).toLowerCase(Locale.ROOT).equals("min")) {
            complain("the problem is " + InputProblems.quote(words.get(1))
                    + ", but only minimum-cost flow is read, which starts \"" + PROBLEM_LINE + "\".");
        } else {
            hasForm(words, 4, PROBLEM_LINE);
        }
        problems.throwIfAny();
    }

    private void readSupply(List<String> words, Network.Builder network) {
        if (hasForm(words, 3, "n NODE SUPPLY")) {
            int node = node(words.get(1));
            long supply = number(words.get(2), "supply");
            if (lineIsSound && supplied.get(node)) {
                complain("node " + (node + 1) + " already has a supply. Give each node one line.");
            } else if (lineIsSound) {
                supplied.set(node);
                network.supply(node, supply);
            }
        }
    }

    private void readArc(List<String> words, Network.Builder network) {
        arcsFound++;
        if (!hasForm(words, 6, "a FROM TO LOWER CAPACITY COST")) {
            return;
        }
        int from = node(words.get(1));
        int to = node(words.get(2));
        long lower = number(words.get(3), "lower bound");
        long capacity = number(words.get(4), "capacity");
        long cost = number(words.get(5), "cost");
        if (lineIsSound && capacity == -1) {
            network.unlimitedArc(from, to, lower, cost);
        } else if (lineIsSound && capacity < lower) {
            complain("the capacity " + capacity + " is below the lower bound " + lower + ". For no limit, write -1.");
        } else if (lineIsSound) {
            network.arc(from, to, lower, capacity, cost);
        }
    }

    private boolean hasForm(List<String> words, int count, String form) {
        if (words.size() != count) {
            complain("this line has too " + (words.size() < count ? "few" : "many") + " values. Write \"" + form
                    + "\".");
        }
        return words.size() == count;
    }

    private int count(String word, String things) {
        long count = number(word, "number of " + things);
        if (count < 0) {
            complain("the number of " + things + " cannot be negative.");
        } else if (count > MOST_NODES_OR_ARCS) {
            complain(InputProblems.pastLimit(MOST_NODES_OR_ARCS, things));
        }
        return (int) count;
    }

    private int node(String word) {
        long node = number(word, "node");
        if (lineIsSound && (node < 1 || node > nodes)) {
            complain("there is no node " + node + ". The problem line numbers them from 1 to " + nodes + ".");
        }
        return (int) node - 1;
    }

    private long number(String word, String role) {
        if (word.length() > Limits.DIGITS) {
            complain(InputProblems.pastLimit(Limits.DIGITS, "digits in a number"));
            return 0;
        }
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException notPlain) {
            return spelledOtherwise(word, role);
        }
    }

    /** Takes 5.0 and 1e6, as programs print them, but not 1.000, which could be a thousand. */
    private long spelledOtherwise(String word, String role) {
        String cause = "is not a whole number. Write digits alone, and scale any decimals away.";
        try {
            BigDecimal number = new BigDecimal(word.replace('\u2212', '-'));
            boolean whole = number.scale() <= 0 || number.stripTrailingZeros().scale() <= 0;
            if (whole && !word.matches("[-+\u2212]?[1-9]\\d{0,2}\\.000")) {
                cause = "would overflow 64 bits. Use smaller numbers, or -1 for a capacity without a limit.";
                return number.longValueExact();
            }
        } catch (NumberFormatException | ArithmeticException unfit) {
            // Told below, by how far the number got.
        }
        complain("the " + role + " " + InputProblems.quote(word) + " " + cause);
        return 0;
    }

    private void complain(String cause) {
        lineIsSound = false;
        problems.add(line, file, "line " + line, cause);
    }
}
