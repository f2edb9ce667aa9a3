package example;

import org.lectern.Lectern;
import org.lectern.Result;
import org.lectern.Solvers;
import org.lectern.model.Seminar;
import org.lectern.solver.Solver;

/** Schedules three lectures. Two of them want the hall, which only one can have: the best schedule costs 1. */
public final class Workshop {
    private Workshop() {}

    public static void main(String[] args) {
        Seminar seminar = Seminar.builder()
                .slots("morning", "afternoon")
                .room("hall", room -> room.capacity(100).unavailable("afternoon"))
                .room("lab", room -> room.capacity(20))
                .lecturers("Orlova", "Chen")
                .lecture("flows", lecture -> lecture.lecturers("Orlova").audience(80))
                .lecture("cuts", lecture -> lecture.lecturers("Orlova", "Chen").audience(60))
                .lecture("practice", lecture -> lecture.lecturers("Chen"))
                .before("flows", "practice")
                .build();

        Result result = Lectern.solve(seminar);

        result.schedule().orElseThrow().placements().forEach(System.out::println);
        System.out.println(result.status().word() + ", cost " + result.cost().orElseThrow());
        System.out.println("solvers: " + Solvers.installed().all().stream().map(Solver::name).sorted().toList());
    }
}
