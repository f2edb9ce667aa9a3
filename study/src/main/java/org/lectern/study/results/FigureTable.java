package org.lectern.study.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A table whose first column holds names and whose others hold figures, for a terminal, Markdown or LaTeX. */
public record FigureTable(List<String> header, List<List<String>> rows) {
    /** Returns the lines of the table in aligned columns. */
    public List<String> toText() {
        return aligned(withHeader()).stream()
                .map(row -> String.join("  ", row).stripTrailing())
                .toList();
    }

    List<String> toMarkdown() {
        List<List<String>> cells = withHeader().stream()
                .map(row -> row.stream().map(FigureTable::markdown).toList())
                .toList();
        List<String> lines = new ArrayList<>();
        aligned(cells).forEach(row -> lines.add("| " + String.join(" | ", row) + " |"));
        lines.add(1, "|:---" + "|---:".repeat(header.size() - 1) + "|");
        return lines;
    }

    /** Returns a {@code tabular} that needs no package. */
    List<String> toLatex() {
        List<String> lines = new ArrayList<>();
        for (List<String> row : withHeader()) {
            // The braces keep a leading [ or * from being read as part of the line break above.
            lines.add("{}" + row.stream().map(FigureTable::latex).collect(Collectors.joining(" & ")) + " \\\\");
        }
        lines.add(1, "\\hline");
        lines.addAll(0, List.of("\\begin{tabular}{l" + "r".repeat(header.size() - 1) + "}", "\\hline"));
        lines.addAll(List.of("\\hline", "\\end{tabular}"));
        return lines;
    }

    static String markdown(String text) {
        return text.replaceAll("[\\\\|*_`<>\\[\\]&~]", "\\\\$0");
    }

    private static String latex(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            escaped.append(
                    switch (c) {
                        case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
                        case '\\' -> "\\textbackslash{}";
                        case '~' -> "\\textasciitilde{}";
                        case '^' -> "\\textasciicircum{}";
                        case '<' -> "\\textless{}";
                        case '>' -> "\\textgreater{}";
                        case '|' -> "\\textbar{}";
                        default -> String.valueOf(c);
                    });
        }
        return escaped.toString();
    }

    private List<List<String>> withHeader() {
        List<List<String>> all = new ArrayList<>(rows);
        all.add(0, header);
        return all;
    }

    private static List<List<String>> aligned(List<List<String>> cells) {
        int[] widths = new int[cells.get(0).size()];
        for (List<String> row : cells) {
            for (int n = 0; n < widths.length; n++) {
                widths[n] = Math.max(widths[n], row.get(n).length());
            }
        }
        List<List<String>> aligned = new ArrayList<>();
        for (List<String> row : cells) {
            List<String> padded = new ArrayList<>();
            for (int n = 0; n < widths.length; n++) {
                String space = " ".repeat(widths[n] - row.get(n).length());
                padded.add(n == 0 ? row.get(n) + space : space + row.get(n));
            }
            aligned.add(padded);
        }
        return aligned;
    }
}
