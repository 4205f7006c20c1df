package dev.inbounds.bench.internal.lp;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.internal.random.Seeds;
import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.lp.LpSolver;
import dev.inbounds.core.problem.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A backend that passes a run's LPs on to the default backend, and keeps an evenly spaced sample of them. */
public final class Capture implements LpBackend {
    /** The methods that solve LPs. */
    static final List<String> METHODS = List.of("topkis-veinott", "zoutendijk");

    private static final long LEAST_BUDGET = 20_000;
    private static final long BUDGET_PER_VARIABLE = 200;

    private final List<DirectionLp> kept = new ArrayList<>();
    private final int most;
    private long seen;
    private long stride = 1;

    private Capture(int most) {
        this.most = most;
    }

    /** The LPs of one seeded run, in order: all of them, or an even sample of at most {@code most}. */
    static List<DirectionLp> run(Problem problem, String method, long budget, int most) {
        Capture capture = new Capture(most);
        Optimizer.withBudget(budget)
                .seed(Seeds.derive(1, "capture", method))
                .solver(method)
                .backend(capture)
                .solve(problem);
        return List.copyOf(capture.kept);
    }

    /**
     * Up to {@code most} LPs from runs of both methods on a generated problem. They are shuffled, so that a slow
     * backend, which gets through fewer in an iteration, still meets a fair sample.
     */
    public static List<DirectionLp> sample(int variables, int most) {
        Problem problem = BallAndPolytope.of(variables);
        long budget = Math.max(LEAST_BUDGET, BUDGET_PER_VARIABLE * variables);
        List<DirectionLp> sample = new ArrayList<>();
        METHODS.forEach(method -> sample.addAll(run(problem, method, budget, most / METHODS.size())));
        Collections.shuffle(sample, new Random(variables));
        return sample;
    }

    @Override
    public String name() {
        return "capture";
    }

    @Override
    public String description() {
        return "The default backend, with its LPs recorded.";
    }

    @Override
    public LpSolver newSolver() {
        LpSolver solver = Optimizer.withBudget(1).build().backend().newSolver();
        return (lp, h) -> {
            keep(lp);
            solver.solve(lp, h);
        };
    }

    /** The run's length is not known ahead, so a full sample drops every other LP and doubles its stride. */
    private void keep(DirectionLp lp) {
        if (seen++ % stride == 0) {
            kept.add(lp);
        }
        if (kept.size() > most) {
            List<DirectionLp> half = IntStream.range(0, (kept.size() + 1) / 2)
                    .mapToObj(k -> kept.get(2 * k))
                    .toList();
            kept.clear();
            kept.addAll(half);
            stride *= 2;
        }
    }
}
