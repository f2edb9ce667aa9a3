package org.lectern.editor.work;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lectern.model.Placement;

/** The current arrangement, and the changes that can be undone and redone. */
public final class UndoHistory {
    /** What some lectures were before and after a change. */
    record Edit(String label, Arrangement before, Arrangement after) {}

    private static final int MOST_EDITS = 1000;

    final Deque<Edit> done = new ArrayDeque<>();
    final Deque<Edit> undone = new ArrayDeque<>();
    private Arrangement current;

    UndoHistory(Arrangement current) {
        this.current = current;
    }

    public Arrangement current() {
        return current;
    }

    public Optional<String> undoLabel() {
        return Optional.ofNullable(done.peekLast()).map(Edit::label);
    }

    public Optional<String> redoLabel() {
        return Optional.ofNullable(undone.peekLast()).map(Edit::label);
    }

    void change(String label, Arrangement next) {
        if (!next.equals(current)) {
            done.add(new Edit(label, current.differingFrom(next), next.differingFrom(current)));
            if (done.size() > MOST_EDITS) {
                done.removeFirst();
            }
            undone.clear();
            current = next;
        }
    }

    /** Returns this history in the ids of a changed seminar. */
    UndoHistory renamed(UnaryOperator<Placement> renaming) {
        UndoHistory renamed = new UndoHistory(current.renamed(renaming));
        UnaryOperator<Edit> carried =
                edit -> new Edit(edit.label, edit.before.renamed(renaming), edit.after.renamed(renaming));
        done.stream().map(carried).forEach(renamed.done::add);
        undone.stream().map(carried).forEach(renamed.undone::add);
        return renamed;
    }

    void undo() {
        Edit edit = done.pollLast();
        if (edit != null) {
            undone.add(edit);
            current = current.replacing(edit.after, edit.before);
        }
    }

    void redo() {
        Edit edit = undone.pollLast();
        if (edit != null) {
            done.add(edit);
            current = current.replacing(edit.before, edit.after);
        }
    }
}
