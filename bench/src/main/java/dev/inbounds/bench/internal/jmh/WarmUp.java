package dev.inbounds.bench.internal.jmh;

import java.lang.management.ManagementFactory;
import java.util.OptionalLong;

/**
 * Runs code until the JIT compiler has gone quiet. A fixed warm-up is either too short for a large library, which
 * favours a small one, or wasted on the small one.
 */
final class WarmUp {
    private static final long WINDOW_NANOS = 100_000_000;
    private static final long LONGEST_NANOS = 2_500_000_000L;
    private static final int QUIET_WINDOWS = 3;

    /** The process's CPU time moves in ticks of 10 ms, and the collector takes a little too. */
    private static final long QUIET_NANOS = 15_000_000;

    private WarmUp() {}

    static void warm(Runnable work) {
        long began = System.nanoTime();
        int quiet = 0;
        while (quiet < QUIET_WINDOWS && System.nanoTime() - began < LONGEST_NANOS) {
            OptionalLong before = otherThreadsNanos();
            long window = System.nanoTime();
            do {
                work.run();
            } while (System.nanoTime() - window < WINDOW_NANOS);
            OptionalLong after = otherThreadsNanos();
            boolean idle =
                    before.isPresent() && after.isPresent() && after.getAsLong() - before.getAsLong() < QUIET_NANOS;
            quiet = idle ? quiet + 1 : 0;
        }
    }

    /** The compiler's own clock moves only when a method is finished, so it looks idle during the longest ones. */
    private static OptionalLong otherThreadsNanos() {
        return ManagementFactory.getOperatingSystemMXBean() instanceof com.sun.management.OperatingSystemMXBean system
                        && system.getProcessCpuTime() >= 0
                ? OptionalLong.of(system.getProcessCpuTime()
                        - ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime())
                : OptionalLong.empty();
    }
}
