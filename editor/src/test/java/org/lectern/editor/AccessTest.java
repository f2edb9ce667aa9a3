package org.lectern.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccessTest {
    private Editor editor;
    private EditorClient client;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        editor = new EditorFixture(folder).start();
        client = new EditorClient(editor);
    }

    @AfterEach
    void stop() throws IOException {
        editor.close();
    }

    @Test
    void thePageComesWithItsPolicy() throws IOException {
        assertEquals("127.0.0.1", editor.address().getHost());
        assertEquals(200, client.get("").status());
        assertTrue(client.get("").head().contains("default-src 'none'; script-src 'self'"));
    }

    @Test
    void aRequestWithoutTheSecretIsRefused() throws IOException {
        String secret = editor.address().getPath();
        for (String path :
                List.of("/", "/state", secret.substring(0, 32) + "/state", "/" + "0".repeat(32) + "/state")) {
            assertEquals(403, client.raw("GET", path, client.ownHost(), "").status(), path);
        }
    }

    @Test
    void aForeignHostOrOriginIsRefused() throws IOException {
        String own = client.ownHost();
        for (String headers : List.of(
                "",
                "Host: example.invalid:" + editor.address().getPort() + "\r\n",
                own + "Origin: http://example.invalid\r\n",
                own + "Origin: null\r\n",
                own + "Origin: http://127.0.0.1\r\n")) {
            assertEquals(
                    403,
                    client.raw("POST", editor.address().getPath() + "save", headers, "")
                            .status(),
                    headers);
        }
    }

    @Test
    void theLimitsHoldForPublishingAndSessionsToo() throws IOException {
        for (String route : List.of(
                "GET outputs", "GET chairs", "GET download", "GET publish.js", "POST session", "POST take-in")) {
            String[] words = route.split(" ", 2);
            String path = editor.address().getPath() + words[1];
            assertEquals(
                    403,
                    client.raw(words[0], "/" + words[1], client.ownHost(), "").status(),
                    route);
            assertEquals(
                    403,
                    client.raw(words[0], path, client.ownHost() + "Origin: null\r\n", "")
                            .status(),
                    route);
        }
    }

    @Test
    void theAddressForTheBrowserWorksOnce() throws IOException {
        String path = editor.singleUseAddress().getPath();
        assertTrue(client.raw("GET", path, client.ownHost(), "")
                .head()
                .contains(editor.address().getPath()));
        assertEquals(403, client.raw("GET", path, client.ownHost(), "").status());
    }

    @Test
    void badRequestsAreRefusedAndChangeNothing() throws IOException {
        Map<?, ?> before = client.state();
        assertEquals(413, client.post("pin", "x".repeat(5000)).status());
        assertEquals(404, client.get("../days.json").status());
        assertEquals(404, client.get("undo").status());
        assertEquals(400, client.get("download?ending=days.json").status());
        assertEquals(400, client.get("download?ending=.ics&since=days.json").status());
        assertEquals(400, client.get("download?ending=.ics&each=..").status());
        assertEquals(400, client.post("session", "revision=0&lecture=4&title=x").status());
        assertEquals(409, client.post("take-in", "revision=7").status());
        assertEquals(400, client.post("pin", "revision=0&lecture=4").status());
        assertEquals(400, client.post("pin", "revision=0&lecture=%zz").status());
        assertEquals(409, client.post("pin", "revision=7&lecture=0").status());
        assertEquals(before, client.state());
    }
}
