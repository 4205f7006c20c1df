package dev.inbounds.bench.internal.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CheckpointsTest {
    @Test
    void eachHoldsTheLastAnswerGivenByThen() {
        Checkpoints checkpoints = new Checkpoints(1500, 1);
        double[] reused = new double[1];
        for (long count : new long[] {0, 10, 11, 101, 700}) {
            reused[0] = count;
            checkpoints.recommended(count, reused);
        }
        assertThat(checkpoints.start()).containsExactly(0);
        for (int k = 0; k < checkpoints.size(); k++) {
            long n = checkpoints.observations(k);
            assertThat(checkpoints.answer(k))
                    .containsExactly(n < 10 ? 0 : n < 11 ? 10 : n < 101 ? 11 : n < 700 ? 101 : 700);
        }
        assertThat(IntStream.range(0, checkpoints.size()).mapToLong(checkpoints::observations))
                .isSorted()
                .doesNotHaveDuplicates()
                .contains(1L, 10L, 100L, 1000L)
                .endsWith(1500L);
    }

    @Test
    void areFewWhateverTheBudget() {
        assertThat(new Checkpoints(1, 1).size()).isEqualTo(1);
        assertThat(new Checkpoints(Long.MAX_VALUE, 1).size()).isLessThan(200);
    }
}
