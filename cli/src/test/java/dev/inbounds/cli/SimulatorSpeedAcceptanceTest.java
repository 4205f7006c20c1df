package dev.inbounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.acceptance.Figures;
import dev.inbounds.acceptance.Figures.Margin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What a run adds to its simulator's time. Each time is that of a whole command, with a journal, in a started JVM. */
@Tag("acceptance")
class SimulatorSpeedAcceptanceTest {
    @RegisterExtension
    final Figures figures = new Figures();

    @TempDir
    Path folder;

    @Test
    void aSlowSimulatorSetsThePace() throws IOException {
        seconds("plain", 500, 1);
        Files.delete(folder.resolve("busy"));
        double one = seconds("20ms", 500, 1);
        double own = Long.parseLong(Files.readString(folder.resolve("busy")).strip()) / 1e9;
        double four = seconds("20ms", 500, 4);
        figures.atMost("time over the simulator's own", one / own, 1.1, 1.05, Margin.TIME_RATIO);
        figures.atLeast("four workers over one", one / four, 3, 3.5, Margin.TIME_RATIO);
    }

    @Test
    void linesCarryTenThousandObservationsASecond() throws IOException {
        double rate = 50_000 / seconds("plain", 50_000, 1);
        figures.atLeast("observations a second by lines", rate, 10_000, 15_600, Margin.TIME);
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
