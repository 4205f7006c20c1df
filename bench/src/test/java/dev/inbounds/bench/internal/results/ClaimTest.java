package dev.inbounds.bench.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.io.internal.results.Manifest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClaimTest {
    private final ByteArrayOutputStream log = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    private Claim claim(boolean replace) throws IOException {
        return Claim.of(
                folder,
                Environment.manifest("the command", null),
                replace ? Claim.Earlier.REPLACE : Claim.Earlier.RESUME,
                new PrintStream(log));
    }

    @Test
    void earlierResultsAreRefusedOrKeptAside() throws IOException {
        claim(false).close();
        Files.writeString(folder.resolve("runs.csv"), "first");
        Files.writeString(folder.resolve("notes.txt"), "mine");
        assertThatThrownBy(() -> claim(false))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("--replace");

        claim(true).close();
        claim(true).close();

        assertThat(folder.resolve("runs.csv")).doesNotExist();
        assertThat(folder.resolve("notes.txt")).hasContent("mine");
        assertThat(folder.resolve("earlier-1/runs.csv")).hasContent("first");
        assertThat(folder.resolve("earlier-2/manifest.json")).exists();
        assertThat(log.toString()).contains("earlier-1", "earlier-2");
    }

    @Test
    void someoneElsesPageIsLeftAlone() throws IOException {
        Files.writeString(folder.resolve("index.html"), "mine");
        assertThatThrownBy(() -> claim(true))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("index.html");
        assertThat(folder.resolve("index.html")).hasContent("mine");
    }

    @Test
    void aFolderInUseIsRefused() throws IOException {
        try (Claim first = claim(false)) {
            assertThatThrownBy(() -> claim(true)).hasMessageContaining("in use");
            assertThat(first.folder().hasManifest()).isTrue();
        }
    }

    @Test
    void aFolderThatCannotBeLockedIsUsedWithAWarning() throws IOException {
        // A closed channel's tryLock throws an IOException, as it does on a file system with no locks.
        FileChannel lock = FileChannel.open(Files.createFile(folder.resolve("lock")), StandardOpenOption.WRITE);
        lock.close();
        Manifest manifest = Environment.manifest("the command", null);
        try (Claim claim = Claim.of(folder, lock, manifest, Claim.Earlier.RESUME, new PrintStream(log))) {
            assertThat(claim.folder().hasManifest()).isTrue();
        }
        assertThat(log.toString()).contains(folder + " cannot be locked");
    }

    @Test
    void theManifestNamesWhatRan() throws IOException {
        try (Claim claim = claim(false)) {
            Manifest manifest = claim.folder().readManifest();
            assertThat(manifest.commit()).matches("[0-9a-f]{40}(-dirty)?|unknown");
            assertThat(manifest.jvm()).contains(System.getProperty("java.version"));
            assertThat(manifest.libraries()).containsKeys("inbounds", "commons-math3", "jmh-core");
        }
    }

    @Test
    void aBuildOutsideGitHasAnUnknownCommit() {
        Properties stamp = new Properties();
        stamp.setProperty("commit", "${git.commit.id}");
        assertThat(Build.commit(stamp)).isEqualTo("unknown");
    }
}
