package dev.inbounds.core.internal.search;

import dev.inbounds.acceptance.Figures;
import dev.inbounds.acceptance.Figures.Margin;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The default solver on the held-out {@link MixedProblem}s, with 21 seeds. No rival has been measured on them. */
@Tag("acceptance")
class HeldOutMixedAcceptanceTest {
    @RegisterExtension
    final Figures figures = new Figures();

    @ParameterizedTest
    @CsvSource({"60, 0.016", "1000, 0.0013"})
    void gaps(long budget, double recorded) {
        List<MixedProblem> problems = MixedProblem.heldOut();
        double logarithms = 0;
        for (MixedProblem mixed : problems) {
            double[] gaps = LongStream.rangeClosed(1, 21)
                    .mapToDouble(seed -> mixed.gap(mixed.solve(budget, seed).x()))
                    .sorted()
                    .toArray();
            System.out.printf(
                    Locale.ROOT, "%s at %d: median %.4f, worst %.4f%n", mixed.name(), budget, gaps[10], gaps[20]);
            logarithms += Math.log(Math.max(0.001, gaps[10]));
        }
        figures.atMost(
                "held-out mixed gap at " + budget,
                Math.exp(logarithms / problems.size()),
                Figures.NONE,
                recorded,
                Margin.SINGLE);
    }
}
