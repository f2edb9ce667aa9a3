package org.lectern.editor.session;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lectern.check.Verdict;
import org.lectern.check.Violation;
import org.lectern.io.view.Labels;
import org.lectern.model.Axis;
import org.lectern.model.Seminar;

/** Puts the checker's and the explainer's sentences into times and titles, as the page shows no ids. */
public final class PlainWords {
    private static final Pattern WORD =
            Pattern.compile("(\"[^\"]*\")|(\\b(?:in slot|[Ss]lot|in|to) )?([^\\s\"(]*[^\\s\",.:;)])");

    private PlainWords() {}

    /** Returns the rules that a schedule breaks, of which leaving a lecture unplaced is none. */
    public static Stream<Violation> broken(Verdict verdict) {
        return verdict.violations().stream().filter(broken -> broken.kind() != Violation.Kind.NOT_PLACED);
    }

    public static String of(Seminar seminar, Violation broken) {
        if (broken.kind() == Violation.Kind.DOES_NOT_FIT) {
            return title(seminar, broken.lectures().get(0)) + " runs past a break or the end of the day.";
        }
        // The advice to change the rule is for someone who has the file open.
        return of(seminar, broken.message().replaceFirst(" (Move|Add) a lecture, [^\"]*$", ""), broken.lectures());
    }

    /** An id that is a mere number is taken for a slot's only where the sentence says so. */
    public static String of(Seminar seminar, String message, List<String> lectures) {
        String plain = message;
        for (String id : lectures) {
            plain = plain.replace("\" (" + id + ")", "\"");
        }
        return WORD.matcher(plain).replaceAll(word -> {
            int slot = word.group(1) != null ? -1 : seminar.indexOf(Axis.SLOT, word.group(3));
            String before = Objects.toString(word.group(2), "");
            boolean meant =
                    slot >= 0 && (before.contains("lot") || !word.group(3).matches("[\\d.:]+"));
            return Matcher.quoteReplacement(
                    meant && seminar.start(slot).isPresent()
                            ? before.replaceFirst("^in", "at").replace("slot ", "")
                                    + Labels.slot(seminar, word.group(3))
                            : word.group());
        });
    }

    static String title(Seminar seminar, String lecture) {
        return "\"" + Labels.lecture(seminar, lecture) + "\"";
    }
}
