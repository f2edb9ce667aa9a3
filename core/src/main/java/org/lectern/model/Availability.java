package org.lectern.model;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The slots in which a room, a lecturer or a lecture is free: the available ones less the unavailable ones. */
public final class Availability {
    static final Availability ALWAYS = new Availability(null, Set.of());

    private final @Nullable Set<String> available;
    private final Set<String> unavailable;

    private Availability(@Nullable Set<String> available, Set<String> unavailable) {
        this.available = available;
        this.unavailable = unavailable;
    }

    /** Returns the ids of the only free slots, or nothing when every slot is free unless it is unavailable. */
    public Optional<Set<String>> available() {
        return Optional.ofNullable(available);
    }

    /** Returns the ids of the slots that are ruled out. */
    public Set<String> unavailable() {
        return unavailable;
    }

    /** Returns whether the slot with this id is free. */
    public boolean isFree(String slot) {
        return (available == null || available.contains(slot)) && !unavailable.contains(slot);
    }

    Availability withAvailable(Collection<String> slots) {
        return new Availability(inOrder(slots), unavailable);
    }

    Availability withUnavailable(Collection<String> slots) {
        return new Availability(available, inOrder(slots));
    }

    static Set<String> inOrder(Collection<String> names) {
        return names.isEmpty() ? Set.of() : Collections.unmodifiableSet(new LinkedHashSet<>(names));
    }
}
