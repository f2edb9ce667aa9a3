package org.lectern.study;

import java.util.Map;
import org.lectern.Request;
import org.lectern.RequestException;
import org.lectern.Solvers;
import org.lectern.engine.Engine;
import org.lectern.solver.Solver;

/** A solver with its options, under the name that was typed, such as {@code exact:width=8}. */
public record ConfiguredSolver(String name, Solver solver, Map<String, String> options) {
    /** Reads {@code SOLVER:NAME=VALUE}, or throws a {@link RequestException} that says what is wrong with it. */
    public static ConfiguredSolver parse(String text, Solvers solvers) {
        ColonSyntax spec = ColonSyntax.parse(text);
        if (spec.words().size() > 1 || text.chars().anyMatch(Character::isISOControl)) {
            throw new RequestException(
                    "A solver's options are written SOLVER:NAME=VALUE:NAME=VALUE, not \"" + text + "\".");
        }
        Solver solver = solvers.named(spec.words().get(0));
        Engine.checkOptions(solver, spec.options());
        return new ConfiguredSolver(text, solver, spec.options());
    }

    /** Sets a request's solver and options. */
    public Request applyTo(Request request) {
        options.forEach(request::option);
        return request.solver(solver);
    }
}
