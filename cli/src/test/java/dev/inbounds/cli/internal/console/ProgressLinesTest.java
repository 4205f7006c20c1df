package dev.inbounds.cli.internal.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.internal.task.Task;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressLinesTest {
    @Test
    @Timeout(30)
    void namesTheActivityInASilenceButNotWithinALine() throws InterruptedException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ProgressLines progress = new ProgressLines(Duration.ofMillis(20));
        PrintStream log = new PrintStream(progress.watching(bytes), true, UTF_8);
        log.print("A bar");
        Task.report("reading runs.csv");
        Thread printer = progress.follow(Task.current(), log);
        try {
            Thread.sleep(100);
            log.print("\n");
            while (!bytes.toString(UTF_8).contains(".csv.")) {
                Thread.sleep(10);
            }
        } finally {
            printer.interrupt();
        }
        assertThat(bytes.toString(UTF_8)).matches("(?s)A bar\nWorking for \\d+ s: reading runs\\.csv\\..*");
    }
}
