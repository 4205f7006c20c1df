package dev.inbounds.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inbounds.cli.internal.answer.NoisyFindings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands say of noisy constraints. The risk is 1 + x, so every figure can be checked by hand. */
class NoisyOutputTest {
    @TempDir
    Path folder;

    private Path problem(double limit) throws IOException {
        return Files.writeString(folder.resolve("dose.toml"), """
                name = "dose"
                [variables]
                x = { lower = 0, upper = 1, start = 0.1 }
                [objective]
                sense = "maximize"
                mean = "2*x"
                noise = "gaussian"
                sd = 0.02
                [noisy_constraints]
                risk = { limit = %s, mean = "1 + x", sd = 0.02 }
                [reference]
                optimum = 1
                """.formatted(limit));
    }

    @Test
    void textAndJsonGiveTheSameUnroundedAnswerAndItsConstraint() throws IOException {
        String options = " --solver saddle-point --set margin=10 --set confidence=0.99";
        JsonNode json = LabCommandsTest.json(solve(1.5, options + " --json"));
        double x = json.at("/x/x").asDouble();
        JsonNode risk = json.at("/noisy_constraints/0");

        assertThat(json.get("shown_feasible").asBoolean()).isTrue();
        assertThat(json.get("confidence").asDouble()).isEqualTo(0.99);
        assertThat(json.get("gap").asDouble()).isCloseTo((1 - 2 * x) / 0.8, within(1e-12));
        assertThat(risk.get("limit").asDouble()).isEqualTo(1.5);
        assertThat(risk.get("exact_mean").asDouble()).isEqualTo(1 + x);
        assertThat(risk.get("estimate").asDouble()).isCloseTo(1 + x, within(0.005));
        assertThat(risk.get("multiplier").asDouble()).isCloseTo(2, within(0.2));
        assertThat(solve(1.5, options).out())
                .contains("x  = " + x, "  shown at 99% confidence", "(within the limit)", NoisyFindings.CAUTION)
                .doesNotContain("FEASIBLE");
    }

    @Test
    void aStartThatBeatsTheOptimumByBreakingALimitStillGivesAGap() throws IOException {
        Path file = problem(1.5);
        Files.writeString(file, Files.readString(file).replace("start = 0.1", "start = 0.9"));
        JsonNode json = LabCommandsTest.json(
                Printed.by("solve", file, "--solver", "saddle-point", "--set", "margin=10", "--json"));

        assertThat(json.get("gap").asDouble())
                .isPositive()
                .isCloseTo((1 - 2 * json.at("/x/x").asDouble()) / 0.8, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "saddle-point"})
    void aLimitThatCannotBeMetIsNotPresentedAsAnOptimum(String solver) throws IOException {
        Path page = folder.resolve("run.html");
        String text = Printed.by("solve", problem(0.5), "--solver", solver, "--budget", 2000, "--report", page)
                .out();
        JsonNode json = LabCommandsTest.json(solve(0.5, " --budget 2000 --json --solver " + solver));

        assertThat(text)
                .containsSubsequence(
                        "INFEASIBLE", "x  = ", "no gap", "NOT shown at 95% confidence", "over the limit by 0.5");
        assertThat(Files.readString(page))
                .containsSubsequence(
                        "INFEASIBLE", "Noisy constraints", NoisyFindings.CAUTION, "NOT shown at 95% confidence")
                .doesNotContain("feasible as printed");
        assertThat(json.get("status").asText()).isEqualTo("infeasible");
        assertThat(json.get("shown_feasible").asBoolean()).isFalse();
        assertThat(json.get("gap").isNull()).isTrue();
        assertThat(json.at("/noisy_constraints/0/violation").asDouble()).isCloseTo(0.5, within(0.02));
    }

    @Test
    void anAnswerWithNoEstimateIsNotShownToBeFeasible() throws IOException {
        assertThat(solve(1.5, " --solver saddle-point --budget 1").out())
                .containsSubsequence("NOT SHOWN TO BE FEASIBLE", "'risk'", "x  = ", "NOT shown at 95% confidence");
    }

    @Test
    void checkShowsEachLimitBesideItsMean() throws IOException {
        assertThat(Printed.by("check", problem(0.5)).out())
                .containsPattern("risk +0.5 +1\\.\\d+ +1.1 \\(over the limit by 0.6\\)")
                .contains(NoisyFindings.CAUTION);
    }

    @Test
    void estimateWarnsAndGivesTheConstraint() throws IOException {
        StringBuilder rows = new StringBuilder("x,value,risk\n");
        for (int k = 0; k <= 40; k++) {
            double x = k / 40.0;
            rows.append(x + "," + (2 * x + 0.01 * (k % 3)) + "," + (1 + x + 0.01 * (k % 2)) + "\n");
        }
        Path sheet = Files.writeString(folder.resolve("sheet.csv"), rows);

        assertThat(Printed.by("estimate", problem(0.5), "--data", sheet).out())
                .containsSubsequence("FEASIBLE", "x  = ", "Noisy constraint risk", NoisyFindings.CAUTION);
        JsonNode json = LabCommandsTest.json(
                Printed.by("estimate", problem(1.5), "--data", sheet, "--set", "confidence=0.9", "--json"));
        assertThat(json.get("confidence").asDouble()).isEqualTo(0.9);
        assertThat(json.at("/noisy_constraints/0/estimate").asDouble()).isBetween(1.45, 1.5);
        assertThat(json.at("/noisy_constraints/0/shown_met").asBoolean()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"topkis-veinott", "zoutendijk", "random-direction", "spsa", "cobyla"})
    void otherSolversRefuseAndNameThoseThatDoNot(String solver) throws IOException {
        Printed printed = solve(1.5, " --solver " + solver);

        assertThat(printed.status()).isEqualTo(2);
        assertThat(printed.err()).contains("'" + solver + "'", "'default'", "'saddle-point'");
    }

    @Test
    void aProblemWithoutThemSaysNothingOfThem() {
        assertThat(Printed.by("solve", "hs35", "--budget", 100, "--json").out())
                .doesNotContain("noisy", "confidence", "shown_feasible");
    }

    private Printed solve(double limit, String options) throws IOException {
        return Printed.by(Stream.concat(
                        Stream.of("solve", problem(limit)),
                        Stream.of(options.strip().split(" ")))
                .toArray());
    }
}
