package dev.inbounds.cli.internal.inspect;

import dev.inbounds.bench.internal.scoring.Probe;
import dev.inbounds.cli.internal.answer.Answer;
import dev.inbounds.cli.internal.answer.FeasibleRounding;
import dev.inbounds.cli.internal.answer.NoisyFindings;
import dev.inbounds.cli.internal.console.Invocation;
import dev.inbounds.cli.internal.console.Numbers;
import dev.inbounds.cli.internal.console.Table;
import dev.inbounds.cli.internal.options.ProblemArgument;
import dev.inbounds.core.Result;
import dev.inbounds.core.internal.random.SeededStream;
import dev.inbounds.core.internal.region.UnitSet;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.NoisyConstraint;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Variable;
import dev.inbounds.core.solver.Binding;
import dev.inbounds.problems.NamedProblem;
import dev.inbounds.problems.internal.file.ProblemFile;
import dev.inbounds.problems.internal.simulator.Program;
import java.io.PrintStream;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Validate a problem, show its constraints at the start, and observe it once.")
public final class CheckCommand implements Runnable {
    private static final String NOT_OBSERVED = "left to the lab";

    private final PrintStream out;

    @Mixin
    private ProblemArgument argument = new ProblemArgument();

    public CheckCommand(Invocation invocation) {
        this.out = invocation.out();
    }

    @Override
    public void run() {
        NamedProblem named = argument.resolve();
        Problem problem = named.problem();
        boolean isLab = ProblemFile.definesALab(named.definition());
        boolean givesOneNumber = !isLab
                && Program.of(problem).isEmpty()
                && problem.noisyConstraints().isEmpty();
        Probe.Visit visit = argument.naming(() -> Probe.visit(problem, givesOneNumber));
        Result atStart = visit.result();
        double[] start = atStart.x();
        Optional<Outcome> observation =
                isLab ? Optional.empty() : Optional.of(argument.naming(() -> observe(named, atStart)));

        out.println(named.name() + (named.description().isEmpty() ? "" : ": " + named.description()));
        out.println();
        variables(problem, visit.set(), start).print(out, "");
        if (!problem.constraints().isEmpty()) {
            out.println();
            constraints(problem, atStart).print(out, "");
        }
        if (!problem.noisyConstraints().isEmpty()) {
            out.println();
            noisyConstraints(named, start, observation).print(out, "");
            out.println(NoisyFindings.CAUTION);
        }
        out.println();
        Table summary = new Table()
                .row("Goal", problem.sense().name().toLowerCase(Locale.ROOT))
                .row(
                        "One observation",
                        observation.map(one -> Numbers.rounded(one.value())).orElse(NOT_OBSERVED));
        named.mean()
                .ifPresent(mean -> summary.row(Answer.meanLabel(named), Numbers.rounded(mean.applyAsDouble(start))));
        named.optimum().ifPresent(optimum -> summary.row("Known optimum", Numbers.rounded(optimum)));
        summary.print(out, "");
        out.println();
        atStart.notes().forEach(out::println);
        Program.of(problem).ifPresent(program -> program.notes().forEach(out::println));
        out.println(isLab ? "The problem is ready for 'inbounds suggest'." : "The problem is ready to solve.");
    }

    private static Outcome observe(NamedProblem named, Result atStart) {
        double[] start = atStart.x();
        Optional<Program> program = Program.of(named.problem());
        if (program.isEmpty()) {
            return named.problem().noisyConstraints().isEmpty()
                    ? Outcome.of(atStart.estimate().orElseThrow().value())
                    : observeAllOutputs(named.problem(), start);
        }
        try (named) {
            Outcome outcome = program.get().observe(start, new SeededStream(1));
            if (outcome.failure().isPresent()) {
                throw program.get().refusal("The observation at the start failed.");
            }
            return outcome;
        }
    }

    private static Outcome observeAllOutputs(Problem problem, double[] start) {
        Outcome outcome = problem.simulator().orElseThrow().observe(start.clone(), new SeededStream(1));
        outcome.failure().ifPresent(cause -> {
            throw new BadInputException("The observation at the start failed: " + cause
                    + ". Correct the problem, or choose another start.");
        });
        if (outcome.constraints().length != problem.noisyConstraints().size()) {
            throw new BadInputException("The observation at the start gave " + outcome.constraints().length
                    + " values for " + problem.noisyConstraints().size() + " noisy constraints. Give one for each.");
        }
        return outcome;
    }

    private static Table noisyConstraints(NamedProblem named, double[] start, Optional<Outcome> observation) {
        boolean isKnown = !named.noisyMeans().isEmpty();
        Table table =
                new Table().row("Noisy constraint", "Limit", "One observation", isKnown ? Answer.meanLabel(named) : "");
        for (int i = 0; i < named.problem().noisyConstraints().size(); i++) {
            NoisyConstraint constraint = named.problem().noisyConstraints().get(i);
            table.row(
                    constraint.name(),
                    Numbers.exact(constraint.limit()),
                    observation.isEmpty()
                            ? NOT_OBSERVED
                            : Numbers.rounded(observation.get().constraints()[i]),
                    isKnown ? NoisyFindings.against(named.noisyMeans().get(i).applyAsDouble(start), constraint) : "");
        }
        return table;
    }

    private static Table variables(Problem problem, UnitSet set, double[] start) {
        double[] shown = new FeasibleRounding(problem, set).shorten(start);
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
