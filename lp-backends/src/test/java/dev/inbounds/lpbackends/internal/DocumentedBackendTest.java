package dev.inbounds.lpbackends.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.core.internal.lp.Verdict;
import dev.inbounds.core.internal.registry.Registry;
import dev.inbounds.core.lp.LpBackend;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the manual's steps for adding a backend, with the manual's own text. */
class DocumentedBackendTest {
    @Test
    void theManualsClassIsFoundAndSolves(@TempDir Path folder) throws IOException {
        String page = Files.readString(Path.of("../docs/lp-backends.md"));
        String section = page.substring(page.indexOf("## Adding a backend"));
        Path source = Files.writeString(folder.resolve("MyBackend.java"), find("(?s)```java\\R(.*?)```", section));
        String classPath = System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-cp", classPath, "-d", folder.toString(), source.toString()))
                .isZero();
        Path services = folder.resolve(find("> plugin/(\\S+)", section));
        Files.createDirectories(services.getParent());
        Files.writeString(services, find("echo (\\S+) >", section));

        Thread thread = Thread.currentThread();
        ClassLoader original = thread.getContextClassLoader();
        try (URLClassLoader plugin =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, original)) {
            thread.setContextClassLoader(plugin);
            LpBackend backend = Registry.backends().named(find("--lp (\\S+)", section));
            assertThat(CertifiedLp.all())
                    .filteredOn(lp -> lp.family().equals("gaussian"))
                    .isNotEmpty()
                    .allMatch(lp -> lp.verdict(backend.newSolver()) == Verdict.EXACT);
        } finally {
            thread.setContextClassLoader(original);
        }
    }

    private static String find(String regex, String text) {
        Matcher match = Pattern.compile(regex).matcher(text);
        assertThat(match.find()).as(regex).isTrue();
        return match.group(1);
    }
}
