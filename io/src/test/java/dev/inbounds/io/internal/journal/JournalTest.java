package dev.inbounds.io.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.io.internal.identity.Fingerprint;
import dev.inbounds.io.internal.simulator.Experimenter;
import dev.inbounds.io.internal.simulator.Workers;
import dev.inbounds.io.internal.text.FailureValues;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
    private static final Subject AWKWARD = new Subject(
            Problem.builder()
                    .variable("Value", 0, 1)
                    .variable("seed", 0, 1)
                    .variable("=1+1", 0, 1)
                    .minimize((x, random) -> 0),
            "awkward",
            FailureValues.NONE);

    private final AtomicInteger calls = new AtomicInteger();
    private final List<String> warnings = new ArrayList<>();
    private final Experimenter flaky = request -> {
        calls.incrementAndGet();
        return request.random().nextInt(5) == 0
                ? Outcome.failed("=cmd(\"a\", 1);=2\n@3")
                : Outcome.of(request.x()[0] + request.random().nextGaussian());
    };

    private Result solve(Journal opened, int workers) throws IOException {
        try (Journal journal = opened) {
            Problem problem = Workers.observing(AWKWARD.problem(), journal.recording(flaky), workers);
            return journal.solve(
                    problem, "", 100, left -> Optimizer.withBudget(left).build());
        }
    }

    @Test
    void awkwardNamesAndFailuresAreWrittenSafelyAndNeverRepeated(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("j.csv");
        Result first = solve(Journal.open(path, AWKWARD, warnings::add), 4);
        Result again = solve(Journal.open(path, AWKWARD, warnings::add), 1);
        assertThat(calls).hasValue(100);
        assertThat(again.x()).isEqualTo(first.x());
        assertThat(again.failedObservations()).isPositive().isEqualTo(first.failedObservations());
        assertThat(Files.readString(path))
                .startsWith("x.Value,x.seed,x.=1+1,value,status,")
                .hasLineCount(101)
                .doesNotContainPattern("[,;\n]\"?[=@]");
    }

    @Test
    void carryingOnReplaysNothingAndSpendsOnlyWhatIsLeft(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("j.csv");
        solve(Journal.open(path, AWKWARD, warnings::add), 1);
        for (int earlier : new int[] {100, 130}) {
            try (Journal journal = Journal.open(path, AWKWARD, warnings::add)) {
                Problem problem = Workers.observing(AWKWARD.problem(), journal.recording(flaky), 1);
                journal.carryOn(
                        problem,
                        "",
                        130,
                        left -> Optimizer.withBudget(left).build(),
                        (left, data) -> Optimizer.withBudget(left).solve(problem, data));
                assertThat(journal.earlier()).hasSize(earlier);
            }
            assertThat(calls).hasValue(130);
        }
    }

    @Test
    void aFileSystemWithNoLocksGetsOneWarning(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("j.csv");
        JournalFile.Opener lockless = file -> new Replica(file) {
            @Override
            boolean lock() throws IOException {
                throw new IOException("No locks available");
            }
        };
        solve(new Journal(path, lockless, AWKWARD, warnings::add), 1);
        assertThat(warnings).singleElement().asString().contains(path + " cannot be locked (No locks available)");
        assertThat(Files.readAllLines(path)).hasSizeGreaterThan(1);
        assertThat(folder.toFile().list()).containsExactly("j.csv");
    }

    @Test
    void aFullDiskEndsTheRunAndShowsTheRowThatDidNotFit(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("j.csv");
        JournalFile.Opener small = file -> new Replica(file) {
            @Override
            void append(byte[] bytes) throws IOException {
                if (length() + bytes.length > 2000) {
                    super.append(Arrays.copyOf(bytes, 5));
                    throw named(file, new IOException("No space left on device"));
                }
                super.append(bytes);
            }
        };
        Journal journal = new Journal(path, small, AWKWARD, warnings::add);
        assertThatThrownBy(() -> solve(journal, 1))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining(path.toString());
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains(Fingerprint.of(AWKWARD.problem(), AWKWARD.definition()));
        solve(Journal.open(path, AWKWARD, warnings::add), 1);
        assertThat(calls).hasValue(101);
        assertThat(warnings).noneMatch(warning -> warning.contains("torn"));
    }
}
