package org.lectern.relaxation;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.lectern.numeric.IntList;

/**
 * The problem without rooms: an option is a lecturer and a start, and a slot holds as many lectures as there are rooms.
 * Its costs are the reduced costs in the best room, so the prices' bound and a bound of this packing add up.
 *
 * @param offset the prices' bound
 */
public record TimesOnly(Packing packing, long offset) {
    /** Lists every option, unless it is asked to stop. */
    public static Optional<TimesOnly> of(PackingProblem problem, LagrangianBound best, BooleanSupplier stop) {
        // Reduced costs are rounded down, which is a loss unless the prices have gained something.
        Optional<LagrangianBound> free = LagrangianBound.at(problem, new double[problem.resources()], 1, 0, stop);
        if (free.isEmpty()) {
            return Optional.empty();
        }
        CostScale scale = problem.scale();
        LagrangianBound priced = best.bound() > free.get().bound() + scale.step() / 2 ? best : free.get();
        int slots = problem.seminar.slots();
        int[] capacity = problem.resources.capacity.clone();
        long[] penalty = problem.resources.penalty.clone();
        Arrays.fill(capacity, 0, slots, problem.seminar.rooms());
        long[] prices = new long[penalty.length];
        for (int resource = 0; resource < penalty.length; resource++) {
            prices[resource] = priced.price(resource);
            if (penalty[resource] != Packing.HARD) {
                penalty[resource] = (penalty[resource] - prices[resource]) / scale.step() * scale.step();
            }
        }
        Pricer pricer = new Pricer(problem, prices, true);
        Shortlist list = new Shortlist(Integer.MAX_VALUE, 0);
        PackingBuilder builder = new PackingBuilder(capacity, penalty);
        IntList uses = new IntList(16);
        for (int lecture = 0; lecture < problem.lectures(); lecture++) {
            if (stop.getAsBoolean()) {
                return Optional.empty();
            }
            for (Map.Entry<Long, Long> option :
                    inBestRoom(lecture, pricer, list).entrySet()) {
                uses.clear();
                problem.addUses(lecture, option.getKey(), uses);
                for (int resource : uses.toArray()) {
                    if (resource != problem.resources.moves && !problem.resources.ofRooms.get(resource)) {
                        builder.uses().add(resource);
                    }
                }
                builder.endOption(option.getKey(), option.getValue() / scale.step() * scale.step());
            }
            builder.endLecture();
        }
        return Optional.of(new TimesOnly(builder.build(), priced.bound()));
    }

    /** Returns the least reduced cost of each lecturer and start, as an option in the first room class. */
    private static Map<Long, Long> inBestRoom(int lecture, Pricer pricer, Shortlist list) {
        list.begin(lecture, Long.MAX_VALUE);
        pricer.scan(lecture, list);
        long[] options = new long[list.size()];
        long[] reducedCosts = new long[list.size()];
        list.drain(options, reducedCosts);
        Map<Long, Long> least = new TreeMap<>();
        for (int n = 0; n < options.length; n++) {
            long option = options[n];
            least.putIfAbsent(
                    option == Option.UNPLACED ? option : Option.of(Option.lecturer(option), 0, Option.slot(option)),
                    reducedCosts[n]);
        }
        return least;
    }
}
