package org.lectern.io.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.io.json.JsonTree;
import org.lectern.io.text.TerminalText;
import org.lectern.model.Lecture;

/** What a lecture's details say to its audience. It is all text, whatever markup it holds. */
public record Abstract(List<String> paragraphs, List<WebLink> links) {
    /** A link to show. It has an address only where that is http or https, and so safe to follow. */
    public record WebLink(String label, @Nullable String address) {}

    private static final Pattern WEB_ADDRESS = Pattern.compile("(?i)https?://[^\\s\\p{Cntrl}]+");

    private static final Pattern MARKUP =
            Pattern.compile("</(p|div|ul|ol|li|h\\d|a|em|strong|b|i|u|sub|sup|span|code)>|<br ?/?>|^<p>");

    public static @Nullable Abstract of(Lecture lecture) {
        Map<String, Object> details = lecture.details();
        List<String> paragraphs = Stream.of("subtitle", "abstract", "description")
                .map(key -> JsonTree.text(details.get(key)))
                .distinct()
                .flatMap(text ->
                        Stream.of(TerminalText.clean(withoutLayout(text)).split("\\n\\s*\\n")))
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .toList();
        List<WebLink> links = Stream.of("url", "links", "attachments")
                .flatMap(key -> JsonTree.items(details.get(key)).stream())
                .flatMap(item -> link(item).stream())
                .distinct()
                .toList();
        return paragraphs.isEmpty() && links.isEmpty() ? null : new Abstract(paragraphs, links);
    }

    /** Platforms let some HTML into a text. Its layout becomes line breaks, and any other tag stays to be seen. */
    private static String withoutLayout(String text) {
        if (!text.contains("<") || !MARKUP.matcher(text).find()) {
            return text;
        }
        return (text.matches("(?s)<(p|ul|ol|h\\d)>.*") ? text.replaceAll("\\s+", " ") : text)
                .replaceAll("<a href=\"([^\"<>]*)\"[^<>]*>([^<>]*)</a>", "$2 ($1)")
                .replaceAll("(?<!\\S)(\\S+) \\(\\1\\)", "$1")
                .replaceAll(" ?</?(p|div|ul|ol|h\\d|pre|blockquote)( [^<>]*=[^<>]*)?> ?", "\n\n")
                .replaceAll(" ?<li>\\s*", "\n- ")
                .replaceAll(" ?<br ?/?> ?", "\n")
                .replaceAll("</?(em|strong|b|i|u|sub|sup|span|code)( [^<>]*=[^<>]*)?>|</li>", "")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&#39;", "'")
                .replace("&nbsp;", " ")
                .replace("&amp;", "&");
    }

    private static Optional<WebLink> link(Object item) {
        Map<String, Object> parts = JsonTree.object(item);
        String address =
                JsonTree.text(item instanceof Map ? parts.getOrDefault("url", parts.getOrDefault("href", "")) : item);
        String title = JsonTree.text(parts.get("title"));
        boolean followed = WEB_ADDRESS.matcher(address).matches();
        String label = Labels.line(
                title.isEmpty() || title.equals(address) ? address : followed ? title : title + " " + address);
        return label.isEmpty() ? Optional.empty() : Optional.of(new WebLink(label, followed ? address : null));
    }
}
