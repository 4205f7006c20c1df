package dev.inbounds.problems.internal.expression;

import java.util.Arrays;

/** One thread's values and adjoints, for every slot of a tape. */
final class Workspace {
    final double[] values;
    final double[] adjoints;

    private Workspace(double[] constants, int slots) {
        values = Arrays.copyOf(constants, slots);
        adjoints = new double[slots];
    }

    /** Gives each thread a workspace of its own, so that evaluation neither locks nor allocates. */
    static final class Pool {
        // Not static: each tape has constants of its own, and a workspace should go when its tape does.
        @SuppressWarnings("ThreadLocalUsage")
        private final ThreadLocal<Workspace> ofThread = new ThreadLocal<>();

        private double[] constants = new double[0];
        private int slots;

        /** Takes the tape's constants as they now stand. Slots that were published before never change. */
        synchronized void publish(double[] current, int used) {
            constants = current;
            slots = used;
        }

        /** This thread's workspace, which reaches at least to this slot. */
        Workspace reaching(int slot) {
            Workspace workspace = ofThread.get();
            return workspace != null && slot < workspace.values.length ? workspace : create();
        }

        private synchronized Workspace create() {
            Workspace workspace = new Workspace(constants, slots);
            ofThread.set(workspace);
            return workspace;
        }
    }
}
