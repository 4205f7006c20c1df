package dev.inbounds.core.internal.search.surrogate.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.internal.geometry.FiniteDifferences;
import dev.inbounds.core.internal.search.domain.Coordinate;
import dev.inbounds.core.internal.search.parameters.Parameters;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.util.CombinatoricsUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TermsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 8, 20, 40})
    void holdEveryMonomialUpToTheWholeDegree(int dimension) {
        Terms terms = new Terms(Coordinate.continuous(dimension), Parameters.DEFAULTS);

        long monomials = IntStream.range(0, terms.count())
                .filter(k -> terms.variables(k).length == terms.degree(k) && terms.degree(k) <= terms.wholeDegree())
                .count();

        assertThat(monomials)
                .isEqualTo(CombinatoricsUtils.binomialCoefficient(dimension + terms.wholeDegree(), dimension));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 12, 40})
    void giveTheGradientOfTheirPolynomial(int dimension) {
        SplittableRandom random = new SplittableRandom(dimension);
        Terms terms = new Terms(Coordinate.continuous(dimension), Parameters.DEFAULTS);
        Polynomial polynomial = new Polynomial(
                terms,
                random.doubles(dimension).toArray(),
                random.doubles(terms.count(), -1, 1).toArray());
        double[] x = random.doubles(dimension).toArray();
        double[] differences = new double[dimension];

        FiniteDifferences.gradient(polynomial::value, x, differences);

        assertThat(polynomial.gradient(x)).containsExactly(differences, within(1e-5));
    }
}
