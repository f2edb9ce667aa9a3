package org.lectern.io.event;

import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import org.lectern.model.Lecturer;

/** What notices need to know of a person. Neither is for a public output. */
public record PersonData(Optional<String> email, Optional<ZoneId> timezone) {
    public static PersonData of(Lecturer person) {
        return of(person.details());
    }

    public static PersonData of(Map<String, Object> details) {
        StoredValues stored = new StoredValues(details.get(EventData.KEY), "email", "timezone");
        return new PersonData(stored.optional("email", String::valueOf), stored.optional("timezone", ZoneId::of));
    }

    /** Returns a person's details with this in them. */
    public Map<String, Object> into(Map<String, Object> details) {
        return StoredValues.into(details, StoredValues.object("email", email, "timezone", timezone.map(ZoneId::getId)));
    }
}
