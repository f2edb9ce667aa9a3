package org.lectern.editor;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.editor.http.HttpCall;
import org.lectern.editor.http.HttpRefusal;
import org.lectern.editor.http.HttpReply;
import org.lectern.editor.json.PageJson;
import org.lectern.editor.session.Drop;
import org.lectern.editor.session.EditingSession;
import org.lectern.editor.view.PlaceRatings;
import org.lectern.editor.view.SeminarView;
import org.lectern.editor.view.SessionView;
import org.lectern.io.Session;
import org.lectern.io.session.Chairs;
import org.lectern.io.view.Labels;
import org.lectern.model.Axis;
import org.lectern.model.Placement;

/** Turns the page's requests into calls of the session. Every change is answered with the new state. */
final class Routes implements Function<HttpCall, HttpReply> {
    private static final int LECTURES_TO_WARM_UP = 8;

    private final EditingSession session;
    private final Map<String, HttpReply> page;
    private @Nullable PlaceRatings ratings;

    Routes(EditingSession session, Map<String, HttpReply> page) {
        this.session = session;
        this.page = page;
    }

    @Override
    public HttpReply apply(HttpCall call) {
        HttpReply file = page.get(call.route());
        if (file != null) {
            return file;
        }
        synchronized (session) {
            return switch (call.route()) {
                case "GET state" -> {
                    session.refresh();
                    yield isCurrent(call) && session.solve().isEmpty() ? HttpReply.text(204, "") : state(call);
                }
                case "GET places" ->
                    json(ratings().of(session.current().in(session.seminar()), position(current(call), Axis.LECTURE)));
                case "GET preview" -> json(new SessionView(session).preview(drop(current(call))));
                case "GET download" -> Downloads.reply(call, session.work());
                case "GET outputs" -> json(Downloads.offered(session.work()));
                case "POST take-in" -> act(current(call), session::takeIn);
                case "GET chairs" -> json(freeChairs(sessionOf(current(call))));
                case "POST session" -> edit(call, () -> change(sessionOf(call), call));
                case "POST stop" -> act(call, session::stop);
                case "POST dismiss" -> act(current(call), session::dismiss);
                case "POST accept" -> act(current(call), session::accept);
                case "POST save" -> act(call, session::save);
                case "POST drop" -> edit(call, () -> session.drop(drop(call)));
                case "POST unplace" -> edit(call, () -> session.unplace(id(call, Axis.LECTURE)));
                case "POST pin" -> edit(call, () -> session.togglePin(id(call, Axis.LECTURE)));
                case "POST undo" -> edit(call, session::undo);
                case "POST redo" -> edit(call, session::redo);
                case "POST make-room" -> edit(call, () -> session.makeRoom(id(call, Axis.LECTURE)));
                case "POST improve" -> edit(call, session::improve);
                case "POST replan" -> edit(call, session::replan);
                default -> throw new HttpRefusal(404, "There is no such request.");
            };
        }
    }

    /** Rates some lectures for nobody, so that the code is compiled before the user picks one up. */
    void warmUp() {
        for (int lecture = 0; lecture < LECTURES_TO_WARM_UP; lecture++) {
            synchronized (session) {
                if (lecture < session.seminar().lectures().size()) {
                    PageJson.write(ratings().of(session.current().in(session.seminar()), lecture));
                }
            }
        }
    }

    private PlaceRatings ratings() {
        if (ratings == null || !ratings.isFor(session.seminar())) {
            ratings = new PlaceRatings(session.seminar());
        }
        return ratings;
    }

    private HttpReply edit(HttpCall call, Runnable action) {
        if (session.solve().isPresent() || session.proposal().isPresent()) {
            throw new HttpRefusal(409, "Stop the solver, or accept or discard its proposal, first.");
        }
        return act(current(call), action);
    }

    private HttpReply act(HttpCall call, Runnable action) {
        action.run();
        return state(call);
    }

    /** The seminar goes along where the page does not have this edition of it. */
    private HttpReply state(HttpCall call) {
        Map<String, Object> state = new SessionView(session).state();
        if (!call.has("edition")
                || call.number("edition", Integer.MAX_VALUE)
                        != session.work().source().edition()) {
            state.put("seminar", SeminarView.of(session.seminar()));
        }
        return json(state);
    }

    private boolean isCurrent(HttpCall call) {
        return call.has("revision") && call.number("revision", Integer.MAX_VALUE) == session.revision();
    }

    /** Positions mean nothing, and an edit is not what the user meant, once the state is another than the page shows. */
    private HttpCall current(HttpCall call) {
        if (!isCurrent(call)) {
            throw new HttpRefusal(409, "The timetable had changed meanwhile, so that was not done.");
        }
        return call;
    }

    private Drop drop(HttpCall call) {
        List<String> lectures = session.seminar().ids(Axis.LECTURE);
        Placement to = new Placement(
                id(call, Axis.LECTURE), id(call, Axis.LECTURER), id(call, Axis.ROOM), id(call, Axis.SLOT));
        return new Drop(
                to, call.has("swap") ? lectures.get(call.number("swap", lectures.size())) : null, call.has("whole"));
    }

    private Session sessionOf(HttpCall call) {
        return session.current()
                .sessionOf(id(call, Axis.LECTURE), session.seminar())
                .orElseThrow(() -> new HttpRefusal(400, "That lecture is in no session."));
    }

    private List<String> freeChairs(Session one) {
        return Chairs.free(session.current().timetable(session.seminar()), one);
    }

    private void change(Session one, HttpCall call) {
        String title = call.fields().get("title");
        session.replace(
                one,
                title == null
                        ? one.withChair(call.oneOf("chair", freeChairs(one)))
                        : one.withTitle(Labels.line(title)));
    }

    private int position(HttpCall call, Axis axis) {
        return call.number(axis.word(), session.seminar().ids(axis).size());
    }

    private String id(HttpCall call, Axis axis) {
        return session.seminar().ids(axis).get(position(call, axis));
    }

    private static HttpReply json(Object tree) {
        return new HttpReply(200, "application/json", PageJson.write(tree));
    }
}
