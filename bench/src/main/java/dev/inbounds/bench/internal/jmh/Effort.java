package dev.inbounds.bench.internal.jmh;

import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * How long a case is measured.
 *
 * @param forks the number of fresh JVMs
 * @param warmups the iterations that each discards
 * @param iterations the iterations that each measures
 * @param millis the length of an iteration
 * @param allocation whether the GC profiler is on
 */
record Effort(int forks, int warmups, int iterations, int millis, boolean allocation) {
    void applyTo(ChainedOptionsBuilder options) {
        options.warmupIterations(warmups)
                .warmupTime(TimeValue.milliseconds(millis))
                .measurementIterations(iterations)
                .measurementTime(TimeValue.milliseconds(millis));
        if (allocation) {
            options.addProfiler(GCProfiler.class);
        }
    }
}
