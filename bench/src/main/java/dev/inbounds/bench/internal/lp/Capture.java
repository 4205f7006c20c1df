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
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;

/** A backend that passes a run's LPs on to another, and keeps an evenly spaced sample that fits an instance file. */
public final class Capture implements LpBackend {
    /** The methods that solve LPs. */
    static final List<String> METHODS = List.of("topkis-veinott", "zoutendijk");

    private static final long LEAST_BUDGET = 20_000;
    private static final long BUDGET_PER_VARIABLE = 200;

    /** An LP and its position in the run, from 0. */
    private record Kept(long position, DirectionLp lp) {}

    private final List<Kept> kept = new ArrayList<>();
    private final LpBackend backend;
    private final int most;
    private final long mostBytes;
    private long bytes;
    private long seen;
    private long unfit;
    private long stride = 1;

    Capture(LpBackend backend, int most, long mostBytes) {
        this.backend = backend;
        this.most = most;
        this.mostBytes = mostBytes;
    }

    /** Keeps as many of this backend's LPs as one file can hold. */
    public static Capture forFile(LpBackend backend) {
        return new Capture(backend, InstanceFile.MOST_INSTANCES, InstanceFile.MOST_BYTES);
    }

    /** The LPs of one seeded run, in order: all of them, or an even sample of at most {@code most}. */
    static List<DirectionLp> run(Problem problem, String method, long budget, int most) {
        return of(problem, method, budget, most).kept.stream().map(Kept::lp).toList();
    }

    /** What is kept of one seeded run with the default backend. */
    static Capture of(Problem problem, String method, long budget, int most) {
        Capture capture = new Capture(Optimizer.withBudget(1).build().backend(), most, Long.MAX_VALUE);
        Optimizer.withBudget(budget)
                .seed(Seeds.derive(1, "capture", method))
                .solver(method)
                .backend(capture)
                .solve(problem);
        return capture;
    }

    /** Enough observations for many cycles, each of which takes some for every variable. */
    static long budget(int variables) {
        return Math.max(LEAST_BUDGET, BUDGET_PER_VARIABLE * variables);
    }

    /**
     * Up to {@code most} LPs from runs of both methods on a generated problem. They are shuffled, so that a slow
     * backend, which gets through fewer in an iteration, still meets a fair sample.
     */
    public static List<DirectionLp> sample(int variables, int most) {
        Problem problem = BallAndPolytope.of(variables);
        long budget = budget(variables);
        List<DirectionLp> sample = new ArrayList<>();
        METHODS.forEach(method -> sample.addAll(run(problem, method, budget, most / METHODS.size())));
        Collections.shuffle(sample, new Random(variables));
        return sample;
    }

    /** The sample, each LP named by the problem, the solver and its number in the run. */
    public List<LpInstance> instances(String problem, String solver) {
        String family = InstanceFile.label(problem) + "-" + InstanceFile.label(solver);
        return kept.stream()
                .map(one ->
                        new LpInstance(family + "-" + (one.position() + 1), family, one.lp(), OptionalDouble.empty()))
                .toList();
    }

    /** How many LPs the run asked for. */
    public long seen() {
        return seen;
    }

    /** The sample has one LP in so many. */
    public long stride() {
        return stride;
    }

    /** How many were left out of the sample, since no instance file may hold them. */
    public long unfit() {
        return unfit;
    }

    @Override
    public String name() {
        return backend.name();
    }

    @Override
    public String description() {
        return backend.description();
    }

    @Override
    public Optional<String> unavailableReason() {
        return backend.unavailableReason();
    }

    /** A run asks for one solver, so a second means that the run began again, and the sample does too. */
    @Override
    public LpSolver newSolver() {
        kept.clear();
        bytes = 0;
        seen = 0;
        unfit = 0;
        stride = 1;
        LpSolver solver = backend.newSolver();
        return (lp, h) -> {
            keep(lp);
            solver.solve(lp, h);
        };
    }

    /** The run's length is not known ahead, so a full sample doubles its stride, which drops every other LP. */
    private void keep(DirectionLp lp) {
        long position = seen++;
        if (position % stride != 0) {
            return;
        }
        if (!InstanceReader.accepts(lp) || InstanceFile.mostBytes(lp) > mostBytes) {
            unfit++;
            return;
        }
        kept.add(new Kept(position, lp));
        bytes += InstanceFile.mostBytes(lp);
        while (kept.size() > most || bytes > mostBytes) {
            stride *= 2;
            kept.removeIf(one -> one.position() % stride != 0);
            bytes = kept.stream()
                    .mapToLong(one -> InstanceFile.mostBytes(one.lp()))
                    .sum();
        }
    }
}
