package dev.inbounds.bench.internal.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.acceptance.Figures;
import dev.inbounds.acceptance.Figures.Margin;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.io.internal.results.ResultFolder;
import dev.inbounds.problems.Catalogue;
import dev.inbounds.problems.NamedProblem;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** How a campaign scales. Keep the machine otherwise idle. */
@Tag("acceptance")
class CampaignSpeedAcceptanceTest {
    private static final int BUDGET = 300_000;
    private static final int FEW = 12;
    private static final int MANY = 10 * FEW;
    private static final int ROUNDS = 2;

    private final NamedProblem drug = Catalogue.load().resolve("drug-5");

    @RegisterExtension
    final Figures figures = new Figures();

    @TempDir
    Path temp;

    private double seconds(NamedProblem problem, int budget, int runs, int threads) throws IOException {
        Campaign campaign = new Campaign(List.of(problem), List.of("zoutendijk"), List.of("builtin"), budget, runs, 1);
        ResultFolder folder = new ResultFolder(Files.createTempDirectory(temp, "campaign"));
        long began = System.nanoTime();
        assertThat(new CampaignRunner(threads).run(campaign, folder, new PrintStream(OutputStream.nullOutputStream())))
                .isZero();
        return (double) (System.nanoTime() - began) / 1e9;
    }

    /** The most heap that survives a collection, looked at ten times in the course of a campaign. */
    private double liveMegabytes(int runs) throws IOException {
        AtomicLong calls = new AtomicLong();
        AtomicLong most = new AtomicLong();
        Problem watched = drug.problem().toBuilder().optimize(drug.problem().sense(), (x, random) -> {
            if (calls.incrementAndGet() % (runs * 100L) == 0) {
                var memory = ManagementFactory.getMemoryMXBean();
                memory.gc();
                most.accumulateAndGet(memory.getHeapMemoryUsage().getUsed(), Math::max);
            }
            return drug.problem().objective().observe(x, random);
        });
        NamedProblem named = NamedProblem.builder("watched", watched)
                .mean(drug.mean().orElseThrow())
                .optimum(drug.optimum().orElseThrow())
                .build();
        seconds(named, 1000, runs, 1);
        return most.doubleValue() / 1e6;
    }

    @Test
    void timeFollowsTheRunsAndMemoryDoesNot() throws IOException {
        seconds(drug, BUDGET, MANY, 2);
        double one = 0;
        double two = 0;
        double few = 0;
        for (int round = 0; round < ROUNDS; round++) {
            one += seconds(drug, BUDGET, MANY, 1) / ROUNDS;
            two += seconds(drug, BUDGET, MANY, 2) / ROUNDS;
            few += seconds(drug, BUDGET, FEW, 2) / ROUNDS;
        }
        double small = liveMegabytes(1000);
        double large = liveMegabytes(10_000);
        figures.atLeast("two threads over one, runs of 35 ms", one / two, 1.7, 1.79, Margin.TIME_RATIO);
        figures.atMost("time of ten times the runs", two / few, Figures.NONE, 9.1, Margin.TIME_RATIO);
        System.out.printf("Live heap: %.1f MB with 1,000 runs, %.1f MB with 10,000%n", small, large);
        assertThat(large).isPositive().isLessThan(small + 2);
    }

    /** One thread writes and sorts, which weighs more when runs are short. */
    @Test
    void twoThreadsShareShortRuns() throws IOException {
        int budget = BUDGET * 8 / 35;
        seconds(drug, budget, 400, 2);
        double gain = seconds(drug, budget, 400, 1) / seconds(drug, budget, 400, 2);
        figures.atLeast("two threads over one, runs of 8 ms", gain, 1.7, 1.60, Margin.TIME_RATIO);
    }
}
