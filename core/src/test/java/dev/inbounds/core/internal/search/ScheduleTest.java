package dev.inbounds.core.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScheduleTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 5, 100, 1000, 1_000_000_000_000L})
    void spendsAnyBudgetExactlyInFewRounds(long budget) {
        Schedule schedule = new Schedule(5, budget);
        long spent = 0;
        int rounds = 0;
        for (; spent < budget - schedule.check(); rounds++) {
            spent += schedule.next(spent, budget - schedule.check() - spent);
        }

        assertThat(spent + schedule.check()).isEqualTo(budget);
        assertThat(rounds).isBetween(budget < 100 ? 1 : 7, budget > 1000 ? 50 : 20);
    }
}
