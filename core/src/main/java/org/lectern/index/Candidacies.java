package org.lectern.index;

import java.util.List;
import org.lectern.model.Axis;
import org.lectern.model.Seminar;

/** Numbers the pairs of a lecture and one of its candidates. Such a pair settles every attribute but the place. */
public final class Candidacies {
    public final Seminar seminar;
    private final int[] first;
    private final int[] lectures;
    private final int[] lecturers;

    public Candidacies(Seminar seminar) {
        this.seminar = seminar;
        int count = seminar.lectures().size();
        first = new int[count + 1];
        for (int lecture = 0; lecture < count; lecture++) {
            first[lecture + 1] =
                    first[lecture] + seminar.lectures().get(lecture).lecturers().size();
        }
        lectures = new int[first[count]];
        lecturers = new int[first[count]];
        for (int lecture = 0; lecture < count; lecture++) {
            List<String> ids = seminar.lectures().get(lecture).lecturers();
            for (int n = 0; n < ids.size(); n++) {
                lectures[first[lecture] + n] = lecture;
                lecturers[first[lecture] + n] = seminar.indexOf(Axis.LECTURER, ids.get(n));
            }
        }
    }

    public int size() {
        return lectures.length;
    }

    /** Returns a lecture's first candidacy. Its others follow, up to the next lecture's first. */
    public int first(int lecture) {
        return first[lecture];
    }

    /** Returns the number of the pair, or -1 where the lecturer is no candidate. */
    public int of(int lecture, int lecturer) {
        for (int candidacy = first[lecture]; candidacy < first[lecture + 1]; candidacy++) {
            if (lecturers[candidacy] == lecturer) {
                return candidacy;
            }
        }
        return -1;
    }

    /** Returns whether its lecture has no other candidate. */
    public boolean isSole(int candidacy) {
        return first[lectures[candidacy] + 1] - first[lectures[candidacy]] == 1;
    }

    public int lecture(int candidacy) {
        return lectures[candidacy];
    }

    public int lecturer(int candidacy) {
        return lecturers[candidacy];
    }
}
