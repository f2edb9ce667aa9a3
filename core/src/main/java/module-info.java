import org.jspecify.annotations.NullMarked;

/** The seminar model, the checker and the solver interface. */
@NullMarked
module org.lectern.core {
    requires org.slf4j;
    requires static transitive org.jspecify;

    exports org.lectern;
    exports org.lectern.check;
    exports org.lectern.conformance;
    exports org.lectern.engine to
            org.lectern.study;
    exports org.lectern.generate;
    exports org.lectern.index to
            org.lectern.relaxation,
            org.lectern.heuristic,
            org.lectern.exact,
            org.lectern.io,
            org.lectern.editor,
            org.lectern.cli;
    exports org.lectern.json to
            org.lectern.io;
    exports org.lectern.linear to
            org.lectern.relaxation,
            org.lectern.exact,
            org.lectern.io;
    exports org.lectern.model;
    exports org.lectern.rule to
            org.lectern.relaxation,
            org.lectern.heuristic,
            org.lectern.exact,
            org.lectern.io,
            org.lectern.editor,
            org.lectern.cli;
    exports org.lectern.solver;
    exports org.lectern.presolve to
            org.lectern.relaxation,
            org.lectern.heuristic,
            org.lectern.exact,
            org.lectern.editor;
    exports org.lectern.state to
            org.lectern.relaxation,
            org.lectern.heuristic,
            org.lectern.editor;
    exports org.lectern.text to
            org.lectern.study,
            org.lectern.editor,
            org.lectern.flow,
            org.lectern.heuristic,
            org.lectern.io,
            org.lectern.cli;
    exports org.lectern.numeric to
            org.lectern.flow,
            org.lectern.relaxation,
            org.lectern.heuristic,
            org.lectern.exact,
            org.lectern.io;

    uses org.lectern.solver.Solver;
}
