package dev.inbounds.bench.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.internal.registry.Registry;
import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.lp.LpSolver;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.io.internal.results.LpRow;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LpComparisonTest {
    /** The least of max(h, -h - 1) is -0.5, at h = -0.5. */
    private static final DirectionLp VEE = DirectionLp.of(new double[] {0, -1}, new double[][] {{1}, {-1}});

    private record Fake(String name, Optional<String> unavailableReason, LpSolver newSolver) implements LpBackend {
        @Override
        public String description() {
            return name;
        }
    }

    private static LpBackend answering(double h) {
        return new Fake("at " + h, Optional.empty(), (lp, direction) -> direction[0] = h);
    }

    private static List<LpRow> compare(DirectionLp lp, OptionalDouble optimum, LpBackend... backends) {
        return run(List.of(new LpInstance("one", "test", lp, optimum)), backends);
    }

    private static List<LpRow> run(List<LpInstance> instances, LpBackend... backends) {
        return new LpComparison(instances, List.of(backends), Duration.ZERO)
                .run(new PrintStream(new ByteArrayOutputStream(), true, StandardCharsets.UTF_8));
    }

    @Test
    void judgesTheDirectionAloneAndKeepsCauses() {
        LpSolver throwing = (lp, h) -> {
            throw new IllegalStateException("out of pivots");
        };
        List<LpRow> rows = compare(
                VEE,
                OptionalDouble.empty(),
                answering(-0.5),
                answering(0.25),
                answering(Double.NaN),
                new Fake("throws", Optional.empty(), throwing),
                new Fake("absent", Optional.of("no natives"), throwing));

        assertThat(rows).map(LpRow::verdict).containsExactly("exact", "wrong", "failed", "failed", "skipped");
        assertThat(rows.get(0).instance().reference()).isBetween(-0.5 - 1e-12, -0.5 + 1e-12);
        assertThat(rows.get(0).instance().source()).isEqualTo("certified");
        assertThat(rows.get(1).value()).isEqualTo(0.25);
        assertThat(rows.get(3).message()).contains("out of pivots");
        assertThat(rows.get(3).seconds()).isNaN();
        assertThat(rows.get(4).message()).isEqualTo("no natives");
    }

    @Test
    void aWrongBackendIsWrongEvenWithNoRival() {
        assertThat(compare(VEE, OptionalDouble.empty(), answering(0)))
                .map(LpRow::verdict)
                .containsExactly("wrong");
    }

    @ParameterizedTest
    @CsvSource({"-0.5, false", "-0.6, true", "-0.4, true"})
    void aFalseOptimumIsFlaggedAndBlamesNoBackend(double stated, boolean contradicted) {
        LpRow row = compare(VEE, OptionalDouble.of(stated), answering(-0.5)).get(0);
        assertThat(row.instance().isContradicted()).isEqualTo(contradicted);
        assertThat(row.verdict()).isEqualTo("exact");
    }

    @Test
    void aDirectionOutsideTheBoxDoesNotContradictTheOptimum() {
        DirectionLp slope = DirectionLp.of(new double[] {0}, new double[][] {{1}});
        LpRow row = compare(slope, OptionalDouble.of(-1), answering(-2)).get(0);
        assertThat(row.verdict()).isEqualTo("wrong");
        assertThat(row.instance().source()).isEqualTo("stated");
    }

    @Test
    void countsWhatASolveAllocates() {
        List<byte[]> kept = new ArrayList<>();
        LpBackend greedy = new Fake("greedy", Optional.empty(), (lp, h) -> {
            kept.add(new byte[100_000]);
            h[0] = -0.5;
        });
        assertThat(compare(VEE, OptionalDouble.empty(), greedy).get(0).bytes()).isBetween(100_000.0, 101_000.0);
        assertThat(kept).hasSize(2);
    }

    @Test
    void builtinIsExactOnTheBuiltInSetAndNoStatedOptimumFalls() {
        List<LpRow> rows = run(BuiltInInstances.all(), Registry.backends().named("builtin"));
        assertThat(rows).allMatch(row -> row.is("exact") && !row.instance().isContradicted());
        assertThat(rows).map(row -> row.instance().name()).doesNotHaveDuplicates();
        assertThat(rows)
                .map(row -> row.instance().family())
                .contains(
                        "near-stationary",
                        "zoutendijk-early",
                        "zoutendijk-late",
                        "topkis-veinott-early",
                        "topkis-veinott-late");
    }

    @Test
    void aCapturedSampleIsEvenAndRepeats() {
        Problem problem = BallAndPolytope.of(5);
        double[] h = {1, -1, 0.5, 0.25, -0.5};
        List<Double> all = Capture.run(problem, "topkis-veinott", 20_000, Integer.MAX_VALUE).stream()
                .map(lp -> lp.valueAt(h))
                .toList();
        List<Double> few = Capture.run(problem, "topkis-veinott", 20_000, 8).stream()
                .map(lp -> lp.valueAt(h))
                .toList();
        int stride = Integer.highestOneBit((all.size() - 1) / 8) * 2;
        assertThat(few)
                .hasSizeBetween(5, 8)
                .isEqualTo(IntStream.iterate(0, k -> k < all.size(), k -> k + stride)
                        .mapToObj(all::get)
                        .toList());
    }
}
