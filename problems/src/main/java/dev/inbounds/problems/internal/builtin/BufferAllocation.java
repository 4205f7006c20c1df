package dev.inbounds.problems.internal.builtin;

import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Values;
import dev.inbounds.problems.NamedProblem;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Shares storage among the buffers of a serial line of Bernoulli machines. In each cycle a machine is up with a fixed chance,
 * and then moves one part on, unless the buffer before it is empty or the one after it is full. Machines act from the last to
 * the first, so a place that is freed can be filled in the same cycle. An observation is one shift's output, from empty.
 */
final class BufferAllocation {
    private static final double[] UP = {0.85, 0.9, 0.7, 0.75, 0.8};
    private static final int BUFFERS = UP.length - 1;
    private static final int PLACES = 16;
    private static final int CYCLES = 200;
    /** A simulated line is one int, with this many bits for each buffer's level, so an observation allocates nothing. */
    private static final int BITS = 8;

    private BufferAllocation() {}

    static NamedProblem named() {
        Problem.Builder sizes = Problem.builder();
        double[] start = {10, 2, 2, 2};
        for (int b = 0; b < BUFFERS; b++) {
            sizes.variable("buffer" + (b + 1), Values.integers(1, PLACES - BUFFERS + 1), start[b]);
        }
        Problem problem = sizes.constraint(Linear.equalTo("places", Linear.ones(BUFFERS), PLACES))
                .maximize(BufferAllocation::simulate);
        return NamedProblem.builder("buffer-allocation", problem)
                .description(
                        "Parts made in a shift by five unreliable machines in line, with 16 places of storage between them.")
                .source("A Bernoulli serial line, with reliabilities chosen for Inbounds")
                .mean(BufferAllocation::mean)
                .optimum(130.414532145)
                .optimalPoint(2, 4, 6, 4)
                .build();
    }

    private static double simulate(double[] sizes, RandomGenerator random) {
        int levels = 0;
        int parts = 0;
        for (int cycle = 0; cycle < CYCLES; cycle++) {
            for (int m = BUFFERS; m >= 0; m--) {
                boolean isUp = random.nextDouble() < UP[m];
                if (isUp && (m == 0 || level(levels, m - 1) > 0) && (m == BUFFERS || level(levels, m) < sizes[m])) {
                    levels += (m == BUFFERS ? 0 : 1 << (BITS * m)) - (m == 0 ? 0 : 1 << (BITS * (m - 1)));
                    parts += m == BUFFERS ? 1 : 0;
                }
            }
        }
        return parts;
    }

    private static int level(int levels, int buffer) {
        return (levels >> (BITS * buffer)) & ((1 << BITS) - 1);
    }

    /** Steps the Markov chain on the buffers' levels, a machine at a time. A state is the levels as a mixed-radix number. */
    private static double mean(double[] sizes) {
        int[] strides = new int[BUFFERS + 1];
        strides[0] = 1;
        for (int b = 0; b < BUFFERS; b++) {
            strides[b + 1] = strides[b] * ((int) sizes[b] + 1);
        }
        int[][] ready = new int[UP.length][];
        Arrays.setAll(ready, m -> statesThatLetWork(m, strides));
        double[] chances = new double[strides[BUFFERS]];
        chances[0] = 1;
        double parts = 0;
        for (int cycle = 0; cycle < CYCLES; cycle++) {
            for (int m = BUFFERS; m >= 0; m--) {
                int shift = (m == BUFFERS ? 0 : strides[m]) - (m == 0 ? 0 : strides[m - 1]);
                double[] before = chances.clone();
                for (int state : ready[m]) {
                    double flow = UP[m] * before[state];
                    chances[state] -= flow;
                    chances[state + shift] += flow;
                    parts += m == BUFFERS ? flow : 0;
                }
            }
        }
        return parts;
    }

    /** Those in which machine m is neither starved nor blocked. */
    private static int[] statesThatLetWork(int m, int[] strides) {
        return IntStream.range(0, strides[BUFFERS])
                .filter(state -> m == 0 || state % strides[m] >= strides[m - 1])
                .filter(state -> m == BUFFERS || state % strides[m + 1] < strides[m + 1] - strides[m])
                .toArray();
    }
}
