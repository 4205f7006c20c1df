package dev.inbounds.cli;

import dev.inbounds.bench.internal.scoring.Probe;
import dev.inbounds.core.Result;
import dev.inbounds.core.internal.random.SeededStream;
import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Variable;
import dev.inbounds.core.solver.Binding;
import dev.inbounds.problems.NamedProblem;
import dev.inbounds.problems.internal.simulator.Program;
import java.io.PrintStream;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Validate a problem, show its constraints at the start, and observe it once.")
final class CheckCommand implements Runnable {
    private final PrintStream out;

    @Mixin
    private ProblemArgument argument = new ProblemArgument();

    CheckCommand(Invocation invocation) {
        this.out = invocation.out();
    }

    @Override
    public void run() {
        NamedProblem named = argument.resolve();
        Problem problem = named.problem();
        Result atStart = argument.naming(() -> Probe.atStart(problem));
        double[] start = atStart.x();
        double observation = argument.naming(() -> observe(named, start));

        out.println(named.name() + (named.description().isEmpty() ? "" : ": " + named.description()));
        out.println();
        variables(problem, start).print(out, "");
        if (!problem.constraints().isEmpty()) {
            out.println();
            constraints(problem, atStart).print(out, "");
        }
        out.println();
        Table summary = new Table()
                .row("Goal", problem.sense().name().toLowerCase(Locale.ROOT))
                .row("One observation", Numbers.rounded(observation));
        named.mean()
                .ifPresent(mean -> summary.row(Answer.meanLabel(named), Numbers.rounded(mean.applyAsDouble(start))));
        named.optimum().ifPresent(optimum -> summary.row("Known optimum", Numbers.rounded(optimum)));
        summary.print(out, "");
        out.println();
        atStart.notes().forEach(out::println);
        Program.of(problem).ifPresent(program -> program.notes().forEach(out::println));
        out.println("The problem is ready to solve.");
    }

    private static double observe(NamedProblem named, double[] start) {
        Optional<Program> program = Program.of(named.problem());
        if (program.isEmpty()) {
            return Probe.observeStart(named.problem());
        }
        try (named) {
            Outcome outcome = program.get().observe(start, new SeededStream(1));
            if (outcome.failure().isPresent()) {
                throw program.get().refusal("The observation at the start failed.");
            }
            return outcome.value();
        }
    }

    private static Table variables(Problem problem, double[] start) {
        double[] shown = FeasibleRounding.shorten(problem, start);
        Table table = new Table().row("Variable", "Lower", "Upper", "Start");
        for (int j = 0; j < start.length; j++) {
            Variable variable = problem.variables().get(j);
            boolean given = variable.start().isPresent();
            String text;
            if (given && variable.start().getAsDouble() == start[j]) {
                text = Numbers.exact(start[j]);
            } else {
                text = Numbers.exact(shown[j])
                        + (given
                                ? " (moved from "
                                        + Numbers.exact(variable.start().getAsDouble()) + ")"
                                : " (chosen)");
            }
            table.row(variable.name(), Numbers.exact(variable.lower()), Numbers.exact(variable.upper()), text);
        }
        return table;
    }

    private static Table constraints(Problem problem, Result atStart) {
        Table table = new Table().row("Constraint", "At the start");
        for (Constraint constraint : problem.constraints()) {
            double room = -constraint.value(atStart.x());
            boolean equality = atStart.binding().stream()
                    .anyMatch(b -> b.kind() == Binding.Kind.EQUALITY && b.name().equals(constraint.name()));
            String state = room > 0 ? "met, with " + Numbers.rounded(room) + " to spare" : "met, at its limit";
            table.row(constraint.name(), equality ? "met (an equality)" : state);
        }
        return table;
    }
}
