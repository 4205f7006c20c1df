package dev.inbounds.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.inbounds.acceptance.Figures.Margin;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource({
        "2.9, 1, 2, false", // The target is missed, but the figure is near the recorded one.
        "3.1, 9, 2, true", // The target is met, but the figure is clearly worse.
        "1.1, 1, NaN, true",
        "0.9, 1, NaN, false",
        "NaN, 1, 2, true",
        "1, NaN, NaN, true"
    })
    void failsOnlyPastTheLimit(double measured, double target, double recorded, boolean fails) {
        Figures figures = new Figures();
        figures.atMost("example cost", measured, target, recorded, Margin.POOLED);
        assertThat(catchThrowable(() -> figures.afterEach(null)) != null).isEqualTo(fails);

        figures.atLeast("example gain", 1 / measured, 1 / target, 1 / recorded, Margin.POOLED);
        assertThat(catchThrowable(() -> figures.afterEach(null)) != null).isEqualTo(fails);
    }
}
