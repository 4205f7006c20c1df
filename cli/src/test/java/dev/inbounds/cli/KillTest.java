package dev.inbounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Kills real processes, which run real simulators. */
@DisabledOnOs(OS.WINDOWS)
class KillTest {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final int WORKERS = 2;

    @TempDir
    Path folder;

    @BeforeEach
    void writeProblem() throws IOException {
        Path classes = Path.of("target/test-classes").toAbsolutePath();
        Files.writeString(folder.resolve("bowl.toml"), """
                [variables]
                a = { lower = 0, upper = 1 }
                b = { lower = 0, upper = 1 }
                [objective]
                sense = "minimize"
                command = ['%s', '-XX:TieredStopAtLevel=1', '-cp', '%s', '%s', '%s', '5']
                [constraints]
                total = "a + b <= 1"
                """.formatted(
                        JAVA, classes, TalliedSimulator.class.getName(), folder.resolve("tally")));
    }

    @Test
    void twoKillsChangeNothing() throws Exception {
        survives(2, 200);
    }

    @Test
    @Tag("acceptance")
    void twentyKillsChangeNothing() throws Exception {
        survives(20, 1000);
    }

    private void survives(int kills, int budget) throws Exception {
        Printed unbroken = Printed.by(arguments(budget, "unbroken.csv").toArray());
        assertThat(unbroken.status()).as(unbroken.err()).isZero();
        Files.delete(folder.resolve("tally"));
        Path journal = folder.resolve("killed.csv");
        SplittableRandom random = new SplittableRandom(1);
        String kept = "";
        for (int rows : random.ints(kills, 1, budget * 3 / 4).sorted().toArray()) {
            Process process = start(arguments(budget, "killed.csv"));
            try {
                awaitLines(process, journal, Math.max(rows, kept.lines().count() + 1));
                Thread.sleep(random.nextInt(10));
            } finally {
                process.destroyForcibly();
            }
            assertThat(process.waitFor()).as("killed before the end").isEqualTo(137);
            String now = Files.readString(journal);
            assertThat(now).startsWith(kept);
            kept = now.substring(0, now.lastIndexOf('\n') + 1);
        }
        assertThat(Printed.by(arguments(budget, "killed.csv").toArray()).out()).isEqualTo(unbroken.out());
        assertThat(Files.readString(journal)).startsWith(kept);
        assertThat(Files.readAllLines(journal))
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(folder.resolve("unbroken.csv")));
        // Only the observations under way at a kill are asked for again.
        assertThat(Files.size(folder.resolve("tally"))).isBetween((long) budget, budget + (long) kills * WORKERS);
    }

    /** Java handles Ctrl-C and a request to terminate alike, and a build in the background ignores the first. */
    @Test
    void aRunningJournalIsLockedAndAnInterruptedRunAnswers() throws Exception {
        Path journal = folder.resolve("busy.csv");
        Process process = start(arguments(100_000, "busy.csv"));
        try {
            awaitLines(process, journal, 100);
            Printed second = Printed.by(arguments(100_000, "busy.csv").toArray());
            assertThat(second.status()).isEqualTo(2);
            assertThat(second.err()).contains("in use");
            process.destroy();
            assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(folder.resolve("out")).content().contains("\"interrupted\"", "\"x\"");
        assertThat(journal).content().doesNotContain("failed");
    }

    private List<String> arguments(int budget, String journal) {
        return List.of(
                "solve",
                folder.resolve("bowl.toml").toString(),
                "--budget=" + budget,
                "--workers=" + WORKERS,
                "--journal=" + folder.resolve(journal),
                "--json");
    }

    private Process start(List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                JAVA, "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(arguments);
        return new ProcessBuilder(command)
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
    }

    private void awaitLines(Process process, Path journal, long lines) throws Exception {
        while (!Files.exists(journal) || Files.readAllLines(journal).size() < lines) {
            assertThat(process.isAlive())
                    .as(Files.readString(folder.resolve("err")))
                    .isTrue();
            Thread.sleep(5);
        }
    }
}
