package dev.inbounds.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A Java process, with both its streams in a log. Closing it kills it, and whatever it has started. */
record Jvm(Process process, Path log) implements AutoCloseable {
    /** On a few shared cores, most of a short process's time would go to the optimising compiler. */
    static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    private static final Duration PATIENCE = Duration.ofMinutes(8);

    static Jvm start(Path folder, Map<String, String> environment, List<List<String>> arguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        arguments.forEach(command::addAll);
        Path log = Files.createTempFile(folder, "java", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("SPARK_") || name.startsWith("HADOOP_"));
        builder.environment().putAll(environment);
        return new Jvm(builder.start(), log);
    }

    String output() throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    }

    /** Fails if the process ends first. */
    void await(Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.call()) {
            assertThat(process.isAlive() && System.nanoTime() < deadline)
                    .withFailMessage("The wait was in vain:%n%s", output())
                    .isTrue();
            Thread.sleep(50);
        }
    }

    /** Returns the output. */
    String endsWith(int status) throws Exception {
        try (Jvm self = this) {
            boolean ended = self.process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
            assertThat(ended ? process.exitValue() : null).as(output()).isEqualTo(status);
            return output();
        }
    }

    @Override
    public void close() {
        // The parent goes first, or a worker would replace the executors.
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
