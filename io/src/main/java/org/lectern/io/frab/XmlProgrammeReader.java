package org.lectern.io.frab;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lectern.io.BadInputException;
import org.lectern.io.frab.Programme.Talk;
import org.lectern.io.json.JsonTree;
import org.lectern.io.publication.SourceDetails;

/** Reads the schedule XML of Pentabarf, frab and pretalx. */
final class XmlProgrammeReader {
    private static final String OTHER_XML = "this is not a frab, pretalx or Pentabarf programme: ";

    private final XmlCursor xml;
    private final Programme programme;
    private boolean recognised;

    private XmlProgrammeReader(XmlCursor xml, Programme programme) {
        this.xml = xml;
        this.programme = programme;
    }

    static void read(XmlInput input, Programme programme) throws BadInputException {
        new XmlProgrammeReader(new XmlCursor(programme, input), programme).document();
    }

    private void document() throws BadInputException {
        if (!xml.nextChild() || !xml.name().equals("schedule")) {
            throw programme.refusal(xml.line(), OTHER_XML + "it does not start with <schedule>.");
        }
        children(programme.schedule, new Fields(0), "");
        // The parser refuses anything but comments after the root.
        xml.nextChild();
        if (!recognised) {
            throw programme.refusal(0, OTHER_XML + "it has no <conference> and no <day>.");
        }
        Map<String, Object> more = JsonTree.objectIn(xml.instruction()).orElseGet(LinkedHashMap::new);
        JsonTree.object(more.remove("rooms"))
                .forEach((name, details) ->
                        programme.rooms.computeIfPresent(name, (unused, room) -> room.with(details)));
        programme.schedule.put(Programme.REVISIONS, more.remove(Programme.REVISIONS));
        programme.conference.with(more);
    }

    /** Events stand in a room of a day, or in older files in the day itself, or in neither. */
    private void children(Fields owner, Fields day, String room) throws BadInputException {
        while (xml.nextChild()) {
            int line = xml.line();
            switch (xml.name()) {
                case "conference" -> conference();
                case "day" -> {
                    recognised = true;
                    Fields listed = XmlNames.ofAttributes(xml.attributes(), line);
                    programme.days.add(listed);
                    programme.checkCount(programme.days.size(), "days", line);
                    children(listed, listed, "");
                }
                case "room" -> {
                    Fields listed = XmlNames.ofAttributes(xml.attributes(), line);
                    children(listed, day, programme.addRoom(listed, day));
                    programme.addRoom(listed);
                }
                case "event" -> event(day, room);
                case "days", "rooms", "events" -> children(owner, day, room);
                default -> programme.keep(owner, xml.name(), xml.element(), line);
            }
        }
    }

    private void conference() throws BadInputException {
        recognised = true;
        int line = xml.line();
        JsonTree.object(xml.element()).forEach((name, value) -> {
            switch (name) {
                case "days" -> programme.keep(programme.conference, "daysCount", value, line);
                case "color" -> programme.conference.put("colors", XmlNames.renamed(value, true));
                case "track" ->
                    programme.conference.put(
                            "tracks",
                            JsonTree.items(value).stream()
                                    .map(track -> XmlNames.renamed(
                                            track instanceof Map ? track : Map.of("@name", track), true))
                                    .toList());
                default -> programme.keep(programme.conference, name, value, line);
            }
        });
    }

    private void event(Fields day, String room) throws BadInputException {
        int line = xml.line();
        Map<String, Object> element = JsonTree.object(xml.element());
        Fields fields = XmlNames.ofAttributes(element, line);
        List<Fields> people = new ArrayList<>();
        element.forEach((name, value) -> {
            if (name.equals("persons") || name.equals("person")) {
                for (Object group : JsonTree.items(value)) {
                    Object listed = name.equals("persons") && group instanceof Map
                            ? JsonTree.object(group).get("person")
                            : group;
                    JsonTree.items(listed).forEach(person -> people.add(person(person, line)));
                }
            } else if (!name.startsWith("@")) {
                XmlNames.readEventChild(fields, name, value);
            }
        });
        programme.add(new Talk(fields, day, room, people));
    }

    /** A person's name is the element's text, or stands in a child beside a biography. */
    private static Fields person(Object element, int line) {
        Map<String, Object> parts =
                element instanceof Map ? JsonTree.object(element) : Map.of(SourceDetails.TEXT, element);
        Fields person = XmlNames.ofAttributes(parts, line);
        parts.forEach((key, value) -> {
            if (!key.startsWith("@")) {
                person.put(key.equals(SourceDetails.TEXT) ? "name" : key, value);
            }
        });
        return person;
    }
}
