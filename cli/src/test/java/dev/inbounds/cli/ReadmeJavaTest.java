package dev.inbounds.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.core.Result;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeJavaTest {
    @Test
    void theExampleCompilesAndFindsTheOptimum(@TempDir Path folder) throws Exception {
        String example =
                Files.readString(Path.of("../README.md")).split("```java\n")[1].split("```")[0];
        Path source = Files.writeString(folder.resolve("Example.java"), """
                import dev.inbounds.core.*;
                import dev.inbounds.core.problem.*;
                public class Example { public static Result run() { %s return result; } }
                """.formatted(example));

        int status = ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString());

        assertThat(status).isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            Result result =
                    (Result) loader.loadClass("Example").getMethod("run").invoke(null);
            assertThat(result.x()[0] + result.x()[1]).isCloseTo(Math.sqrt(2), within(0.02));
        }
    }
}
