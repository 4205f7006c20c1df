package dev.inbounds.core.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inbounds.core.Optimizer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ValuesTest {
    @Test
    void stepsAreAddedAsDecimals() {
        Values values = Values.steps(-0.3, 0.75, 0.1);
        assertThat(IntStream.range(0, values.count()).mapToDouble(values::level).toArray())
                .containsExactly(-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7);
        assertThat(values.contains(0.1 + 0.2)).isFalse();
        assertThat(values).hasToString("-0.3 to 0.7 in steps of 0.1");
        assertThat(Values.steps(0, 1, 1.0 / 3).level(3)).isEqualTo(1);
    }

    @Test
    void aHugeRangeIsExact() {
        Values values = Values.steps(0, 1e7, 0.01);
        assertThat(values.count()).isEqualTo(1_000_000_001);
        assertThat(values.level(987_654_321)).isEqualTo(9_876_543.21);
        assertThat(values.nearestLevel(9_876_543.212)).isEqualTo(987_654_321);
    }

    @Test
    void aListIsOrderedAndLabelsAreNot() {
        Values pipes = Values.of(32, 15, 20);
        assertThat(DoubleStream.of(-1, 17, 18, 99).mapToInt(pipes::nearestLevel))
                .containsExactly(0, 0, 1, 2);
        assertThat(Values.labels("water", "ethanol").format(1)).isEqualTo("ethanol");
    }

    @Test
    void aVariableWithOneLevelIsFixed() {
        Problem problem = Problem.builder()
                .variable("n", Values.integers(3, 3))
                .variable("pipe", Values.of(2.5))
                .variable("solvent", Values.labels("water"))
                .minimize((x, random) -> x[0]);
        assertThat(problem.describe(Optimizer.withBudget(5).solve(problem).x()))
                .isEqualTo("n = 3, pipe = 2.5, solvent = water");
    }

    @Test
    void badInputNamesItsCause() {
        refused(() -> Values.integers(0.5, 3), "whole");
        refused(() -> Values.integers(3, 1), "lower first");
        refused(() -> Values.integers(0, Double.POSITIVE_INFINITY), "finite");
        refused(() -> Values.integers(0, 1e12), "too many steps");
        refused(() -> Values.steps(0, 1, 0), "positive");
        refused(() -> Values.steps(0, 1, 2), "wider than the range");
        refused(Values::of, "empty");
        refused(() -> Values.of(0.0, -0.0), "twice");
        refused(() -> Values.of(1, Double.NaN), "finite");
        refused(() -> Values.labels("Water", "water "), "twice");
        refused(() -> Values.labels("a", " "), "blank");
        refused(() -> Values.labels("a", "b").on(Values.Scale.LOG), "no order");
        refused(() -> Values.between(0, 1).on(Values.Scale.LOG), "log scale");
        refused(() -> Problem.builder().variable("oven", Values.steps(120, 220, 5), 122), "'oven' starts at 122");
        refused(() -> Problem.builder().variable("solvent", Values.labels("water"), "watre"), "'watre'");
    }

    private static void refused(Runnable input, String cause) {
        assertThatThrownBy(input::run).isInstanceOf(BadInputException.class).hasMessageContaining(cause);
    }
}
