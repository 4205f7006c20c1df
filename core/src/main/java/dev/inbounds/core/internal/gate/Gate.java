package dev.inbounds.core.internal.gate;

import dev.inbounds.core.internal.minimise.Box;
import dev.inbounds.core.internal.minimise.Projection;
import dev.inbounds.core.internal.random.SeededStream;
import dev.inbounds.core.internal.random.Seeds;
import dev.inbounds.core.internal.region.UnitSet;
import dev.inbounds.core.internal.statistics.Moments;
import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.NoisyConstraint;
import dev.inbounds.core.problem.Objective;
import dev.inbounds.core.problem.Observation;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Request;
import dev.inbounds.core.problem.Simulator;
import dev.inbounds.core.solver.EarlierObservation;
import dev.inbounds.core.solver.Estimate;
import dev.inbounds.core.solver.InfeasiblePointException;
import dev.inbounds.core.solver.NoisyEstimate;
import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.RunListener;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The only caller of the objective. It checks each point, counts the budget, seeds the noise and tells listeners. */
public final class Gate implements Run {
    /** Bounds the memory of a batch, and leaves the idle workers at the end of each part a small share. */
    private static final int MOST_REQUESTS = 10_000;

    private final Problem problem;
    private final Objective objective;
    private final double sign;
    private final UnitSet set;
    private final long budget;
    private final CheckedLp lp;
    private final RunListener[] listeners;
    private final long noiseKey;
    private final SeededStream noise = new SeededStream(0);
    private final SeededStream choices;
    private final double[] point;
    private final double[] kept;
    private final Recommendation answer;
    private final @Nullable Simulator simulator;
    private Earlier earlier = Earlier.NONE;
    private long count;
    private final boolean baseline;
    /** Whether the point last admitted breaks a constraint, as only a baseline's can. */
    private boolean outside;

    private long infeasible;
    private long undefined;
    private final Map<String, Long> failures = new TreeMap<>();

    /** Opens a run that stays inside the constraints. */
    public Gate(Problem problem, long budget, long seed, CheckedLp lp, List<RunListener> listeners) {
        this(problem, budget, seed, lp, listeners, false);
    }

    /** Opens a run, whose answer so far is the start. Only a {@code baseline} may observe outside the constraints. */
    public Gate(Problem problem, long budget, long seed, CheckedLp lp, List<RunListener> listeners, boolean baseline) {
        this.baseline = baseline;
        this.problem = problem;
        this.objective = problem.objective();
        this.sign = problem.sense().sign();
        this.set = UnitSet.of(problem);
        this.budget = budget;
        this.lp = lp;
        this.listeners = listeners.toArray(RunListener[]::new);
        this.noiseKey = Seeds.derive(seed, "noise");
        this.choices = new SeededStream(Seeds.derive(seed, "solver"));
        this.point = new double[problem.variables().size()];
        this.kept = new double[point.length];
        this.answer = new Recommendation(set, problem.sense());
        this.simulator = problem.simulator().orElse(null);
        recommend(set.start());
    }

    /** Takes in the observations from before the run, as far as the solver's coordinates can express them. */
    public void remember(List<Observation> observations) {
        earlier = Earlier.of(observations, problem, set);
    }

    @Override
    public List<EarlierObservation> earlier() {
        return earlier.usable();
    }

    @Override
    public UnitSet feasibleSet() {
        return set;
    }

    @Override
    public long remaining() {
        return budget - count;
    }

    @Override
    public RandomGenerator random() {
        return choices;
    }

    @Override
    public double observe(double[] x) {
        admit(x);
        return simulator == null ? observeAdmitted(x) : simulateMean(x, 1);
    }

    @Override
    public double observeMean(double[] x, long replicates) {
        if (replicates < 1) {
            throw new IllegalArgumentException("A mean needs at least one observation, not " + replicates + ".");
        }
        admit(x);
        if (simulator != null) {
            return simulateMean(x, replicates);
        }
        System.arraycopy(point, 0, kept, 0, kept.length);
        double first = observeAdmitted(x);
        // Summing differences keeps the digits of an objective with a large constant in it.
        double excess = 0;
        for (long k = 1; k < replicates && !Double.isNaN(first); k++) {
            System.arraycopy(kept, 0, point, 0, kept.length);
            excess += observeAdmitted(x) - first;
        }
        return first + excess / (double) replicates;
    }

    @Override
    public double[][] observeBatch(double[][] points, int[] replicates) {
        return observeOutputs(points, replicates)[0];
    }

    @Override
    public double[] noisyLimits() {
        return problem.noisyConstraints().stream()
                .mapToDouble(NoisyConstraint::limit)
                .toArray();
    }

    @Override
    public double[][][] observeOutputs(double[][] points, int[] replicates) {
        for (double[] x : points) {
            admit(x);
        }
        Outputs outputs = new Outputs(problem, replicates);
        if (simulator != null) {
            simulate(simulator, points, Order.independent(replicates), outputs);
            return outputs.values();
        }
        double[][] values = outputs.values()[0];
        for (int k = 0; k < points.length; k++) {
            for (int r = 0; r < replicates[k]; r++) {
                if (baseline) {
                    admit(points[k]);
                }
                lend(points[k]);
                values[k][r] = observeAdmitted(points[k]);
            }
        }
        return outputs.values();
    }

    @Override
    public boolean isSimulated() {
        return simulator != null;
    }

    @Override
    public boolean allowsCommonRandomNumbers() {
        return simulator != null && simulator.allowsCommonRandomNumbers();
    }

    @Override
    public double[][] observeTogether(double[][] points, int replicates) {
        int[] each = new int[points.length];
        Arrays.fill(each, replicates);
        if (simulator == null || !simulator.allowsCommonRandomNumbers()) {
            return observeBatch(points, each);
        }
        Arrays.stream(points).forEach(this::admit);
        Outputs outputs = new Outputs(problem, each);
        simulate(simulator, points, Order.together(points.length, replicates), outputs);
        return outputs.values()[0];
    }

    /** Fills {@code outputs} with the observations at admitted points, as far as the budget goes. */
    private void simulate(Simulator workers, double[][] points, List<Order> orders, Outputs outputs) {
        long first = count;
        int affordable = (int) Math.min(orders.size(), remaining());
        for (int from = 0; from < affordable; from += MOST_REQUESTS) {
            List<Order> part = orders.subList(from, Math.min(affordable, from + MOST_REQUESTS));
            List<Outcome> outcomes = workers.observeAll(part.stream()
                    .map(order -> new Request(
                            lend(points[order.point()]), new SeededStream(seed(first + order.sharesWith()))))
                    .toList());
            for (int k = 0; k < part.size(); k++) {
                double[] x = points[part.get(k).point()];
                double value = outcomes.get(k).value();
                count++;
                outcomes.get(k).failure().ifPresent(cause -> failures.merge(cause, 1L, Long::sum));
                infeasible += baseline && !set.meetsConstraints(lend(x)) ? 1 : 0;
                tellListeners(x, value);
                outputs.put(part.get(k), outcomes.get(k));
            }
        }
        if (affordable < orders.size()) {
            throw new BudgetSpent();
        }
    }

    private double simulateMean(double[] x, long replicates) {
        Moments sample = new Moments();
        for (long left = replicates; left > 0; left -= MOST_REQUESTS) {
            double[] values = observeBatch(new double[][] {x}, new int[] {(int) Math.min(left, MOST_REQUESTS)})[0];
            Arrays.stream(values).filter(value -> !Double.isNaN(value)).forEach(sample::add);
        }
        return sample.count() == 0 ? Double.NaN : sample.mean();
    }

    /** Counting on from the earlier observations keeps a continued run from meeting their luck again. */
    private int seed(long index) {
        return Seeds.ofObservation(noiseKey, earlier.given() + index);
    }

    private void tellListeners(double[] x, double value) {
        for (RunListener listener : listeners) {
            listener.observed(count, lend(x), value);
        }
    }

    private static void requireCount(String things, int given, int needed) {
        if (given != needed) {
            throw new IllegalArgumentException(
                    "The solver gave " + given + " " + things + " where the problem needs " + needed + ".");
        }
    }

    private void admit(double[] x) {
        requireCount("coordinates", x.length, set.dimension());
        if (set.admit(x, point)) {
            outside = false;
        } else if (baseline && Arrays.stream(x).allMatch(coordinate -> coordinate >= 0 && coordinate <= 1)) {
            outside = !set.meetsConstraints(point);
        } else {
            throw new InfeasiblePointException("The solver chose a point outside the feasible set, at or beyond "
                    + problem.describe(lend(x)) + ". It was not observed.");
        }
    }

    /** Observes at {@code point}, which must hold the user's form of an admitted {@code x}. */
    private double observeAdmitted(double[] x) {
        if (count == budget) {
            throw new BudgetSpent();
        }
        noise.restart(seed(count++));
        double value = outside ? observeOutside() : objective.observe(point, noise);
        if (!Double.isFinite(value) && !outside) {
            throw notFinite(value, x);
        }
        tellListeners(x, value);
        return sign * value;
    }

    /** The objective owes no value here, so having none is no fault of the problem. It still costs an observation. */
    private double observeOutside() {
        infeasible++;
        double value;
        try {
            value = objective.observe(point, noise);
        } catch (BadInputException e) {
            // Such as a probability above 1.
            value = Double.NaN;
        }
        if (Double.isFinite(value)) {
            return value;
        }
        undefined++;
        return Double.NaN;
    }

    private BadInputException notFinite(double value, double[] x) {
        return new BadInputException("The objective returned " + value + " at " + problem.describe(lend(x))
                + " (observation " + count + "). It must be finite wherever the constraints allow:"
                + " correct it, or add a bound or a constraint that excludes this point.");
    }

    /** The point is written afresh for each use by users' code, so that writing to it cannot move the next one. */
    private double[] lend(double[] x) {
        set.toUser(x, point);
        return point;
    }

    @Override
    public boolean findDirection(DirectionLp program, double[] h) {
        return lp.solve(program, h);
    }

    @Override
    public void recommend(double[] chosen) {
        admit(chosen);
        double[] x = chosen;
        if (baseline && !set.contains(chosen)) {
            x = Projection.onto(set, Box.unit(x.length), chosen, answer.unitPoint());
            admit(x);
        }
        answer.moveTo(x);
        for (RunListener listener : listeners) {
            listener.recommended(count, lend(x));
        }
    }

    @Override
    public void recommend(double[] x, Estimate loss) {
        recommend(x);
        // An estimate says nothing of the point that a baseline's answer was projected to.
        if (Arrays.equals(x, answer.unitPoint())) {
            answer.setLoss(loss);
            for (RunListener listener : listeners) {
                listener.estimated(count, answer.estimate().orElseThrow());
            }
        }
    }

    @Override
    public void recommend(double[] x, Estimate loss, List<Estimate> estimates) {
        requireCount("multipliers", estimates.size(), set.constraintCount() + set.dimension());
        recommend(x, loss);
        if (answer.estimate().isPresent()) {
            answer.setMultipliers(estimates);
        }
    }

    @Override
    public void describeNoisy(List<NoisyEstimate> estimates) {
        requireCount(
                "noisy constraints",
                estimates.size(),
                problem.noisyConstraints().size());
        answer.setNoisy(estimates);
    }

    @Override
    public void shareModel(Function<double[], Estimate> loss) {
        answer.setFittedLoss(loss);
    }

    /** What the user should know about how the problem was taken. */
    public List<String> notes() {
        List<String> all = new ArrayList<>(set.notes());
        if (budget == 0) {
            all.removeAll(set.startNotes()); // An estimate from data starts nowhere.
        }
        earlier.note().ifPresent(all::add);
        if (undefined > 0) {
            all.add("The objective had no value in " + undefined + " of the observations outside the constraints.");
        }
        return List.copyOf(all);
    }

    /** The number of observations that broke a constraint. */
    public long infeasibleObservations() {
        return infeasible;
    }

    /** The number of observations taken. */
    public long observations() {
        return count;
    }

    /** The number of a simulator's observations that gave no value, by cause. */
    public Map<String, Long> failures() {
        return Collections.unmodifiableMap(new TreeMap<>(failures));
    }

    /** The answer so far. */
    public Recommendation answer() {
        return answer;
    }
}
