package org.lectern.io.frab;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.lectern.io.json.JsonTree;
import org.lectern.io.publication.SourceDetails;
import org.lectern.json.JsonObject;

/** Writes maps as XML elements, the reverse of {@link XmlCursor#element}. */
final class XmlOutput {
    /** The target of the processing instruction that carries, as JSON, what the schema has no element for. */
    static final String INSTRUCTION = "lectern";

    private static final Pattern NAME = Pattern.compile("@?[\\p{Alpha}_][\\w.:-]*");
    private static final Pattern FORBIDDEN = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF\\p{Cs}]");

    private final XMLStreamWriter xml;

    private XmlOutput(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static void write(String root, Map<String, Object> content, Map<String, Object> rest, Writer out)
            throws IOException {
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            xml.writeStartDocument("UTF-8", "1.0");
            new XmlOutput(xml).element(root, content, 0);
            if (!rest.isEmpty()) {
                xml.writeCharacters("\n");
                xml.writeProcessingInstruction(
                        INSTRUCTION, allowed(JsonObject.value(rest)).replace(">", "\\u003e"));
            }
            xml.writeCharacters("\n");
            xml.flush();
        } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getMessage(), e);
        }
    }

    private void element(String name, Object value, int depth) throws XMLStreamException {
        Map<String, Object> parts = value instanceof Map ? JsonTree.object(value) : Map.of(SourceDetails.TEXT, value);
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeStartElement(name);
        List<String> keys =
                parts.keySet().stream().filter(NAME.asMatchPredicate()).toList();
        for (String key : keys) {
            if (key.startsWith("@")) {
                xml.writeAttribute(key.substring(1), allowed(JsonTree.text(parts.get(key))));
            }
        }
        text(parts.getOrDefault(SourceDetails.TEXT, "").toString());
        boolean hasChildren = false;
        for (String key : keys) {
            for (Object child : key.startsWith("@") ? List.of() : JsonTree.items(parts.get(key))) {
                element(key, child, depth + 1);
                hasChildren = true;
            }
        }
        boolean isList = keys.stream().anyMatch(key -> parts.get(key) instanceof List);
        xml.writeCharacters(hasChildren || isList ? "\n" + "  ".repeat(depth) : "");
        xml.writeEndElement();
    }

    /** A reader turns a bare carriage return into a line feed. */
    private void text(String text) throws XMLStreamException {
        String[] parts = allowed(text).split("\r", -1);
        for (int n = 0; n < parts.length; n++) {
            if (n > 0) {
                xml.writeEntityRef("#13");
            }
            xml.writeCharacters(parts[n]);
        }
    }

    private static String allowed(String text) {
        return FORBIDDEN.matcher(text).replaceAll("");
    }
}
