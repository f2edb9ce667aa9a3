package org.lectern.study.results;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.lectern.io.BadInputException;
import org.lectern.text.Words;

/** Joins the shards of a study, once every one is there and finished. */
public final class Merge {
    private record ShardFolder(Path folder, PlanFile plan, Results results) {}

    private Merge() {}

    /**
     * Writes the whole study's results and report into a folder. Nothing is written while a run is missing.
     *
     * @param places shards' folders, or the folders that they are in
     */
    public static StudySummary into(Path folder, List<Path> places, BestKnown costs)
            throws BadInputException, IOException {
        List<ShardFolder> parts = new ArrayList<>();
        for (Path shard : shardFolders(places)) {
            PlanFile plan = PlanFile.read(shard);
            parts.add(new ShardFolder(shard, plan, ResultFiles.read(shard, plan)));
        }
        refuseMisfits(parts);
        refuseGaps(parts);
        try (StudyFolder whole = StudyFolder.open(folder, parts.get(0).plan().study(), Shard.WHOLE)) {
            whole.forgetRuns();
            for (ShardFolder part : parts) {
                for (Measurement run : part.results().runs()) {
                    whole.keep(run, part.results().machineOf(run));
                    Path log = StudyFolder.logOf(part.folder(), run.trial());
                    if (Files.exists(log)) {
                        Files.copy(log, whole.logOf(run.trial()), StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            }
            return whole.report(costs);
        }
    }

    private static SortedSet<Path> shardFolders(List<Path> places) throws BadInputException, IOException {
        SortedSet<Path> shards = new TreeSet<>();
        for (Path place : places) {
            List<Path> found = new ArrayList<>();
            if (Files.isDirectory(place)) {
                try (DirectoryStream<Path> inside = Files.newDirectoryStream(place, Shard.FOLDERS)) {
                    inside.forEach(found::add);
                }
            }
            found.removeIf(shard -> !PlanFile.isIn(shard));
            if (found.isEmpty() && !PlanFile.isIn(place)) {
                throw BadInputException.of(place, "", "holds no shard. Name the folder that the shards had as --out.");
            }
            (found.isEmpty() ? List.of(place) : found).forEach(shard -> shards.add(shard.normalize()));
        }
        return shards;
    }

    private static void refuseMisfits(List<ShardFolder> parts) throws BadInputException {
        ShardFolder first = parts.get(0);
        Map<Shard, Path> seen = new HashMap<>();
        for (ShardFolder part : parts) {
            Shard shard = part.plan().shard();
            int count = first.plan().shard().count();
            Optional<String> difference = shard.count() == count
                    ? part.plan().differenceFrom(first.plan().study())
                    : Optional.of(Words.count(shard.count(), "shard") + ", not " + count);
            if (difference.isPresent()) {
                throw BadInputException.of(
                        part.folder(),
                        "",
                        "does not belong with " + first.folder() + ": its study has " + difference.get()
                                + ". Run every shard with the same command.");
            }
            Path twin = seen.put(shard, part.folder());
            if (twin != null) {
                throw BadInputException.of(
                        part.folder(), "", "holds shard " + shard + ", and so does " + twin + ". Name only one.");
            }
        }
    }

    private static void refuseGaps(List<ShardFolder> parts) throws BadInputException {
        int count = parts.get(0).plan().shard().count();
        List<String> problems = new ArrayList<>();
        SortedSet<Integer> missing = new TreeSet<>();
        for (int index = 1; index <= count; index++) {
            missing.add(index);
        }
        for (ShardFolder part : parts) {
            Shard shard = part.plan().shard();
            missing.remove(shard.index());
            int planned = part.plan().study().trials(shard).size();
            if (part.results().runs().size() < planned) {
                problems.add(part.folder() + ": shard " + shard + " is unfinished, with "
                        + part.results().runs().size() + " of " + Words.count(planned, "run")
                        + ". Run its command again, and it goes on where it stopped.");
            }
        }
        if (!missing.isEmpty()) {
            List<String> indices = missing.stream().map(String::valueOf).toList();
            problems.add("Missing from the " + count + " shards: " + String.join(",", indices)
                    + ". Run each with --shard I/" + count + ", or name the folder that holds it, and merge again.");
        }
        if (!problems.isEmpty()) {
            throw BadInputException.of(problems);
        }
    }
}
