package dev.inbounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, with stand-ins for Maven and Java that say how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    static void script(Path file, String body) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + body + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    @Test
    void buildsOnceAndRunsFromAnywhereThroughLinks(@TempDir Path given) throws Exception {
        Path temp = given.toRealPath();
        Path root = Files.createDirectories(temp.resolve("the project"));
        Files.copy(Path.of("../inbounds"), root.resolve("inbounds"));
        Path tools = temp.resolve("some tools/bin");
        script(tools.resolve("mvn"), "echo built; mkdir -p cli/target; touch cli/target/inbounds.jar");
        script(tools.resolve("java"), "pwd -P; printf '%s\\n' \"$@\"; exit 2");
        Files.createSymbolicLink(tools.resolve("relative"), Path.of("../../the project/inbounds"));
        Path link = Files.createSymbolicLink(temp.resolve("absolute"), tools.resolve("relative"));
        Path elsewhere = Files.createDirectories(temp.resolve("elsewhere"));
        ProcessBuilder launcher =
                new ProcessBuilder(link.toString(), "solve", "my file.toml", "*").directory(elsewhere.toFile());
        launcher.environment().put("PATH", tools + File.pathSeparator + System.getenv("PATH"));
        launcher.environment().put("JAVA_HOME", tools.getParent().toString());

        Printed first = Printed.of(launcher, temp);

        assertThat(first.status()).isEqualTo(2);
        assertThat(first.err()).contains("built");
        assertThat(first.out().lines())
                .startsWith(elsewhere.toString())
                .endsWith("-jar", root + "/cli/target/inbounds.jar", "solve", "my file.toml", "*");
        assertThat(Printed.of(launcher, temp)).isEqualTo(new Printed(2, first.out(), ""));
    }
}
