package org.lectern.generate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lectern.model.Seminar;
import org.lectern.text.Nearest;
import org.lectern.text.Words;

/** A kind of random seminar. Its size is its number of lectures. */
public final class Family {
    /** Makes one seminar of a family. */
    interface Maker {
        Seminar make(String name, int size, long seed, Densities densities);
    }

    private final String name;
    private final String summary;
    private final int largest;
    private final List<FamilyOption> options;
    private final Maker maker;

    Family(String name, String summary, int largest, List<FamilyOption> options, Maker maker) {
        this.name = name;
        this.summary = summary;
        this.largest = largest;
        this.options = options;
        this.maker = maker;
    }

    /** Returns the name that users type. */
    public String name() {
        return name;
    }

    /** Returns one line on what its seminars are like. */
    public String summary() {
        return summary;
    }

    /** Returns the densities that users may set. */
    public List<FamilyOption> options() {
        return options;
    }

    /**
     * Returns the name of the seminar for these arguments, such as {@code paper-8-1} or {@code paper-8-1-away=0.5},
     * without making it.
     *
     * @throws IllegalArgumentException if the size or an option is not one that the family takes
     */
    public String seminarName(int size, long seed, Map<String, String> given) {
        densities(size, given);
        StringBuilder full = new StringBuilder(name + "-" + size + "-" + seed);
        new TreeMap<>(given).forEach((option, value) -> full.append("-" + option + "=" + value));
        return full.toString();
    }

    Seminar generate(int size, long seed, Map<String, String> given) {
        return maker.make(seminarName(size, seed, given), size, seed, densities(size, given));
    }

    private Densities densities(int size, Map<String, String> given) {
        if (size < 1 || size > largest) {
            throw new IllegalArgumentException(
                    "Family " + name + " takes a size from 1 to " + largest + ", not " + size + ".");
        }
        List<String> known = options.stream().map(FamilyOption::name).toList();
        for (String option : given.keySet()) {
            if (!known.contains(option)) {
                throw new IllegalArgumentException("Family " + name + " has no option \"" + option + "\"."
                        + Nearest.hint(option, known)
                        + (known.isEmpty() ? " It has no options." : " It has " + Words.and(known) + "."));
            }
        }
        Map<String, Double> values = new HashMap<>();
        for (FamilyOption option : options) {
            String text = given.get(option.name());
            values.put(option.name(), text == null ? option.defaultFor(size) : option.parse(text));
        }
        return new Densities(values);
    }
}
