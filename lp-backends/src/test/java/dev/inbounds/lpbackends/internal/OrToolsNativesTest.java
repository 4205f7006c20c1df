package dev.inbounds.lpbackends.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Platform;
import dev.inbounds.core.internal.lp.Verdict;
import dev.inbounds.core.internal.registry.Registry;
import dev.inbounds.core.lp.LpBackend;
import dev.inbounds.core.problem.BadInputException;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class OrToolsNativesTest {
    @TempDir
    Path folder;

    @Test
    void withoutOrToolsItsBackendsSayWhyAndTheOthersWork() throws Exception {
        String output = ChildJvm.run(folder, jar -> !jar.matches("(ortools|protobuf|jna)-.*"), TryAll.class);
        assertOnlyOrToolsIsMissing(output, "com.google.ortools:ortools-java");
    }

    @Test
    void withoutThisPlatformsNativesTheReasonNamesThePlatform() throws Exception {
        String output = ChildJvm.run(folder, jar -> !jar.contains(Platform.RESOURCE_PREFIX), TryAll.class);
        assertOnlyOrToolsIsMissing(output, "no OR-Tools natives for " + Platform.RESOURCE_PREFIX);
    }

    @Test
    @EnabledOnOs(
            value = OS.LINUX,
            architectures = {"amd64", "aarch64"})
    void nativesLoadOnlyWhenASolverNeedsThemAndLeaveTheDiskAtOnce() throws Exception {
        assertThat(ChildJvm.run(folder, jar -> true, WatchLoading.class).lines())
                .containsExactly("mapped: false", "mapped: true", "files: 0");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void nativesThatDoNotLinkBecomeTheReason() throws Exception {
        Path broken = folder.resolve("broken.jar");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(broken))) {
            jar.putNextEntry(new JarEntry("ortools-" + Platform.RESOURCE_PREFIX + "/libjniortools.so"));
        }
        assertThat(ChildJvm.run(folder, jar -> true, LinkBroken.class, broken.toString()))
                .contains("reason: the OR-Tools natives did not load", "UnsatisfiedLinkError");
    }

    private static void assertOnlyOrToolsIsMissing(String output, String reason) {
        assertThat(output.lines()).contains("commons-math EXACT", "ojalgo EXACT", "hipparchus EXACT");
        assertThat(output.lines().filter(line -> line.contains(reason)).map(line -> line.split(" ")[0]))
                .containsExactly("glop", "clp", "highs");
    }

    private static Verdict solveOne(LpBackend backend) {
        return CertifiedLp.all().get(0).verdict(backend.newSolver());
    }

    static final class TryAll {
        public static void main(String[] args) {
            for (LpBackend backend : Registry.backends().all()) {
                backend.unavailableReason()
                        .ifPresent(reason -> assertThatThrownBy(backend::newSolver)
                                .isInstanceOf(BadInputException.class)
                                .hasMessageContaining(reason));
                System.out.println(backend.name() + " "
                        + backend.unavailableReason()
                                .orElseGet(() -> solveOne(backend).name()));
            }
        }
    }

    static final class WatchLoading {
        public static void main(String[] args) throws IOException {
            Registry<LpBackend> backends = Registry.backends();
            assertThat(backends.all())
                    .allMatch(backend -> backend.unavailableReason().isEmpty());
            for (String name : List.of("hipparchus", "glop")) {
                solveOne(backends.named(name));
                System.out.println("mapped: "
                        + Files.readString(Path.of("/proc/self/maps")).contains("jniortools"));
            }
            System.out.println("files: " + new File(System.getProperty("java.io.tmpdir")).list().length);
        }
    }

    static final class LinkBroken {
        public static void main(String[] args) throws Exception {
            List<URL> path = new ArrayList<>();
            for (String entry : (args[0] + ":" + System.getProperty("java.class.path")).split(":")) {
                path.add(Path.of(entry).toUri().toURL());
            }
            try (URLClassLoader loader =
                    new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
                Class<?> type = loader.loadClass(GlopBackend.class.getName());
                Object glop = type.getConstructor().newInstance();
                assertThatThrownBy(() -> type.getMethod("newSolver").invoke(glop))
                        .cause()
                        .hasMessageContaining("'glop' cannot run here");
                Optional<?> reason =
                        (Optional<?>) type.getMethod("unavailableReason").invoke(glop);
                System.out.println("reason: " + reason.orElseThrow());
            }
        }
    }
}
