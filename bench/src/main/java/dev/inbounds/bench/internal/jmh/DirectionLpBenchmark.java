package dev.inbounds.bench.internal.jmh;

import dev.inbounds.bench.internal.lp.Capture;
import dev.inbounds.core.internal.random.SeededStream;
import dev.inbounds.core.internal.random.Seeds;
import dev.inbounds.core.lp.DirectionLp;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time a backend takes from a direction LP to its direction, with the library's model building included. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class DirectionLpBenchmark {
    private static final int MOST_INSTANCES = 1024;
    private static final int FEWEST_INSTANCES = 16;
    private static final int COEFFICIENTS_IN_ALL = 1 << 17;

    private static final int FEWEST_CAPTURED = 32;

    /** Dense LPs of one size. */
    @State(Scope.Thread)
    @SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
    public static class Dense {
        /** {@link JmhSuite} takes the names from the registry. */
        @Param({})
        public String backend;

        /** Variables by rows. */
        @Param({"2x3", "5x11", "10x5", "20x41", "50x20", "100x201", "200x50"})
        public String size;

        private LpCycle cycle;

        /** Makes the instances, and warms the backend on them. */
        @Setup
        public void prepare() {
            cycle = LpCycle.warmed(backend, instances(size));
        }
    }

    /** LPs from real runs in one dimension. */
    @State(Scope.Thread)
    @SuppressWarnings("NullAway.Init") // As above.
    public static class Captured {
        /** From the registry too. */
        @Param({})
        public String backend;

        /** The dimension of the problem. */
        @Param({"2", "5", "20", "50", "200"})
        public int variables;

        private LpCycle cycle;

        /** Makes the runs, and warms the backend on their LPs. */
        @Setup
        public void prepare() {
            int most = Math.max(FEWEST_CAPTURED, COEFFICIENTS_IN_ALL / (variables * variables));
            cycle = LpCycle.warmed(backend, Capture.sample(variables, most).toArray(DirectionLp[]::new));
        }
    }

    /** Solves the next dense LP. */
    @Benchmark
    public double[] solve(Dense lps) {
        return lps.cycle.solveNext();
    }

    /** Solves the next captured LP. */
    @Benchmark
    public double[] captured(Captured lps) {
        return lps.cycle.solveNext();
    }

    /** The same for every backend: too many for a branch predictor to learn, and few enough to stay in cache. */
    static DirectionLp[] instances(String size) {
        String[] sides = size.split("x", 2);
        int variables = Integer.parseInt(sides[0]);
        int rows = Integer.parseInt(sides[1]);
        int count = Math.max(FEWEST_INSTANCES, Math.min(MOST_INSTANCES, COEFFICIENTS_IN_ALL / (variables * rows)));
        RandomGenerator random = new SeededStream(Seeds.derive(1, "direction-lp", size));
        DirectionLp[] instances = new DirectionLp[count];
        Arrays.setAll(instances, k -> gaussian(variables, rows, random));
        return instances;
    }

    /** As in (3), the first row is the objective's, with no offset, and the others are constraints that hold. */
    private static DirectionLp gaussian(int variables, int rows, RandomGenerator random) {
        double[] offsets = new double[rows];
        double[][] gradients = new double[rows][variables];
        for (int i = 0; i < rows; i++) {
            offsets[i] = i == 0 ? 0 : -Math.abs(random.nextGaussian());
            Arrays.setAll(gradients[i], j -> random.nextGaussian());
        }
        return DirectionLp.of(offsets, gradients);
    }
}
