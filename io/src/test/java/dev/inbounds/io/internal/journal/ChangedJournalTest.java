package dev.inbounds.io.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.problem.Observation;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.RandomStream;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.problem.Simulator;
import dev.inbounds.io.internal.simulator.Experimenter;
import dev.inbounds.io.internal.simulator.Workers;
import dev.inbounds.io.internal.text.FailureValues;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What other programs and people do to a journal, during a run and between runs. */
@DisabledOnOs(OS.WINDOWS)
class ChangedJournalTest {
    private static final int BUDGET = 60;

    @TempDir
    Path root;

    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private Subject subject = subject(false, FailureValues.NONE);
    private int calls;
    private String edited = "";

    private interface Action {
        void run() throws IOException, InterruptedException;
    }

    private static Subject subject(boolean sharesSeeds, FailureValues failureValues) {
        Simulator unused = new Simulator() {
            @Override
            public Outcome observe(double[] x, RandomStream random) {
                throw new AssertionError("The journal's experimenter observes in its place.");
            }

            @Override
            public boolean allowsCommonRandomNumbers() {
                return sharesSeeds;
            }
        };
        return new Subject(Problem.builder().variable("x", 0, 1).simulate(Sense.MINIMIZE, unused), "a", failureValues);
    }

    private Path journal() {
        return root.resolve("work/j.csv");
    }

    /** Runs the action during one observation. */
    private Result solve(Path path, int budget, int during, Action action) throws IOException {
        Files.createDirectories(Mirror.folderOf(path));
        calls = 0;
        Experimenter bowl = request -> {
            try {
                if (++calls == during) {
                    action.run();
                }
            } catch (IOException | InterruptedException e) {
                throw new IllegalStateException(e);
            }
            return Outcome.of(request.x()[0] + request.random().nextGaussian());
        };
        try (Journal journal = Journal.open(path, subject, warnings::add)) {
            Problem problem = Workers.observing(subject.problem(), journal.recording(bowl), 1);
            return journal.solve(
                    problem, "", budget, left -> Optimizer.withBudget(left).build());
        }
    }

    private Result solve(int budget) throws IOException {
        return solve(journal(), budget, 0, () -> {});
    }

    private String unbroken() throws IOException {
        solve(root.resolve("unbroken.csv"), BUDGET, 0, () -> {});
        return Files.readString(root.resolve("unbroken.csv"));
    }

    private void change(String how) throws IOException {
        String text = Files.readString(journal());
        switch (how) {
            case "renamed over" -> {
                edited = text.substring(0, 300) + "mine";
                Files.move(Files.writeString(root.resolve("new"), edited), journal(), StandardCopyOption.ATOMIC_MOVE);
            }
            case "shorter" -> save(text.substring(0, 300) + "mine");
            case "as long" -> save(text.replace(",ok,", ",no,"));
            case "longer" -> save("# mine\n" + text);
            case "emptied" -> save("");
            case "moved" -> Files.move(journal(), root.resolve("moved.csv"));
            case "deleted" -> Files.delete(journal());
            case "backup emptied" -> Files.writeString(Path.of(journal() + ".inbounds-backup"), "");
            default -> {
                Files.delete(journal());
                Files.delete(Path.of(journal() + ".inbounds-backup"));
                try {
                    Files.delete(root.resolve("work"));
                } catch (DirectoryNotEmptyException restoredAlready) {
                    assertThat(root.resolve("work")).isNotEmptyDirectory();
                }
            }
        }
    }

    private void save(String text) throws IOException {
        edited = text;
        Files.writeString(journal(), text);
    }

    private void assertNothingIsLost(String whole) throws IOException {
        assertThat(journal()).hasContent(whole);
        assertThat(Path.of(journal() + ".inbounds-backup")).doesNotExist();
        if (!edited.isEmpty()) {
            assertThat(root.resolve("work/j.edited-1.csv")).content().startsWith(edited);
            assertThat(warnings).anyMatch(warning -> warning.contains("j.edited-1.csv"));
        }
        solve(BUDGET);
        assertThat(calls).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "renamed over",
                "shorter",
                "as long",
                "longer",
                "emptied",
                "moved",
                "deleted",
                "backup emptied",
                "no folder"
            })
    void aChangeDuringARunLosesNothing(String how) throws IOException {
        String whole = unbroken();
        solve(journal(), BUDGET, 30, () -> change(how));
        assertNothingIsLost(whole);
    }

    @ParameterizedTest
    @ValueSource(strings = {"renamed over", "shorter", "as long", "longer", "emptied", "deleted"})
    void aChangeJustBeforeAKillLosesNothing(String how) throws IOException {
        String whole = unbroken();
        String half = whole.lines().limit(31).collect(Collectors.joining("\n", "", "\n"));
        Files.createDirectories(root.resolve("work"));
        Files.writeString(journal(), half);
        Files.writeString(Path.of(journal() + ".inbounds-backup"), half);
        change(how);
        solve(BUDGET);
        assertThat(calls).isEqualTo(BUDGET - 30);
        assertNothingIsLost(whole);
    }

    @Test
    @Timeout(60)
    void duringALongObservationTheFolderComesBackAndStaysLocked() throws IOException {
        String whole = unbroken();
        solve(journal(), BUDGET, BUDGET, () -> {
            change("no folder");
            while (warnings.stream().noneMatch(warning -> warning.contains("has been restored"))) {
                Thread.sleep(5);
            }
            assertThat(journal()).content().hasLineCount(BUDGET);
            change("renamed over");
            assertThatThrownBy(() -> Journal.open(journal(), subject, warnings::add))
                    .hasMessageContaining("in use");
        });
        assertNothingIsLost(whole);
    }

    @Test
    void anotherProblemsBackupIsSetAside() throws IOException {
        String whole = unbroken();
        Files.createDirectories(root.resolve("work"));
        Files.writeString(Path.of(journal() + ".inbounds-backup"), whole.replace("x,value", "y,value"));
        solve(BUDGET);
        assertThat(calls).isEqualTo(BUDGET);
        assertThat(root.resolve("work/j.csv.unused-1.inbounds-backup"))
                .content()
                .startsWith("y,value");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void rowsPastedTwiceCountOnce(boolean sharesSeeds) throws IOException {
        subject = subject(sharesSeeds, FailureValues.NONE);
        Result first = solve(BUDGET);
        Files.writeString(journal(), Files.readString(journal()).repeat(2));
        assertThat(solve(BUDGET).x()).isEqualTo(first.x());
        assertThat(calls).isZero();
        assertThat(warnings)
                .anyMatch(note -> note.contains("rows are copies"))
                .anyMatch(note -> note.contains("header"));
        solve(100);
        assertThat(calls).isEqualTo(100 - BUDGET);
    }

    @Test
    void aPointTwiceUnderASharedSeedIsNoPaste() {
        Rows rows = new Rows(1, 0);
        for (int seed : new int[] {1, 2, 3, 1, 2}) {
            for (double x : new double[] {0.1, 0.9, 0.1}) {
                rows.append(new Row(new Observation(new double[] {x}, x + seed), seed, "run"));
            }
        }
        // The third seed's copy cannot be told from the start of the paste.
        assertThat(new RowIndex(rows).pasted(true).stream()).containsExactly(8, 9, 10, 11, 12, 13, 14);
        assertThat(new RowIndex(rows).pasted(false).cardinality()).isEqualTo(9);
    }

    @Test
    void failureValuesApplyToEarlierRows() throws IOException {
        subject = subject(false, new FailureValues(List.of(1e20), List.of()));
        solve(BUDGET);
        Files.writeString(journal(), Files.readString(journal()).replaceFirst("[^,]+,ok,", "1.0E20,ok,"));
        solve(BUDGET);
        assertThat(calls).isZero();
        try (Journal journal = Journal.open(journal(), subject, warnings::add)) {
            assertThat(journal.found())
                    .filteredOn(outcome -> outcome.failure().isPresent())
                    .hasSize(1);
        }
    }
}
