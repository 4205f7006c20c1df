package dev.inbounds.core.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.internal.region.Space;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.problem.Values;
import org.junit.jupiter.api.Test;

class SwitchedOffTest {
    @Test
    void aTraceOfAnIngredientThatIsSwitchedOffIsInfeasible() {
        Space set = Spaces.of(Problem.builder()
                .variable("use", Values.integers(0, 1))
                .variable("additive", 0, 1)
                .variable("base", 0, 1)
                .constraint("only", x -> x[1] - x[0])
                .equality("blend", x -> x[1] + x[2] - 1)
                .build(Sense.MINIMIZE));

        assertThat(set.meetsConstraints(new double[] {0, 0, 1})).isTrue();
        assertThat(set.meetsConstraints(new double[] {1, 1e-14, 1 - 1e-14})).isTrue();
        assertThat(set.meetsConstraints(new double[] {0, 1e-14, 1 - 1e-14})).isFalse();
    }
}
