package org.lectern.index;

import java.util.HashMap;
import java.util.Map;
import org.lectern.model.Seminar;
import org.lectern.numeric.Bits;

/** Numbers the days and the blocks in the seminar's order. */
public final class SlotNumbers {
    private SlotNumbers() {}

    /** Returns the number of each slot's {@code day}, {@code block} or {@code slot}. */
    public static int[] of(Seminar seminar, String step) {
        return switch (step) {
            case "day" -> days(seminar);
            case "block" -> blocks(seminar);
            default -> Bits.toArray(Bits.upTo(seminar.slots().size()));
        };
    }

    /** Returns the number of each slot's day. */
    public static int[] days(Seminar seminar) {
        Map<String, Integer> known = new HashMap<>();
        int[] numbers = new int[seminar.slots().size()];
        for (int slot = 0; slot < numbers.length; slot++) {
            known.putIfAbsent(seminar.day(slot), known.size());
            numbers[slot] = known.getOrDefault(seminar.day(slot), 0);
        }
        return numbers;
    }

    /** Returns the number of each slot's block. Two blocks of one name have two numbers. */
    public static int[] blocks(Seminar seminar) {
        int[] numbers = new int[seminar.slots().size()];
        for (int slot = 1; slot < numbers.length; slot++) {
            numbers[slot] = numbers[slot - 1] + (seminar.longestFrom(slot - 1) > 1 ? 0 : 1);
        }
        return numbers;
    }

    public static boolean hasBlockAcrossDays(Seminar seminar) {
        for (int slot = 1; slot < seminar.slots().size(); slot++) {
            if (seminar.longestFrom(slot - 1) > 1 && !seminar.day(slot).equals(seminar.day(slot - 1))) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether no day comes again after another has begun. */
    public static boolean daysAreInOrder(Seminar seminar) {
        int[] days = days(seminar);
        for (int slot = 1; slot < days.length; slot++) {
            if (days[slot] < days[slot - 1]) {
                return false;
            }
        }
        return true;
    }
}
