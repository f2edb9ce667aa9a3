package org.lectern.study.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lectern.io.disk.AtomicFile;

/** The files that present a study: a page, each of its figures alone, and the tables for LaTeX and Markdown. */
final class StudyReport {
    static final String PAGE = "index.html";
    static final String LATEX = "summary.tex";
    static final String MARKDOWN = "summary.md";
    static final String FIGURES = "figures";

    private final Path folder;
    private final Results results;
    private final StudySummary summary;
    private final Template figure = template("figure.svg.mustache");
    private final Template tabular = template("table.html.mustache");

    private StudyReport(Path folder, Results results, StudySummary summary) throws IOException {
        this.folder = folder;
        this.results = results;
        this.summary = summary;
    }

    static void write(Path folder, Results results, StudySummary summary) throws IOException {
        StudyReport report = new StudyReport(folder, results, summary);
        report.writeLatex();
        report.writeMarkdown();
        report.writePage();
    }

    private void writeLatex() throws IOException {
        List<String> lines = new ArrayList<>();
        warnings().forEach(warning -> lines.add("% " + warning));
        lines.add("% " + summary.scope() + " " + summary.terms());
        lines.addAll(summary.ranking().toLatex());
        summary.againstBestKnown().ifPresent(table -> {
            lines.add("");
            lines.addAll(table.toLatex());
        });
        writeLines(LATEX, lines);
    }

    private void writeMarkdown() throws IOException {
        List<String> lines = new ArrayList<>();
        warnings().forEach(warning -> lines.addAll(List.of("**" + FigureTable.markdown(warning) + "**", "")));
        lines.add(summary.scope() + " " + summary.terms());
        for (Machine machine : results.machines()) {
            lines.add(FigureTable.markdown(
                    "Lectern " + results.study.lectern().name() + " on " + machine.describe() + "."));
        }
        lines.add("");
        lines.addAll(summary.ranking().toMarkdown());
        summary.againstBestKnown().ifPresent(table -> {
            lines.addAll(List.of("", AgainstBestKnown.CELLS, ""));
            lines.addAll(table.toMarkdown());
        });
        lines.addAll(List.of("", StudySummary.CELLS, ""));
        lines.addAll(summary.byProblem().toMarkdown());
        writeLines(MARKDOWN, lines);
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        summary.contradictions().forEach(contradiction -> warnings.add("CONTRADICTION: " + contradiction));
        warnings.addAll(summary.caveats());
        return warnings;
    }

    private void writePage() throws IOException {
        Charts charts = new Charts(results);
        Map<String, Object> page = new HashMap<>();
        page.put("scope", summary.scope() + " " + summary.terms());
        page.put("contradictions", listed(summary.contradictions()));
        page.put("failures", listed(summary.failures()));
        page.put("caveats", summary.caveats());
        page.put("cells", StudySummary.CELLS);
        page.put("ranking", table(summary.ranking()));
        page.put("problems", table(summary.byProblem()));
        page.put("legend", AgainstBestKnown.CELLS);
        page.put(
                "bestKnown",
                summary.againstBestKnown().map(this::table).stream().toList());
        page.put("setup", setup());
        page.put("ranked", !results.problems().isEmpty());
        if (!results.problems().isEmpty()) {
            page.put("profile", draw(charts.performanceProfile()));
            page.put("solved", draw(charts.solvedOverTime()));
            page.put("primalGap", draw(charts.primalGapOverTime()));
        }
        List<String> instances = new ArrayList<>();
        for (Chart chart : charts.instances()) {
            instances.add(draw(chart));
        }
        page.put("instances", instances);
        Template template = template("report.html.mustache");
        AtomicFile.writeText(folder.resolve(PAGE), out -> template.execute(page, out));
    }

    /** Returns a chart as SVG, and writes it to a file of its own too. */
    private String draw(Chart chart) throws IOException {
        String svg = figure.execute(Drawing.of(chart));
        Path file = Files.createDirectories(folder.resolve(FIGURES)).resolve(chart.name() + ".svg");
        AtomicFile.writeText(file, out -> out.write(svg));
        return svg;
    }

    private List<Map<String, String>> setup() {
        List<Map<String, String>> facts = new ArrayList<>();
        Study.Versioned lectern = results.study.lectern();
        facts.add(Map.of("name", "Lectern", "value", lectern.name() + ", checksum " + lectern.checksum()));
        for (Study.Versioned solver : results.study.solvers()) {
            facts.add(Map.of("name", "Solver " + solver.name(), "value", "checksum " + solver.checksum()));
        }
        for (Machine machine : results.machines()) {
            facts.add(Map.of("name", "Machine " + machine.id(), "value", machine.describe()));
            facts.add(Map.of("name", "Its Java options", "value", machine.javaOptions()));
            if (!machine.plugins().isEmpty()) {
                facts.add(Map.of("name", "Its plugins' jars", "value", machine.plugins()));
            }
        }
        return facts;
    }

    private static Map<String, Object> listed(List<String> items) {
        return Map.of("any", !items.isEmpty(), "items", items);
    }

    private String table(FigureTable table) {
        return tabular.execute(Map.of("header", table.header(), "rows", table.rows()));
    }

    private void writeLines(String name, List<String> lines) throws IOException {
        AtomicFile.writeText(folder.resolve(name), out -> out.write(String.join("\n", lines) + "\n"));
    }

    private static Template template(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(StudyReport.class.getResourceAsStream(name), name)) {
            return Mustache.compiler().compile(new String(in.readAllBytes(), UTF_8));
        }
    }
}
