package dev.inbounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.acceptance.Figures;
import dev.inbounds.acceptance.Figures.Margin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The time that simulators sleep, by their own count, as a share of the whole command's time on all workers. */
@Tag("acceptance")
class BusyWorkersAcceptanceTest {
    @RegisterExtension
    final Figures figures = new Figures();

    @ParameterizedTest
    @CsvSource({"8, 1500, 0.8, 0.83", "32, 10000, 0.7, 0.89"})
    void unevenTimesLeaveWorkersBusy(int workers, int budget, double target, double recorded, @TempDir Path folder)
            throws IOException {
        Path file = UnevenBowl.problem(folder, 20);
        long began = System.nanoTime();
        Printed printed =
                Printed.by("solve", file, "--budget", budget, "--workers", workers, "--asynchronous", "--json");
        double millis = (System.nanoTime() - began) / 1e6;
        assertThat(printed.out()).as(printed.err()).contains("\"observations\":" + budget + ",");
        double busy = Files.readAllLines(folder.resolve("slept")).stream()
                        .mapToDouble(Double::parseDouble)
                        .sum()
                / (millis * workers);
        figures.atLeast("busy share of " + workers + " workers", busy, target, recorded, Margin.TIME_RATIO);
    }
}
