package dev.inbounds.core.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.solver.Estimate;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class IntervalsTest {
    private static Estimate of(double... values) {
        Moments sample = new Moments();
        Arrays.stream(values).forEach(sample::add);
        return Intervals.ofMean(sample);
    }

    @Test
    void matchesTheTableOfStudentsT() {
        assertThat(of(1, 2, 3, 4, 5).upper()).isCloseTo(3 + 2.776445 * Math.sqrt(0.5), within(1e-6));
    }

    @Test
    void outcomesThatAllAgreeStillLeaveDoubtOnTheRightSide() {
        double wilson = 3.841459 / (4 + 3.841459);

        assertThat(of(0, 0, 0, 0).upper()).isCloseTo(wilson, within(1e-6));
        assertThat(of(-0.0, -0.0, -0.0, -0.0).lower()).isCloseTo(-wilson, within(1e-6));
        assertThat(of(-1, -1, -1, -1).upper()).isCloseTo(wilson - 1, within(1e-6));
    }

    @Test
    void outcomesOfBothSignsAreNotAShare() {
        assertThat(of(1, -1, 1, -1).lower()).isCloseTo(-3.182446 * Math.sqrt(1.0 / 3), within(1e-6));
    }
}
