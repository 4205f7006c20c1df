package dev.inbounds.core.internal.search.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.internal.search.parameters.Parameters;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScheduleTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 5, 100, 1000, 1_000_000_000_000L})
    void spendsAnyBudgetExactlyInFewRounds(long budget) {
        Schedule schedule = new Schedule(5, budget, Parameters.DEFAULTS);
        long spent = 0;
        int rounds = 0;
        for (; spent < budget - schedule.forValidation(); rounds++) {
            spent += schedule.next(spent, budget - schedule.forValidation() - spent);
        }

        assertThat(spent + schedule.forValidation()).isEqualTo(budget);
        assertThat(rounds).isBetween(budget < 100 ? 1 : 7, budget > 1000 ? 50 : 20);
    }
}
