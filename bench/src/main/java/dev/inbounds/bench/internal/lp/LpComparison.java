package dev.inbounds.bench.internal.lp;

import dev.inbounds.core.internal.lp.Verdict;
import dev.inbounds.core.internal.registry.Registry;
import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.lp.LpSolver;
import dev.inbounds.io.internal.results.LpRow;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Every backend on every instance.
 *
 * @param timing how long each backend is warmed and timed
 */
public record LpComparison(List<LpInstance> instances, List<LpBackend> backends, Duration timing) {
    private static final Duration TIMING = Duration.ofSeconds(1);

    /** A comparison of the backends with these names, or of all if there are none. */
    public static LpComparison of(List<LpInstance> instances, List<String> names) {
        Registry<LpBackend> registry = Registry.backends();
        return new LpComparison(
                instances,
                names.isEmpty()
                        ? registry.all()
                        : names.stream().distinct().map(registry::named).toList(),
                TIMING);
    }

    /** Solves, times and judges, with a line of progress for each backend. The rows are those of lp.csv. */
    public List<LpRow> run(PrintStream progress) {
        List<Trial> trials = new ArrayList<>();
        for (LpBackend backend : backends) {
            progress.println("LP " + (trials.size() + 1) + "/" + backends.size() + " " + backend.name());
            trials.add(trial(backend));
        }
        return IntStream.range(0, instances.size())
                .boxed()
                .flatMap(k -> {
                    LpInstance instance = instances.get(k);
                    LpRow.Instance reference = Reference.of(
                            instance,
                            trials.stream()
                                    .map(trial -> trial.attempts().get(k))
                                    .toList());
                    return trials.stream().map(trial -> trial.row(k, instance.lp(), reference));
                })
                .toList();
    }

    private Trial trial(LpBackend backend) {
        LpSolver solver;
        try {
            Optional<String> reason = Registry.obstacleTo(backend);
            if (reason.isPresent()) {
                return unanswered(backend, true, reason.get());
            }
            solver = backend.newSolver();
        } catch (RuntimeException | LinkageError e) {
            return unanswered(backend, false, e.toString());
        }
        List<Attempt> attempts = instances.stream()
                .map(instance -> Attempt.of(solver, instance.lp()))
                .toList();
        List<DirectionLp> answered = IntStream.range(0, instances.size())
                .filter(k -> attempts.get(k).answered())
                .mapToObj(k -> instances.get(k).lp())
                .toList();
        Iterator<Stopwatch.Cost> measured =
                new Stopwatch(solver).measure(answered, timing).iterator();
        List<Stopwatch.Cost> costs = new ArrayList<>();
        attempts.forEach(attempt -> costs.add(attempt.answered() ? measured.next() : Stopwatch.Cost.UNKNOWN));
        return new Trial(backend.name(), false, attempts, costs);
    }

    private Trial unanswered(LpBackend backend, boolean skipped, String cause) {
        return new Trial(
                backend.name(),
                skipped,
                Collections.nCopies(instances.size(), Attempt.failed(cause)),
                Collections.nCopies(instances.size(), Stopwatch.Cost.UNKNOWN));
    }

    private record Trial(String backend, boolean skipped, List<Attempt> attempts, List<Stopwatch.Cost> costs) {
        LpRow row(int k, DirectionLp lp, LpRow.Instance instance) {
            Attempt attempt = attempts.get(k);
            double[] h = attempt.direction();
            return new LpRow(
                    instance,
                    backend,
                    skipped
                            ? LpRow.SKIPPED
                            : Verdict.of(lp, h, instance.reference()).label(),
                    attempt.answered() ? lp.valueAt(h) : Double.NaN,
                    attempt.h(),
                    costs.get(k).seconds(),
                    costs.get(k).bytes(),
                    attempt.cause());
        }
    }
}
