package org.lectern.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.numeric.IntList;
import org.lectern.presolve.CompiledSeminar;
import org.lectern.solver.IndexedSeminar;
import org.lectern.solver.Run;
import org.lectern.solver.Terms;

/** A run's seminar and terms as options and resources. It is immutable, and lists no options: there may be billions. */
public final class PackingProblem {
    /** Its general groupings are not in the problem. They are rows of a {@link RuledPacking}. */
    public final CompiledSeminar compiled;

    final IndexedSeminar seminar;
    final Terms terms;
    final RoomClasses roomClasses;
    final OptionDomains domains;
    final ResourceTable resources;
    private final CostScale scale;
    private final boolean[] canMove;
    private final long[] home;

    public PackingProblem(CompiledSeminar compiled, Terms terms) {
        this.compiled = compiled;
        seminar = compiled.domains.indexed;
        if (!Option.canNumber(Math.max(seminar.slots(), Math.max(seminar.rooms(), seminar.lecturers())))) {
            throw new IllegalArgumentException("The seminar has over two million slots, rooms or lecturers.");
        }
        this.terms = terms;
        scale = new CostScale(compiled, terms);
        roomClasses = new RoomClasses(compiled, terms);
        resources = new ResourceTable(compiled, roomClasses, terms, scale);
        domains = new OptionDomains(compiled.domains, roomClasses, resources, terms.maxUnplaced() == 0);
        home = options(terms.previous());
        canMove = new boolean[home.length];
        for (int lecture = 0; lecture < home.length; lecture++) {
            canMove[lecture] = home[lecture] != Option.UNPLACED;
            home[lecture] = canMove[lecture] ? home[lecture] : Option.NONE;
        }
    }

    /** Returns the problem that the solvers of this run share. */
    public static PackingProblem of(Run run) {
        return run.shared(PackingProblem.class, () -> new PackingProblem(CompiledSeminar.of(run), run.terms()));
    }

    public int lectures() {
        return seminar.lectures();
    }

    public int resources() {
        return resources.count();
    }

    public int roomClasses() {
        return roomClasses.count();
    }

    /** Returns a number of options that the lectures together do not exceed. */
    public long mostOptions() {
        long options = 0;
        for (int lecture = 0; lecture < lectures(); lecture++) {
            for (boolean starts : domains.canStart[lecture]) {
                options += starts ? (long) domains.candidates[lecture].length * domains.roomClasses[lecture].length : 0;
            }
        }
        return options + lectures();
    }

    public CostScale scale() {
        return scale;
    }

    /** Returns whether the earlier schedule has this lecture, so that all options but its home are moves. */
    boolean canMove(int lecture) {
        return canMove[lecture];
    }

    /** Returns the option that keeps a lecture where it was, or none where that is no longer allowed. */
    long home(int lecture) {
        return home[lecture];
    }

    /** Returns an option's cost in fixed point. */
    long cost(int lecture, long option) {
        if (option == Option.UNPLACED) {
            return scale.scaled(terms.unplacedCost());
        }
        int room = roomClasses.room(Option.roomClass(option), 0);
        long units = seminar.cost(lecture, Option.lecturer(option), room, Option.slot(option));
        return scale.scaled(isMove(lecture, option) ? units + terms.moveCost() : units);
    }

    /** Adds the resources that an option uses, each once. */
    void addUses(int lecture, long option, IntList uses) {
        int counted = resources.unplaced;
        if (option != Option.UNPLACED) {
            resources.addUses(lecture, Option.lecturer(option), Option.roomClass(option), Option.slot(option), uses);
            counted = isMove(lecture, option) ? resources.moves : ResourceTable.ABSENT;
        }
        if (counted != ResourceTable.ABSENT) {
            uses.add(counted);
        }
    }

    /** Returns each resource's capacity less what one option for each lecture uses of it. */
    public int[] roomLeft(long[] options) {
        int[] room = resources.capacity.clone();
        IntList uses = new IntList(8 * options.length);
        for (int lecture = 0; lecture < options.length; lecture++) {
            addUses(lecture, options[lecture], uses);
        }
        for (int use = 0; use < uses.size(); use++) {
            room[uses.get(use)]--;
        }
        return room;
    }

    /** Returns the ids of these lectures and of the fixed ones, whose hold on resources any proof may have used. */
    List<String> blame(boolean[] lectures) {
        List<String> ids = new ArrayList<>();
        for (int lecture = 0; lecture < lectures.length; lecture++) {
            if (lectures[lecture] || domains.fixed[lecture] != Option.NONE) {
                ids.add(seminar.seminar().lectures().get(lecture).id());
            }
        }
        return ids;
    }

    private boolean isMove(int lecture, long option) {
        return canMove[lecture] && option != home[lecture];
    }

    /** Returns each lecture's option in a schedule: none where the seminar does not allow its placement. */
    public long[] options(Schedule schedule) {
        long[] options = new long[lectures()];
        Arrays.fill(options, Option.UNPLACED);
        for (Placement placement : schedule.placements()) {
            int lecture = seminar.seminar().indexOf(Axis.LECTURE, placement.lecture());
            if (lecture >= 0 && options[lecture] == Option.UNPLACED) {
                options[lecture] = option(lecture, placement);
            }
        }
        return options;
    }

    private long option(int lecture, Placement placement) {
        int lecturer = seminar.seminar().indexOf(Axis.LECTURER, placement.lecturer());
        int room = seminar.seminar().indexOf(Axis.ROOM, placement.room());
        int slot = seminar.seminar().indexOf(Axis.SLOT, placement.slot());
        boolean allowed = lecturer >= 0
                && room >= 0
                && slot >= 0
                && domains.allows(lecture, lecturer, roomClasses.of(room), slot);
        return allowed ? Option.of(lecturer, roomClasses.of(room), slot) : Option.NONE;
    }

    /** Returns the schedule of one option for each lecture, with each room class's lectures dealt to its rooms. */
    public Schedule schedule(long[] options) {
        long[] byStart = new long[options.length];
        for (int lecture = 0; lecture < options.length; lecture++) {
            byStart[lecture] = ((long) Option.slot(options[lecture]) << Integer.SIZE) | lecture;
        }
        if (roomClasses.count() < seminar.rooms()) {
            Arrays.sort(byStart);
        }
        int[] freeFrom = new int[seminar.rooms()];
        List<Placement> placements = new ArrayList<>(options.length);
        for (long entry : byStart) {
            int lecture = (int) entry;
            long option = options[lecture];
            if (option != Option.UNPLACED) {
                int room = freeRoom(Option.roomClass(option), Option.slot(option), freeFrom);
                freeFrom[room] = resources.roomUntil.of(lecture, Option.slot(option));
                placements.add(seminar.placement(lecture, Option.lecturer(option), room, Option.slot(option)));
            }
        }
        return Schedule.of(placements);
    }

    private int freeRoom(int roomClass, int slot, int[] freeFrom) {
        int nth = 0;
        while (nth < roomClasses.size(roomClass) - 1 && freeFrom[roomClasses.room(roomClass, nth)] > slot) {
            nth++;
        }
        return roomClasses.room(roomClass, nth);
    }
}
