package dev.inbounds.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;

/** A user's folder: a campaign file, a problem file and a plug-in. */
record Study(Path folder) {
    static final String OPTIONS = "--config campaign.toml --plugin mine.jar";
    static final List<String> FILES = List.of("campaign.toml", "valley.toml", "mine.jar");

    private static final Path SOURCES = Path.of("src/test/resources/study");
    private static final String INBOUNDS =
            Path.of("../cli/target/inbounds.jar").toAbsolutePath().toString();

    static Study in(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (String file : List.of("campaign.toml", "valley.toml")) {
            Files.copy(SOURCES.resolve(file), folder.resolve(file));
        }
        Path classes = Files.createDirectory(folder.resolve("classes"));
        String[] javac = {"-proc:none", "-cp", INBOUNDS, "-d", classes.toString(), SOURCES + "/Mine.java"};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac))
                .isZero();
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("mine.jar")))) {
            for (String name : classes.toFile().list()) {
                jar.putNextEntry(new JarEntry(name));
                Files.copy(classes.resolve(name), jar);
            }
            jar.putNextEntry(new JarEntry("META-INF/services/dev.inbounds.core.solver.Solver"));
            jar.write("Mine$Held\nMine$Busy".getBytes(UTF_8));
            jar.putNextEntry(new JarEntry("META-INF/services/dev.inbounds.problems.ProblemProvider"));
            jar.write("Mine$Ramp".getBytes(UTF_8));
        }
        return new Study(folder);
    }

    Study copyTo(Path other) throws IOException {
        for (String file : FILES) {
            Files.copy(folder.resolve(file), other.resolve(file));
        }
        return new Study(other);
    }

    /** Starts the ordinary command here. */
    Jvm inbounds(List<String> options, Map<String, String> environment, String arguments) throws IOException {
        return Jvm.start(
                folder, environment, List.of(options, List.of("-jar", INBOUNDS), List.of(arguments.split(" ", -1))));
    }

    Jvm inbounds(String arguments) throws IOException {
        return inbounds(Jvm.QUICK_START, Map.of(), arguments);
    }

    /** A table's lines without the timings. No cell before those holds a comma in these tests. */
    List<String> table(String file) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(file));
        List<String> header = List.of(lines.get(0).split(",", -1));
        return lines.stream()
                .map(line -> {
                    String[] cells = line.split(",", -1);
                    for (String timing : List.of("seconds", "solver_seconds")) {
                        if (header.contains(timing)) {
                            cells[header.indexOf(timing)] = "";
                        }
                    }
                    return String.join(",", cells);
                })
                .toList();
    }
}
