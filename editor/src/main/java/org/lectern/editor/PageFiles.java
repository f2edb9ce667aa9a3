package org.lectern.editor;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lectern.editor.http.HttpReply;
import org.lectern.io.view.Palette;

/** The files of the page, read from the jar once. A request picks among them, and never names a path. */
final class PageFiles {
    private static final List<String> SCRIPTS = List.of(
            "main",
            "api",
            "banner",
            "carry",
            "dom",
            "geometry",
            "grid",
            "keys",
            "panel",
            "places",
            "pointer",
            "publish",
            "search",
            "sessions",
            "sheet",
            "store",
            "weeks");

    private PageFiles() {}

    /** Returns the reply to each route. */
    static Map<String, HttpReply> load() throws IOException {
        Map<String, HttpReply> replies = new HashMap<>();
        replies.put("GET ", reply("text/html", read("index.html")));
        replies.put("GET icon.svg", reply("image/svg+xml", read("icon.svg")));
        replies.put(
                "GET editor.css",
                reply("text/css", Palette.css() + read("frame.css") + read("banner.css") + read("grid.css")));
        for (String script : SCRIPTS) {
            replies.put("GET " + script + ".js", reply("text/javascript", read(script + ".js")));
        }
        return replies;
    }

    private static HttpReply reply(String type, String text) {
        return new HttpReply(200, type + "; charset=utf-8", text.getBytes(StandardCharsets.UTF_8));
    }

    private static String read(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(PageFiles.class.getResourceAsStream("page/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
