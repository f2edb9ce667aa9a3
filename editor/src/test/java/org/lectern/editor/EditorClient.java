package org.lectern.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.lectern.io.json.JsonTree;

/** Talks to an editor as its page does. */
final class EditorClient {
    record RawReply(int status, String head, String body) {}

    private final URI address;

    EditorClient(Editor editor) {
        address = editor.address();
    }

    /** Sends a request as it is written, which no HTTP client would for a foreign Host. */
    RawReply raw(String method, String path, String headers, String body) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream()
                    .write((method + " " + path + " HTTP/1.0\r\n" + headers + "Content-Length: " + body.length()
                                    + "\r\n\r\n" + body)
                            .getBytes(StandardCharsets.UTF_8));
            String[] reply =
                    new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\r\n\r\n", 2);
            return new RawReply(Integer.parseInt(reply[0].substring(9, 12)), reply[0], reply[1]);
        }
    }

    String ownHost() {
        return "Host: " + address.getAuthority() + "\r\n";
    }

    RawReply get(String route) throws IOException {
        return raw("GET", address.getPath() + route, ownHost(), "");
    }

    RawReply post(String route, String form) throws IOException {
        return raw("POST", address.getPath() + route, ownHost(), form);
    }

    /** Returns a reply in which every number and truth value is text. */
    Map<?, ?> json(String route) throws IOException {
        return (Map<?, ?>) asText(JsonTree.objectIn(get(route).body()).orElseThrow());
    }

    private static Object asText(Object tree) {
        if (tree instanceof Map<?, ?> map) {
            return map.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, one -> asText(one.getValue())));
        }
        return tree instanceof List<?> list
                ? list.stream().map(EditorClient::asText).toList()
                : tree.toString();
    }

    /** Returns the state once no solve runs. */
    Map<?, ?> state() throws IOException {
        while (true) {
            Map<?, ?> state = json("state");
            if (!state.containsKey("solve")) {
                return state;
            }
            LockSupport.parkNanos(20_000_000);
        }
    }

    Map<?, ?> act(String route, String form) throws IOException {
        RawReply reply = post(route, "revision=" + state().get("revision") + "&" + form);
        assertEquals(200, reply.status(), reply.body());
        return state();
    }
}
