package dev.inbounds.bench.internal.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inbounds.bench.internal.lp.ProblemInstances;
import dev.inbounds.bench.internal.results.Environment;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Values;
import dev.inbounds.io.internal.results.ResultFolder;
import dev.inbounds.problems.NamedProblem;
import dev.inbounds.reports.internal.Report;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MixedProblemsTest {
    private static final PrintStream SILENT = new PrintStream(OutputStream.nullOutputStream());

    @TempDir
    Path folder;

    /** With no noise and six points, the best is found: 3 of the last label. */
    private static NamedProblem screen() {
        Problem problem = Problem.builder()
                .variable("n", Values.integers(2, 3), 2)
                .variable("solvent", Values.labels("water", "<b>oil", "ether"), "water")
                .maximize((x, random) -> x[0] + x[1]);
        return NamedProblem.builder("screen", problem)
                .mean(x -> x[0] + x[1])
                .optimum(5)
                .build();
    }

    /** The loss falls by 1 for each factor of e, down to the lower bound of a. */
    private static NamedProblem gains() {
        Values decades = Values.between(0.001, 1000).on(Values.Scale.LOG);
        Problem problem = Problem.builder()
                .variable("a", decades, 1)
                .variable("b", decades, 1)
                .minimize((x, random) -> Math.log(x[0]));
        return NamedProblem.builder("gains", problem)
                .mean(x -> Math.log(x[0]))
                .optimum(Math.log(0.001))
                .build();
    }

    private List<Map<String, String>> rows(String table, String problem, String solver) throws IOException {
        return Tables.rows(folder.resolve(table)).stream()
                .filter(row -> problem.equals(row.get("problem")) && solver.equals(row.get("solver")))
                .toList();
    }

    @Test
    void skipsSolversThatCannotKeepToAGridAndSaysWhoRanWhere() throws IOException {
        Campaign campaign = new Campaign(
                List.of(screen(), gains()),
                List.of("zoutendijk", "random-search", "mixed-es"),
                List.of("builtin"),
                200,
                2,
                1);
        assertThat(new CampaignRunner(1).run(campaign, new ResultFolder(folder), SILENT))
                .isZero();

        assertThat(rows("runs.csv", "screen", "zoutendijk"))
                .hasSize(2)
                .allSatisfy(run -> assertThat(run)
                        .containsEntry("status", "skipped")
                        .containsEntry(
                                "message",
                                "The solver 'zoutendijk' cannot handle whole numbers, steps, lists or labels."));
        assertThat(rows("runs.csv", "screen", "mixed-es"))
                .hasSize(2)
                .allSatisfy(run -> assertThat(run)
                        .containsEntry("x", "3.0 2.0")
                        .containsEntry("gap", "0.0")
                        .containsEntry("infeasible_observations", "0"));
        assertThat(rows("progress.csv", "screen", "mixed-es"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row).containsEntry("stationarity", ""));
        assertThat(Double.parseDouble(
                        rows("progress.csv", "gains", "zoutendijk").get(0).get("stationarity")))
                .isNegative();
        assertThat(folder.resolve("contours.csv")).doesNotExist();

        new ResultFolder(folder).writeManifest(Environment.manifest("", null));
        Report.write(folder);
        assertThat(Files.readString(folder.resolve("index.html")))
                .containsPattern("Only (random-search and mixed-es|mixed-es and random-search) ran on screen, where")
                .contains("Labels of solvent: 0 = water, 1 = &lt;b&gt;oil, 2 = ether.");
    }

    @Test
    void aGridGivesNoLps() {
        assertThatThrownBy(() -> ProblemInstances.after(List.of(), List.of("crews"), SILENT))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("crews has whole numbers");
    }
}
