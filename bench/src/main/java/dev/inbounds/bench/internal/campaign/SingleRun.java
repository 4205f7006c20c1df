package dev.inbounds.bench.internal.campaign;

import dev.inbounds.bench.internal.scoring.Audit;
import dev.inbounds.bench.internal.scoring.Checkpoints;
import dev.inbounds.bench.internal.scoring.Violation;
import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.internal.kushner.Stationarity;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.io.internal.results.PathRow;
import dev.inbounds.io.internal.results.RunKey;
import dev.inbounds.io.internal.results.RunRow;
import dev.inbounds.problems.NamedProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One run, as a pure function of its description and its problem, the time taken aside. */
final class SingleRun {
    private static final double NANOS_PER_SECOND = 1e9;

    private SingleRun() {}

    /** Runs and scores. Whatever a run throws, even for want of memory, it comes back as failed, with its cause. */
    static Outcome execute(RunSpec spec, NamedProblem named, Heartbeat heartbeat) {
        long began = System.nanoTime();
        try {
            return spec.obstacle(named.problem())
                    .map(reason -> Outcome.of(RunRow.skipped(spec.key(), reason)))
                    .orElseGet(() -> solve(spec, named, heartbeat));
        } catch (Throwable e) {
            String cause = e instanceof BadInputException ? String.valueOf(e.getMessage()) : e.toString();
            double seconds = (double) (System.nanoTime() - began) / NANOS_PER_SECOND;
            return Outcome.of(RunRow.failed(spec.key(), heartbeat.counts(), seconds, cause));
        }
    }

    private static Outcome solve(RunSpec spec, NamedProblem named, Heartbeat heartbeat) {
        Problem problem = named.problem();
        Audit audit = new Audit(problem);
        heartbeat.follow(audit);
        Problem audited = audit.audited();
        Checkpoints checkpoints =
                new Checkpoints(spec.key().budget(), problem.variables().size());
        Optimizer optimizer = spec.optimizer();
        long began = System.nanoTime();
        Result result = optimizer.solve(audited, checkpoints, heartbeat);
        double seconds = secondsSince(began, audit);
        Violation violation = new Violation(named, checkpoints.start());
        RunRow row = new RunRow(
                spec.key(),
                result.status().label(),
                new RunRow.Counts(audit.observations(), audit.infeasible(), result.lpSolves(), result.lpFailures()),
                Double.NaN,
                violation.at(result.x()),
                ProblemSummary.mean(named)
                        .map(mean -> mean.applyAsDouble(result.x()))
                        .orElse(Double.NaN),
                seconds,
                Math.max(0, seconds - (double) audit.objectiveNanos() / NANOS_PER_SECOND),
                ProblemSummary.boxed(result.x()),
                "");
        return new Outcome(
                row,
                ProblemSummary.mean(named)
                        .map(mean -> score(named, mean, violation, checkpoints, heartbeat))
                        .orElse(List.of()),
                problem.variables().size() == 2 ? path(spec.key(), checkpoints) : List.of());
    }

    private static double secondsSince(long began, Audit audit) {
        return (double) (System.nanoTime() - began - audit.nanos()) / NANOS_PER_SECOND;
    }

    private static List<Outcome.Point> score(
            NamedProblem named,
            ToDoubleFunction<double[]> mean,
            Violation violation,
            Checkpoints checkpoints,
            Heartbeat heartbeat) {
        // One backend scores every run, so that a run's own backend is not its judge.
        LpBackend judge = Optimizer.withBudget(1).build().backend();

        // Differences of an estimated mean are costly, and need not be its slope. u(x) knows no noisy constraint,
        // and a grid has no directions to descend in.
        Problem problem = named.problem();
        ToDoubleFunction<double[]> stationarity =
                !named.meanIsEstimated() && problem.noisyConstraints().isEmpty() && problem.isContinuous()
                        ? new Stationarity(problem, mean, judge)::at
                        : x -> Double.NaN;
        List<Outcome.Point> points = new ArrayList<>();
        double[] last = {};
        double value = Double.NaN;
        double excess = Double.NaN;
        double u = Double.NaN;
        for (int k = 0; k < checkpoints.size(); k++) {
            double[] x = checkpoints.answer(k);
            if (!Arrays.equals(x, last)) {
                heartbeat.beat();
                value = mean.applyAsDouble(x);
                excess = violation.at(x);
                u = stationarity.applyAsDouble(x);
                last = x;
            }
            points.add(new Outcome.Point(checkpoints.observations(k), value, excess, u));
        }
        return points;
    }

    private static List<PathRow> path(RunKey key, Checkpoints checkpoints) {
        double[] last = checkpoints.start();
        List<PathRow> path = new ArrayList<>(List.of(new PathRow(key, 0, ProblemSummary.boxed(last))));
        for (int k = 0; k < checkpoints.size(); k++) {
            double[] x = checkpoints.answer(k);
            if (!Arrays.equals(x, last)) {
                path.add(new PathRow(key, checkpoints.observations(k), ProblemSummary.boxed(x)));
                last = x;
            }
        }
        return path;
    }
}
