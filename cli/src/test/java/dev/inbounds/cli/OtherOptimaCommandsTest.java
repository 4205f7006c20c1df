package dev.inbounds.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.problems.ProblemFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two peaks: 10 at x = 0.8, and 7 at x = 0.2, where the start is. The noise is too small to hide either. */
class OtherOptimaCommandsTest {
    @TempDir
    Path folder;

    private Path problem;

    @BeforeEach
    void writeTheProblem() throws IOException {
        problem = Files.writeString(folder.resolve("peaks.toml"), """
                [variables]
                x = { lower = 0, upper = 1, start = 0.15 }
                [objective]
                sense = "maximize"
                mean = "7*exp(-(x - 0.2)^2/0.01) + 10*exp(-(x - 0.8)^2/0.01)"
                noise = "gaussian"
                sd = 0.1
                """);
    }

    private static double mean(double x) {
        return 7 * Math.exp(-Math.pow(x - 0.2, 2) / 0.01) + 10 * Math.exp(-Math.pow(x - 0.8, 2) / 0.01);
    }

    private static void assertHasBothPeaks(JsonNode answer) {
        assertThat(answer.at("/x/x").asDouble()).isCloseTo(0.8, within(0.05));
        assertThat(answer.get("other_optima")).singleElement().satisfies(other -> {
            double x = other.at("/x/x").asDouble();
            assertThat(x).isCloseTo(0.2, within(0.05));
            assertThat(other.get("estimate").asDouble())
                    .isLessThan(answer.get("estimate").asDouble())
                    .isBetween(
                            other.at("/interval/0").asDouble(),
                            other.at("/interval/1").asDouble());
        });
    }

    @Test
    void solveListsTheLesserPeakInJsonTextAndPage() throws IOException {
        Path page = folder.resolve("page.html");
        JsonNode answer = LabCommandsTest.json(Printed.by("solve", problem, "--budget", 200, "--json"));
        Result result =
                Optimizer.withBudget(200).solve(ProblemFiles.read(problem).problem());

        assertHasBothPeaks(answer);
        assertThat(answer.at("/other_optima/0/estimate").asDouble())
                .isEqualTo(result.otherOptima().get(0).estimate().value());
        assertThat(Printed.by("solve", problem, "--budget", 200, "--report", page)
                        .out())
                .contains("Other good optima");
        assertThat(Files.readString(page)).contains("Other optima");
    }

    @Test
    void roundsOfSuggestionsFindBothPeaks() throws IOException {
        Path sheet = Files.writeString(folder.resolve("sheet.csv"), "x,value\n");
        for (int round = 0; round < 5; round++) {
            StringBuilder rows = new StringBuilder(Files.readString(sheet));
            Printed.by("suggest", problem, "--data", sheet)
                    .out()
                    .lines()
                    .skip(1)
                    .forEach(row -> rows.append(row + mean(Double.parseDouble(row.replace(",", ""))) + "\n"));
            Files.writeString(sheet, rows);
        }

        assertHasBothPeaks(LabCommandsTest.json(Printed.by("estimate", problem, "--data", sheet, "--json")));
        assertThat(Printed.by("estimate", problem, "--data", sheet).out()).contains("Other good optima");
    }

    @Test
    void withNoExplorationTheFirstBatchStaysNearTheStart() {
        assertThat(Printed.by("suggest", problem, "--set", "explore=0")
                        .out()
                        .lines()
                        .skip(1))
                .hasSize(10)
                .allMatch(row -> Double.parseDouble(row.replace(",", "")) < 0.5);
    }

    @Test
    void theSolversNotesReachTheTextTheJsonAndThePage() throws IOException {
        String peak = "at-the-peak";
        Path page = folder.resolve("page.html");
        String note = "The answer is the start";

        assertThat(Printed.by("solve", peak, "--budget", 60, "--report", page).out())
                .contains(note);
        assertThat(Files.readString(page)).contains(note);
        assertThat(LabCommandsTest.json(Printed.by("solve", peak, "--budget", 60, "--json"))
                        .get("notes")
                        .toString())
                .contains(note);
    }

    @Test
    void anAsynchronousRunCanStayLocal() throws IOException {
        Printed printed = Printed.by(
                "solve",
                problem,
                "--budget",
                200,
                "--asynchronous",
                "--journal",
                folder.resolve("journal.csv"),
                "--set",
                "explore=0",
                "--json");

        assertThat(LabCommandsTest.json(printed).get("other_optima")).isEmpty();
    }

    @Test
    void badSettingsAreRefusedByName() {
        assertThat(Printed.by("suggest", problem, "--set", "explore=30").err()).contains("from 0 to 1");
        assertThat(Printed.by("suggest", problem, "--set", "explor=0").err()).contains("Its only one is 'explore'");
    }
}
