package org.lectern.editor;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lectern.editor.http.HttpReply;
import org.lectern.editor.http.LoopbackServer;
import org.lectern.editor.session.EditingSession;
import org.lectern.editor.work.WatchedSeminar;
import org.lectern.editor.work.Workspace;
import org.lectern.io.BadInputException;

/** A running editor. It serves its page until it is closed. */
public final class Editor implements AutoCloseable {
    private final LoopbackServer server;
    private final EditingSession session;

    private Editor(LoopbackServer server, EditingSession session) {
        this.server = server;
        this.session = session;
    }

    /** Opens the files and starts to serve, or throws {@link java.net.BindException} where the port is not to be had. */
    public static Editor start(EditorSettings settings) throws BadInputException, IOException {
        Map<String, HttpReply> page = PageFiles.load();
        List<String> notes = new ArrayList<>();
        Workspace work = new Workspace(
                new WatchedSeminar(settings.seminar(), settings.seminarOptions()),
                settings.schedule(),
                settings.scheduleOptions(),
                notes::add);
        LoopbackServer server;
        try {
            server = new LoopbackServer(settings.port());
        } catch (IOException noPort) {
            work.close();
            throw noPort;
        }
        EditingSession session = new EditingSession(work, settings.limits(), settings.timeLimit(), notes);
        synchronized (session) {
            session.solveIfEmpty();
        }
        Routes routes = new Routes(session, page);
        server.serve(routes);
        Thread warming = new Thread(routes::warmUp, "lectern-editor-warm-up");
        warming.setDaemon(true);
        warming.start();
        return new Editor(server, session);
    }

    /** Returns the page's address, with the secret. */
    public URI address() {
        return server.address();
    }

    /** Returns an address that leads to the page once, to hand to a browser. */
    public URI singleUseAddress() {
        return server.singleUseAddress();
    }

    /** Returns the file that Save writes. */
    public Path scheduleFile() {
        return session.work().target();
    }

    /** Returns whether there is work that only the recovery file holds. */
    public boolean hasUnsavedWork() {
        synchronized (session) {
            return session.work().isWorthKeeping();
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
        synchronized (session) {
            session.abandon();
            session.work().close();
        }
    }
}
