package dev.inbounds.core.internal.gate;

import dev.inbounds.core.internal.geometry.UnitSet;
import dev.inbounds.core.internal.random.SeededStream;
import dev.inbounds.core.internal.random.Seeds;
import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Objective;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.solver.Estimate;
import dev.inbounds.core.solver.InfeasiblePointException;
import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.RunListener;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The only caller of the objective. It checks each point, counts the budget, seeds the noise and tells listeners. */
public final class Gate implements Run {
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
    private final double[] admitted;
    private final double[] lent;
    private final double[] answer;
    private @Nullable Estimate estimate;
    private long count;

    /** Opens a run, whose answer so far is the start. */
    public Gate(Problem problem, long budget, long seed, CheckedLp lp, List<RunListener> listeners) {
        this.problem = problem;
        this.objective = problem.objective();
        this.sign = problem.sense().sign();
        this.set = UnitSet.of(problem);
        this.budget = budget;
        this.lp = lp;
        this.listeners = listeners.toArray(RunListener[]::new);
        this.noiseKey = Seeds.derive(seed, "noise");
        this.choices = new SeededStream(Seeds.derive(seed, "solver"));
        this.admitted = new double[problem.variables().size()];
        this.lent = new double[admitted.length];
        this.answer = new double[admitted.length];
        recommend(set.start());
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
        return observeAdmitted();
    }

    @Override
    public double observeMean(double[] x, long replicates) {
        if (replicates < 1) {
            throw new IllegalArgumentException("A mean needs at least one observation, not " + replicates + ".");
        }
        double first = observe(x);
        if (replicates == 1) {
            return first;
        }
        // Summing differences keeps the digits of an objective with a large constant in it.
        double excess = 0;
        for (long k = 1; k < replicates; k++) {
            excess += observeAdmitted() - first;
        }
        return first + excess / (double) replicates;
    }

    @Override
    public double[][] observeBatch(double[][] points, int[] replicates) {
        for (double[] x : points) {
            admit(x);
        }
        double[][] values = new double[points.length][];
        for (int k = 0; k < points.length; k++) {
            admit(points[k]);
            values[k] = new double[replicates[k]];
            for (int r = 0; r < replicates[k]; r++) {
                values[k][r] = observeAdmitted();
            }
        }
        return values;
    }

    private void admit(double[] x) {
        if (x.length != set.dimension()) {
            throw new IllegalArgumentException(
                    "The solver gave " + x.length + " coordinates where the set has " + set.dimension() + ".");
        }
        if (!set.admit(x, admitted)) {
            throw new InfeasiblePointException("The solver chose a point outside the feasible set, at or beyond "
                    + problem.describe(set.toUser(x)) + ". It was not observed.");
        }
    }

    private double observeAdmitted() {
        if (count == budget) {
            throw new BudgetSpent();
        }
        noise.restart(Seeds.ofObservation(noiseKey, count++));
        double value = objective.observe(lend(admitted), noise);
        if (!Double.isFinite(value)) {
            throw new BadInputException("The objective returned " + value + " at " + problem.describe(admitted)
                    + " (observation " + count + "). It must be finite wherever the constraints allow:"
                    + " correct it, or add a bound or a constraint that excludes this point.");
        }
        for (RunListener listener : listeners) {
            listener.observed(count, lend(admitted), value);
        }
        return sign * value;
    }

    /** Users' code gets a copy, so that writing to it cannot move a point that was checked. */
    private double[] lend(double[] point) {
        System.arraycopy(point, 0, lent, 0, lent.length);
        return lent;
    }

    @Override
    public boolean findDirection(DirectionLp program, double[] h) {
        return lp.solve(program, h);
    }

    @Override
    public void recommend(double[] x) {
        admit(x);
        System.arraycopy(admitted, 0, answer, 0, answer.length);
        estimate = null;
        for (RunListener listener : listeners) {
            listener.recommended(count, lend(answer));
        }
    }

    @Override
    public void recommend(double[] x, Estimate loss) {
        recommend(x);
        estimate = sign > 0 ? loss : new Estimate(-loss.value(), -loss.upper(), -loss.lower());
    }

    /** The number of observations taken. */
    public long observations() {
        return count;
    }

    /** The answer so far, in the user's coordinates. */
    public double[] answer() {
        return answer.clone();
    }

    /** The estimate at the answer, in the user's sign. */
    public Optional<Estimate> estimate() {
        return Optional.ofNullable(estimate);
    }
}
