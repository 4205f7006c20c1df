package dev.inbounds.lpbackends.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.lp.DirectionLp;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScaledRowsTest {
    /** The first row never falls below -3. The others rise to -3.5, -3 and 2. */
    private static final DirectionLp LP =
            DirectionLp.of(new double[] {0, -1003.5, -4, -6}, new double[][] {{1, -2}, {1000, 0}, {0, 1}, {4, 4}});

    @Test
    void dropsOnlyTheRowsThatStayBelowAnother() {
        ScaledRows rows = ScaledRows.eachByItsSlope(LP);
        assertThat(IntStream.range(0, rows.count()).mapToDouble(rows::offset).toArray())
                .containsExactly(0, -4, -6);
    }

    @Test
    void aDroppedRowDoesNotSetTheScale() {
        assertThat(ScaledRows.allAlike(LP).divisor(0)).isEqualTo(4);
    }

    @Test
    void bothFormsLoseTheRowAndTheSparseOneItsZeros() {
        assertThat(new StandardForm(LP).limits()).hasSize(3);
        assertThat(OrToolsModel.of(ScaledRows.allAlike(LP), 1).getConstraintList())
                .map(row -> row.getCoefficientCount())
                .containsExactly(3, 2, 3);
    }
}
