package org.lectern.generate;

import java.util.List;
import java.util.Map;
import org.lectern.model.Seminar;
import org.lectern.text.Nearest;

/**
 * Makes random seminars. The same arguments give the same seminar on every machine. Every family but {@code tiny} is
 * drawn around a hidden schedule, and so is feasible whatever its options.
 */
public final class Families {
    private Families() {}

    /** Returns every family. */
    public static List<Family> all() {
        return Catalogue.FAMILIES;
    }

    /** Returns the family with this name, or throws an {@link IllegalArgumentException} that names the nearest. */
    public static Family named(String name) {
        List<String> names = all().stream().map(Family::name).toList();
        if (!names.contains(name)) {
            throw new IllegalArgumentException("There is no family \"" + name + "\"." + Nearest.hint(name, names)
                    + " The families are " + String.join(", ", names) + ".");
        }
        return all().get(names.indexOf(name));
    }

    /**
     * Returns a seminar with this many lectures, at the family's default densities.
     *
     * @throws IllegalArgumentException if the family is unknown, or does not take the size
     */
    public static Seminar generate(String family, int size, long seed) {
        return generate(family, size, seed, Map.of());
    }

    /**
     * Returns a seminar with this many lectures, with some of {@link Family#options()} set, such as {@code away} to
     * {@code 0.5}.
     *
     * @throws IllegalArgumentException if the family is unknown, or does not take the size or an option
     */
    public static Seminar generate(String family, int size, long seed, Map<String, String> options) {
        return named(family).generate(size, seed, options);
    }
}
