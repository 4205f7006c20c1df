package dev.inbounds.io.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Observation;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Values;
import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Solver;
import dev.inbounds.core.solver.Status;
import dev.inbounds.io.internal.simulator.Experimenter;
import dev.inbounds.io.internal.simulator.Workers;
import dev.inbounds.io.internal.text.FailureValues;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Journals of problems with whole numbers, steps and labels. */
class MixedJournalTest {
    private static final List<String> LABELS = List.of("water", "=1+1", "'=1+1", "a,\"b\"", "1e3", "TRUE", "x\ny ");
    private static final Subject MIXED = new Subject(
            Problem.builder()
                    .variable("solvent", Values.labels(LABELS.toArray(String[]::new)))
                    .variable("n", Values.integers(1, 9))
                    .variable("share", Values.steps(0, 0.9, 0.1))
                    .minimize((x, random) -> 0),
            "mixed",
            FailureValues.NONE);

    private final List<double[]> observed = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Experimenter bowl = request -> {
        double[] x = request.x();
        observed.add(x.clone());
        return Outcome.of((x[0] == 4 ? 0 : 2)
                + Math.pow(x[1] - 7, 2) / 4
                + 10 * Math.pow(x[2] - 0.3, 2)
                + request.random().nextGaussian() / 10);
    };

    @TempDir
    Path folder;

    private Path path() {
        return folder.resolve("j.csv");
    }

    private Result solve(int budget) throws IOException {
        return solve(budget, left -> Optimizer.withBudget(left).build());
    }

    private Result solve(int budget, LongFunction<Optimizer> optimizers) throws IOException {
        try (Journal journal = Journal.open(path(), MIXED, warnings::add)) {
            return journal.solve(
                    Workers.observing(MIXED.problem(), journal.recording(bowl), 1), "", budget, optimizers);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            water        | water
            2-propanol   | 2-propanol
            E1           | E1
            15 mm        | 15 mm
            May          | May
            a; b         | a; b
            1,4-dioxane  | "1,4-dioxane"
            3" pipe      | "3"" pipe"
            =1+1         | '=1+1
            -OH          | '-OH
            a;=1+1       | a;'=1+1
            1e3          | '1e3
            007          | '007
            1/2          | '1/2
            50%          | '50%
            MARCH1       | 'MARCH1
            9 am         | '9 am
            True         | 'True
            """)
    void aLabelStaysTextAndReadsBackWithOrWithoutItsGuard(String label, String cell) {
        LabelCells cells = new LabelCells(List.of("other", label));

        assertThat(cells.cell(1)).isEqualTo(cell);
        assertThat(cells.position(cell.startsWith("'") ? cell : label)).contains(1);
        assertThat(cells.position(label)).contains(1);
    }

    @Test
    void aCutRunResumesToTheSameRowsAndAnswer() throws IOException {
        Result whole = solve(120);
        List<String> lines = Files.readAllLines(path());
        assertThat(lines).hasSize(1 + observed.size());
        assertThat(lines.subList(1, lines.size()))
                .allMatch(line -> line.matches(".+,[1-9],0(\\.[1-9])?,[^,]+,ok,.*,1"));
        assertThat(observed.stream().map(x -> x[0]).distinct()).hasSameSizeAs(LABELS);
        Files.write(path(), lines.subList(0, 51));
        observed.clear();

        Result resumed = solve(120);

        assertThat(observed).hasSize(lines.size() - 51);
        assertThat(resumed.x()).isEqualTo(whole.x());
        assertThat(resumed.estimate()).isEqualTo(whole.estimate());
        assertThat(Files.readAllLines(path())).isEqualTo(lines);
        assertThat(warnings).singleElement().asString().startsWith("Going on from the 50");
    }

    @Test
    void aSolverThatKeepsNoDataCarriesOnFromTheEstimateAndOnTheGrid() throws IOException {
        solve(120);
        List<Observation> rows;
        try (Journal journal = Journal.open(path(), MIXED, warnings::add)) {
            journal.carryOn(
                    MIXED.problem(), "", 1, left -> Optimizer.withBudget(left).build(), (left, earlier) -> {
                        throw new AssertionError("The budget is spent.");
                    });
            rows = journal.earlier();
        }
        assertThat(rows.stream().map(Observation::x)).containsExactlyInAnyOrderElementsOf(observed);
        observed.clear();

        solve(130, left -> Optimizer.withBudget(left).solver(new AtTheStart()).build());

        assertThat(observed).containsExactly(new double[] {4, 7, 0.3});
    }

    @Test
    void anUnknownLabelIsRefusedWithItsLine() throws IOException {
        solve(20);
        List<String> lines = new ArrayList<>(Files.readAllLines(path()));
        lines.add(1, "1000,5,0.5," + lines.get(1).replaceFirst(".*,([^,]+,ok,)", "$1"));
        Files.write(path(), lines);

        assertThatThrownBy(() -> solve(20))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("line 2: Its solvent is '1000' where there should be one of its labels");
    }

    private static final class AtTheStart implements Solver {
        @Override
        public String name() {
            return "at-the-start";
        }

        @Override
        public String description() {
            return "Observes the start.";
        }

        @Override
        public boolean takesDiscreteVariables() {
            return true;
        }

        @Override
        public Status solve(Run run) {
            // A coordinate for each label shows that they are still labels.
            assertThat(run.feasibleSet().dimension()).isEqualTo(LABELS.size() + 2);
            run.observe(run.feasibleSet().start());
            return Status.STALLED;
        }
    }
}
