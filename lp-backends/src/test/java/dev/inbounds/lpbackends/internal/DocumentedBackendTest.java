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
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the example backend to LPs with certified optima. */
class DocumentedBackendTest {
    @Test
    void theExampleIsFoundAndSolves(@TempDir Path folder) throws IOException {
        Path example = Path.of("../examples/plugin");
        Path source = example.resolve("PlainSimplex.java");
        String classPath = System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-cp", classPath, "-d", folder.toString(), source.toString()))
                .isZero();
        String service = "META-INF/services/" + LpBackend.class.getName();
        Files.createDirectories(folder.resolve(service).getParent());
        Files.copy(example.resolve(service), folder.resolve(service));

        Thread thread = Thread.currentThread();
        ClassLoader original = thread.getContextClassLoader();
        try (URLClassLoader plugin =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, original)) {
            thread.setContextClassLoader(plugin);
            LpBackend backend = Registry.backends().named("plain-simplex");
            assertThat(CertifiedLp.all())
                    .filteredOn(lp -> lp.family().equals("gaussian"))
                    .isNotEmpty()
                    .allMatch(lp -> lp.verdict(backend.newSolver()) == Verdict.EXACT);
        } finally {
            thread.setContextClassLoader(original);
        }
    }
}
