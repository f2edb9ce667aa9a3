package org.lectern.io.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.csv.CsvParser;
import org.lectern.io.csv.SeminarFolder;
import org.lectern.io.json.JsonSurvey;
import org.lectern.io.json.JsonTree;
import org.lectern.io.pretalx.PretalxTalks;
import org.lectern.io.sessionize.SessionizeTalks;
import org.lectern.io.source.InputProblems;
import org.lectern.io.source.Source;
import org.lectern.io.source.TextSource;
import org.lectern.io.table.Grid;
import org.lectern.io.table.seminar.TableKind;
import org.lectern.io.table.seminar.TableNames;
import org.lectern.io.talks.TalkColumns;
import org.lectern.io.talks.TalkSource;
import org.lectern.io.xlsx.XlsxReader;
import org.lectern.text.Words;

/** Recognises a list of talks in each format that can hold one. */
public final class TalkFormats {
    private TalkFormats() {}

    public static TalkSource csv(Path file, ReadOptions options) throws BadInputException {
        return TalkSource.of(new CsvParser().read(TextSource.read(file, options), TalkColumns.LAYOUT));
    }

    public static TalkSource json(Path whole, List<TextSource> sources, ReadOptions options) throws BadInputException {
        List<Object> values = new ArrayList<>();
        for (TextSource source : sources) {
            values.addAll(JsonTree.read(source));
        }
        return SessionizeTalks.isSource(values)
                ? SessionizeTalks.read(whole, values)
                : PretalxTalks.read(whole, values, options.notes());
    }

    /** Returns the talks of a folder that has no CSV file, but saved pages of an API. */
    public static Optional<TalkSource> pages(Path folder, List<Path> files, ReadOptions options)
            throws BadInputException {
        List<TextSource> pages = new ArrayList<>();
        long size = 0;
        for (Path file : SeminarFolder.used(files).isEmpty() ? files : List.<Path>of()) {
            if (FileNames.extension(file).equals("json")) {
                Source source = Source.read(file);
                size += source.size();
                Source.checkSize(folder, size);
                TextSource text = TextSource.of(source, options);
                if (JsonSurvey.of(text) == JsonSurvey.FileKind.TALKS) {
                    pages.add(text);
                } else {
                    options.notes().accept(file + ": this is no page of talks, so it is not read.");
                }
            }
        }
        return pages.isEmpty() ? Optional.empty() : Optional.of(json(folder, pages, options));
    }

    /** Returns the best sheet of talks in a workbook that has no slots, and no rooms unless the options have hours. */
    public static Optional<TalkSource> sheet(XlsxReader workbook, ReadOptions options) throws BadInputException {
        List<String> names = workbook.sheetNames();
        TableNames tables = new TableNames(names);
        boolean hasLists = tables.has(TableKind.SLOTS) || tables.has(TableKind.ROOMS);
        if (names.size() > 1
                && hasLists
                && (options.talks().hours().isEmpty()
                        || (tables.has(TableKind.SLOTS) && tables.has(TableKind.ROOMS)))) {
            return Optional.empty();
        }
        Grid best = null;
        List<String> filled = new ArrayList<>();
        String chosen = "";
        for (String name : names) {
            Grid grid = workbook.read(name, TalkColumns.LAYOUT);
            if (!grid.isEmpty()) {
                filled.add(InputProblems.quote(name));
            }
            if (TalkColumns.rank(grid) > (best == null ? 0 : TalkColumns.rank(best))
                    || (names.size() == 1 && !options.talks().isEmpty())) {
                best = grid;
                chosen = InputProblems.quote(name);
            }
        }
        if (best != null && filled.size() > 1) {
            filled.remove(chosen);
            options.notes()
                    .accept(best.file + ": the talks are those of the sheet " + chosen + ". Not read: "
                            + Words.and(filled) + ".");
        }
        return Optional.ofNullable(best).map(TalkSource::of);
    }
}
