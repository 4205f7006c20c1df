package dev.inbounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Resumes a million rows in a process with the launcher's options. */
@Tag("acceptance")
@EnabledOnOs(OS.LINUX)
class JournalMemoryTest {
    private static final long MOST_MEGABYTES = 289;

    @TempDir
    Path folder;

    @Test
    void aMillionRowsResumeInLittleMemory() throws Exception {
        long writing = peakMegabytes("-Xmx32m", "-Xms32m");
        String answer = Files.readString(folder.resolve("out"));
        long resuming = peakMegabytes();
        System.out.println("Peak resident memory: " + writing + " MB to write, " + resuming + " MB to resume");
        assertThat(folder.resolve("out")).hasContent(answer);
        assertThat(resuming).isBetween(1L, MOST_MEGABYTES);
        peakMegabytes("-Xmx80m");
    }

    private long peakMegabytes(String... options) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:+UseSerialGC", "-Xms64m"));
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(
                List.of("solve", "drug-2", "--budget=1000000", "--json", "--journal=" + folder.resolve("j.csv")));
        Process process = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
        long peak = 0;
        while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, highWaterKilobytes(process));
        }
        assertThat(process.exitValue())
                .as(Files.readString(folder.resolve("err")))
                .isZero();
        return peak / 1024;
    }

    private static long highWaterKilobytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }
}
