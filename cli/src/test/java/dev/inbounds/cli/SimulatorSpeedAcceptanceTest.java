package dev.inbounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run adds to its simulator's time. Each time is that of a whole command, with a journal, in a started JVM. */
@Tag("acceptance")
class SimulatorSpeedAcceptanceTest {
    @TempDir
    Path folder;

    @Test
    void aSlowSimulatorSetsThePace() throws IOException {
        seconds("plain", 500, 1);
        Files.delete(folder.resolve("busy"));
        double one = seconds("20ms", 500, 1);
        double own = Long.parseLong(Files.readString(folder.resolve("busy")).strip()) / 1e9;
        double four = seconds("20ms", 500, 4);
        System.out.printf("20 ms: %.3f times its own time; four workers %.2f times as fast%n", one / own, one / four);
        assertThat(one / own).isLessThanOrEqualTo(1.1);
        assertThat(one / four).isGreaterThanOrEqualTo(3);
    }

    @Test
    void linesCarryTenThousandObservationsASecond() throws IOException {
        double rate = 50_000 / seconds("plain", 50_000, 1);
        System.out.printf("lines: %.0f observations a second%n", rate);
        assertThat(rate).isGreaterThanOrEqualTo(10_000);
    }

    private double seconds(String manner, int budget, int workers) throws IOException {
        Path file = Bowl.problem(folder, manner);
        Path journal = folder.resolve(manner + workers + ".csv");
        long began = System.nanoTime();
        Printed printed =
                Printed.by("solve", file, "--budget", budget, "--workers", workers, "--journal", journal, "--json");
        double seconds = (System.nanoTime() - began) / 1e9;
        assertThat(printed.out()).as(printed.err()).contains("\"observations\":" + budget + ",");
        return seconds;
    }
}
