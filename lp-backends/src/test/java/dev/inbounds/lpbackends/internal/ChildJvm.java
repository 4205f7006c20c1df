package dev.inbounds.lpbackends.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a class in a fresh JVM, whose heap is fixed and touched so that only native memory can grow. */
final class ChildJvm {
    private ChildJvm() {}

    /** Returns all that it printed. It must succeed, and leave its temporary folder empty. */
    static String run(Path folder, Predicate<String> onClassPath, Class<?> main, String... args)
            throws IOException, InterruptedException {
        Path output = folder.resolve("output");
        Path temporary = Files.createDirectories(folder.resolve("tmp"));
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xms48m",
                "-Xmx48m",
                "-XX:+AlwaysPreTouch",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                        .filter(entry -> onClassPath.test(new File(entry).getName()))
                        .collect(Collectors.joining(File.pathSeparator)),
                main.getName()));
        words.addAll(List.of(args));
        ProcessBuilder command =
                new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(output.toFile());
        // The JVM itself announces these.
        command.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process child = command.start();
        try {
            assertThat(child.waitFor()).as(() -> read(output)).isZero();
        } finally {
            child.destroyForcibly();
        }
        // Windows cannot delete a library that is loaded.
        if (File.separatorChar == '/') {
            assertThat(temporary).isEmptyDirectory();
        }
        return read(output);
    }

    private static String read(Path output) {
        return contentOf(output.toFile(), "UTF-8");
    }
}
