package org.lectern.io.frab;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.lectern.io.BadInputException;
import org.lectern.io.Limits;
import org.lectern.io.publication.SourceDetails;
import org.lectern.io.source.InputProblems;

/** Steps through elements under Lectern's limits, with document types and outside entities off. */
final class XmlCursor {
    private static final String NO_DOCUMENT_TYPE =
            "Lectern reads no document type (<!DOCTYPE>) and no entities, and a programme needs none. Remove it.";

    /** Markup that was left unescaped in these is read as their text. */
    private static final Set<String> PROSE = Set.of("title", "subtitle", "abstract", "description", "biography");

    private final Programme programme;
    private final XmlInput input;
    private final XMLStreamReader xml;
    // The parser keeps every name that it meets.
    private final Set<String> names = new HashSet<>();
    /** The names of the open elements, and under each that of its last child. */
    private final List<String> path = new ArrayList<>(List.of(""));

    private int depth;
    private int elements;
    private String instruction = "";

    XmlCursor(Programme programme, XmlInput input) throws BadInputException {
        this.programme = programme;
        this.input = input;
        if (input.hasDocumentType()) {
            throw programme.refusal(0, NO_DOCUMENT_TYPE);
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            xml = factory.createXMLStreamReader(input);
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    /** Moves to the next child of the current element, or else to that element's end. */
    boolean nextChild() throws BadInputException {
        do {
            next();
        } while (!xml.isStartElement() && !xml.isEndElement() && xml.getEventType() != XMLStreamConstants.END_DOCUMENT);
        return xml.isStartElement();
    }

    String name() {
        return xml.getLocalName();
    }

    int line() {
        return xml.getLocation().getLineNumber();
    }

    /** Returns the attributes, each under {@code @name}. */
    Map<String, Object> attributes() {
        Map<String, Object> attributes = new LinkedHashMap<>();
        for (int n = 0; n < xml.getAttributeCount(); n++) {
            attributes.put("@" + xml.getAttributeLocalName(n), xml.getAttributeValue(n));
        }
        return attributes;
    }

    /** Consumes the element, and returns it as {@link SourceDetails} holds one. Children of one name become a list. */
    Object element() throws BadInputException {
        Map<String, Object> parts = attributes();
        Map<String, List<Object>> children = new LinkedHashMap<>();
        StringBuilder text = new StringBuilder();
        if (++elements > Limits.LIST_ITEMS) {
            throw programme.refusal(line(), InputProblems.pastLimit(Limits.LIST_ITEMS, "elements"));
        }
        boolean prose = PROSE.contains(name());
        for (int level = depth; depth >= level; ) {
            next();
            if (xml.isStartElement() && !prose) {
                children.computeIfAbsent(name(), unused -> new ArrayList<>()).add(element());
            } else if (xml.isCharacters()) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                if (text.length() > Limits.TEXT_LENGTH) {
                    throw programme.refusal(line(), XmlInput.TOO_LONG);
                }
            }
        }
        children.forEach((name, values) -> parts.put(name, values.size() == 1 ? values.get(0) : values));
        if (!parts.isEmpty() && !text.toString().isBlank()) {
            parts.put(SourceDetails.TEXT, text.toString());
        }
        return parts.isEmpty() ? text.toString() : parts;
    }

    /** Returns the text of Lectern's own processing instruction, if one has been passed. */
    String instruction() {
        return instruction;
    }

    private void next() throws BadInputException {
        input.renew();
        try {
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> enter();
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.PROCESSING_INSTRUCTION -> {
                    count(xml.getPITarget());
                    instruction = xml.getPITarget().equals(XmlOutput.INSTRUCTION) ? xml.getPIData() : instruction;
                }
                case XMLStreamConstants.DTD -> throw programme.refusal(line(), NO_DOCUMENT_TYPE);
                default -> {}
            }
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    private void enter() throws BadInputException {
        if (++depth > Limits.NESTING) {
            throw programme.refusal(line(), InputProblems.pastLimit(Limits.NESTING, "levels of nesting"));
        }
        count(name());
        programme.shape.saw(path.get(depth - 1), path.size() > depth ? path.get(depth) : "", name());
        path.subList(depth, path.size()).clear();
        path.add(name());
        for (int n = 0; n < xml.getAttributeCount(); n++) {
            count(xml.getAttributeName(n).toString());
            programme.shape.saw(
                    name(), n == 0 ? "" : "@" + xml.getAttributeLocalName(n - 1), "@" + xml.getAttributeLocalName(n));
        }
    }

    private void count(String name) throws BadInputException {
        if (names.add(name)) {
            programme.checkCount(names.size(), "different names of elements and attributes", line());
        }
    }

    private BadInputException malformed(XMLStreamException failure) {
        int line = failure.getLocation() == null ? 0 : failure.getLocation().getLineNumber();
        if (input.isOverdrawn()) {
            return programme.refusal(line, XmlInput.TOO_LONG);
        }
        if (names.isEmpty()) {
            return programme.refusal(
                    line,
                    "this is not XML, which starts with <?xml or a tag. Give the file the extension of its format.");
        }
        if (input.hasEnded() && depth > 0) {
            return programme.refusal(line, "the file ends before the XML does, so it is cut off. Fetch it again.");
        }
        // The parser's message starts with the place once more.
        String cause = String.valueOf(failure.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
        return programme.refusal(
                line, "this is not valid XML. " + cause.replaceAll("\\s+", " ").strip());
    }
}
