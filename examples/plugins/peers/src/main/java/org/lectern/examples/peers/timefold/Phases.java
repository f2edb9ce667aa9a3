package org.lectern.examples.peers.timefold;

import static ai.timefold.solver.core.config.constructionheuristic.decider.forager.ConstructionHeuristicPickEarlyType.FIRST_FEASIBLE_SCORE_OR_NON_DETERIORATING_HARD;
import static ai.timefold.solver.core.config.constructionheuristic.decider.forager.ConstructionHeuristicPickEarlyType.NEVER;

import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicType;
import ai.timefold.solver.core.config.constructionheuristic.decider.forager.ConstructionHeuristicForagerConfig;
import ai.timefold.solver.core.config.heuristic.selector.entity.EntitySelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.MoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.CartesianProductMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.ChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.SwapMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.value.ValueSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;

/** Timefold's usual two phases, with the moves that a crowded timetable needs beside single changes. */
final class Phases {
    private static final long MOST_PLACES_TO_TRY = 1_000_000;

    private Phases() {}

    /** Tries every place for each talk; or where there are too many for that, takes the first that breaks no rule. */
    static ConstructionHeuristicPhaseConfig firstFit(Plan plan) {
        boolean large = plan.talks().stream().mapToLong(Talk::choices).sum() > MOST_PLACES_TO_TRY;
        return new ConstructionHeuristicPhaseConfig()
                .withConstructionHeuristicType(ConstructionHeuristicType.FIRST_FIT)
                .withForagerConfig(new ConstructionHeuristicForagerConfig()
                        .withPickEarlyType(large ? FIRST_FEASIBLE_SCORE_OR_NON_DETERIORATING_HARD : NEVER));
    }

    static LocalSearchPhaseConfig lateAcceptance(int size) {
        return new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(new UnionMoveSelectorConfig()
                        .withMoveSelectors(
                                new ChangeMoveSelectorConfig(),
                                changeBoth("room", "start"),
                                changeBoth("lecturer", "start"),
                                new SwapMoveSelectorConfig(),
                                swap("room", "start"),
                                swap("start"),
                                swap("room"),
                                swap("lecturer")))
                .withAcceptorConfig(new LocalSearchAcceptorConfig().withLateAcceptanceSize(Math.max(1, size)))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
    }

    private static SwapMoveSelectorConfig swap(String... variables) {
        return new SwapMoveSelectorConfig().withVariableNameIncludes(variables);
    }

    private static MoveSelectorConfig<?> changeBoth(String first, String second) {
        String talk = first + " and " + second;
        return new CartesianProductMoveSelectorConfig()
                .withMoveSelectors(
                        change(new EntitySelectorConfig().withId(talk), first),
                        change(EntitySelectorConfig.newMimicSelectorConfig(talk), second));
    }

    private static ChangeMoveSelectorConfig change(EntitySelectorConfig talk, String variable) {
        return new ChangeMoveSelectorConfig()
                .withEntitySelectorConfig(talk)
                .withValueSelectorConfig(new ValueSelectorConfig(variable));
    }
}
