package org.lectern.heuristic.anneal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lectern.heuristic.anneal.CoolingSchedule.Level;
import org.lectern.model.Schedule;
import org.lectern.presolve.CompiledSeminar;
import org.lectern.solver.Run;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One run: a valid schedule as soon as possible, pilot coolings of growing length, and then one slow cooling over the
 * rest of the budget. The pilots give early schedules, and the temperatures for the slow one.
 */
final class Annealing {
    private static final Logger LOG = LoggerFactory.getLogger(Annealing.class);

    /** No pilot starts once they have had this share of the budget, and one that is still going at this one hurries. */
    private static final double LAST_PILOT_START = 0.025;

    private static final double LAST_PILOT_END = 0.15;
    /** A pilot of a few moves for each lecture and level says little, so those go on for longer. */
    private static final double LAST_SHORT_PILOT_START = 0.07;

    private static final int PILOT_GROWTH = 3;
    private static final int ROUNDS = 64;

    /** Where the slow cooling ends. The rest goes to the best schedule of the run, at the coldest levels. */
    private static final double COOLED = 0.98;

    /** A repair heats up to this many times its least temperature. */
    private static final double HOTTEST_REPAIR = 4;

    private static final int SAMPLES = 4000;

    /** The checker is slow beside the evaluator, so it sees a better schedule only every so many batches. */
    private static final int BATCHES_TO_OFFER = 2048;

    /** About a millisecond's work. Solvers that share one thread take turns by how often they ask whether to stop. */
    private static final int WORK_TO_ASK = 12_000;

    private static final Executor OWN_THREAD = task -> {
        Thread thread = new Thread(task, "lectern-anneal-chain");
        thread.setDaemon(true);
        thread.start();
    };

    private final Run run;
    private final Budget budget;
    private final Geometry geometry;
    private final Relations relations;
    private final List<MarkovChain> chains = new ArrayList<>();
    private final MarkovChain lead;
    private final long bytesAChain;
    private volatile boolean stopped;

    Annealing(Run run, long moves) {
        this.run = run;
        budget = new Budget(run, moves);
        CompiledSeminar compiled = CompiledSeminar.of(run);
        geometry = new Geometry(compiled, run.terms());
        relations = new Relations(compiled, geometry, run.terms());
        lead = addChain();
        bytesAChain = 16 * relations.groups + (1 << 20);
    }

    void solve() {
        boolean warm = adoptBest();
        while (!findValid()) {
            if (stopped || !budget.renew(lead)) {
                return;
            }
        }
        offer(lead);
        CoolingSchedule range = widestRange();
        if (warm) {
            for (int batch = 0; batch <= geometry.lectures && goesOn(lead); batch++) {
                lead.walk(range.coldest);
            }
        }
        CoolingSchedule schedule = range;
        do {
            schedule = afterPilots(range, schedule);
            coolSlowly(schedule);
        } while (!stopped && budget.renew(lead));
        LOG.debug(
                "Tried {} moves, at last by {}",
                chains.stream().mapToLong(chain -> chain.batches).sum() * MarkovChain.BATCH,
                lead.operators);
    }

    private CoolingSchedule afterPilots(CoolingSchedule range, CoolingSchedule first) {
        CoolingSchedule schedule = first;
        double before = spent();
        for (long batches = 1L + geometry.lectures / 256;
                goesOn(lead)
                        && spent() - before
                                < (batches < geometry.lectures / 4 ? LAST_SHORT_PILOT_START : LAST_PILOT_START);
                batches *= PILOT_GROWTH) {
            long each = batches;
            CoolingSchedule last = schedule;
            schedule = range.fitted(
                    mean(inAllChains(chain -> pilot(chain, range, last, each, before + LAST_PILOT_END))),
                    (double) run.bound().orElse(0));
            LOG.debug("After a pilot, the temperature is to fall from {} to {}", schedule.hottest, schedule.coldest);
        }
        return schedule;
    }

    /** Repairs at temperatures that rise and fall, until a schedule is valid or another solver has one. */
    private boolean findValid() {
        FirstSchedule.complete(lead, run::shouldStop);
        while (lead.state.broken() > 0 && goesOn(lead) && !adoptBest()) {
            double phase = (double) lead.batches / Long.highestOneBit(lead.batches + 1) - 1;
            lead.repair(lead.batches < geometry.lectures ? 1 : Math.pow(HOTTEST_REPAIR, 1 - phase));
        }
        return lead.state.broken() == 0;
    }

    /** Spans every penalty, and every change that a move was seen to make. */
    private CoolingSchedule widestRange() {

        List<Long> sizes =
                new ArrayList<>(List.of(run.terms().moveCost(), run.terms().unplacedCost()));
        CompiledSeminar.of(run).groupings.stream()
                .filter(grouping -> !grouping.isHard())
                .forEach(grouping -> grouping.families.forEach(family -> sizes.add(family.weight())));
        for (int n = 0; n < SAMPLES && (n % MarkovChain.BATCH != 0 || !run.shouldStop()); n++) {
            sizes.add(Math.abs(lead.sampleChange()));
        }
        var positive = sizes.stream()
                .mapToLong(Long::longValue)
                .filter(size -> size > 0)
                .summaryStatistics();
        return positive.getCount() == 0
                ? CoolingSchedule.geometric(1, 0.1)
                : CoolingSchedule.geometric((double) positive.getMax(), positive.getMin() / 12.0);
    }

    /** Cools once through the range, mostly by the last pilot's schedule, and returns what it saw at each level. */
    private List<Level> pilot(
            MarkovChain chain, CoolingSchedule range, CoolingSchedule last, long batches, double hurry) {
        List<Level> levels = new ArrayList<>();
        for (int level = 0; level < range.levels(); level++) {
            chain.rises = 0;
            double share = last.progressAt(range.atLevel(level + 1)) - last.progressAt(range.atLevel(level));
            double due = (double) batches * (0.1 + 0.9 * share * range.levels());
            long length = budget.spent(chain) < hurry ? Math.max(1, Math.round(due)) : 1;
            double cost = 0;
            for (long batch = 0; batch < length; batch++) {
                if (goesOn(chain)) {
                    chain.walk(range.atLevel(level + 0.5));
                }
                cost += (double) chain.lastValidCost;
            }
            chain.operators.adapt();
            levels.add(new Level((double) chain.rises / length, cost / length));
        }
        offer(chain);
        return levels;
    }

    private static List<Level> mean(List<List<Level>> pilots) {
        return IntStream.range(0, pilots.get(0).size())
                .mapToObj(level -> Level.mean(
                        pilots.stream().map(pilot -> pilot.get(level)).toList()))
                .toList();
    }

    /** Between rounds, threads that have become free join, and the chain that is furthest behind takes the leader's schedule. */
    private void coolSlowly(CoolingSchedule schedule) {
        double from = spent();
        for (int round = 1; round <= ROUNDS && goesOn(lead); round++) {
            double until = from + (COOLED - from) * round / ROUNDS;
            List<Double> means = inAllChains(
                    chain -> walk(chain, until, spent -> schedule.temperature((spent - from) / (COOLED - from))));
            if (round > ROUNDS / 4) {
                Comparator<MarkovChain> byMean = Comparator.comparing(chain -> means.get(chains.indexOf(chain)));
                copy(
                        chains.stream().min(byMean).orElseThrow(),
                        chains.stream().max(byMean).orElseThrow());
            }
        }
        chains.forEach(this::offer);
        if (adoptBest()) {
            chains.forEach(chain -> copy(lead, chain));
        }
        inAllChains(chain -> walk(chain, 1, spent -> schedule.coldest * (0.5 + (1 - spent) / (1 - COOLED))));
        chains.forEach(this::offer);
    }

    /** Walks until this share of the budget is spent, and returns the mean cost. */
    private double walk(MarkovChain chain, double until, DoubleUnaryOperator temperature) {
        double sum = (double) chain.state.cost();
        int count = 1;
        for (double spent = budget.spent(chain); spent < until && goesOn(chain); spent = budget.spent(chain)) {
            chain.walk(temperature.applyAsDouble(spent));
            sum += (double) chain.state.cost();
            count++;
        }
        return sum / count;
    }

    private double spent() {
        return budget.spent(lead);
    }

    private boolean goesOn(MarkovChain chain) {
        if (chain.batches % BATCHES_TO_OFFER == 0
                || chain.bestCost <= run.bound().orElse(Long.MIN_VALUE)) {
            offer(chain);
        }
        if (chain.operators.takeWork(WORK_TO_ASK) && run.shouldStop()) {
            stopped = true;
        }
        return !stopped && budget.spent(chain) < 1;
    }

    private void offer(MarkovChain chain) {
        if (chain.bestCost < run.bestCost().orElse(Long.MAX_VALUE)) {
            run.offer(Snapshots.schedule(geometry, chain.best));
        }
    }

    private boolean adoptBest() {
        Schedule best = run.best().orElse(null);
        if (best != null) {
            lead.restore(Snapshots.of(geometry, best));
        }
        return best != null;
    }

    private static void copy(MarkovChain from, MarkovChain to) {
        if (!from.equals(to) && from.state.broken() == 0) {
            to.restore(Snapshots.of(from.state));
        }
    }

    private MarkovChain addChain() {
        MarkovChain chain =
                new MarkovChain(new SearchState(geometry, relations, run.terms()), run.seed() * 1009 + chains.size());
        chains.add(chain);
        return chain;
    }

    private <T> List<T> inAllChains(Function<MarkovChain, T> task) {
        while (chains.size() < run.threads()
                && (chains.size() + 1) * bytesAChain < Runtime.getRuntime().maxMemory() / 3
                && !run.shouldStop()) {
            MarkovChain chain = addChain();
            chain.batches = lead.batches;
            chain.restore(lead.best);
            copy(lead, chain);
        }
        List<CompletableFuture<T>> others = chains.stream()
                .skip(1)
                .map(chain -> CompletableFuture.supplyAsync(() -> task.apply(chain), OWN_THREAD))
                .toList();
        List<T> results = new ArrayList<>(List.of(task.apply(lead)));
        others.forEach(other -> results.add(other.join()));
        return results;
    }
}
