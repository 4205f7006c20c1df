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

class FolderLockTest {
    private final ByteArrayOutputStream log = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    private FolderLock held(boolean replace) throws IOException {
        return FolderLock.of(
                folder,
                Environment.manifest("the command", null),
                replace ? FolderLock.Earlier.REPLACE : FolderLock.Earlier.RESUME,
                new PrintStream(log));
    }

    @Test
    void earlierResultsAreRefusedOrKeptAside() throws IOException {
        held(false).close();
        Files.writeString(folder.resolve("runs.csv"), "first");
        Files.writeString(folder.resolve("notes.txt"), "mine");
        assertThatThrownBy(() -> held(false))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("--replace");

        held(true).close();
        held(true).close();

        assertThat(folder.resolve("runs.csv")).doesNotExist();
        assertThat(folder.resolve("notes.txt")).hasContent("mine");
        assertThat(folder.resolve("earlier-1/runs.csv")).hasContent("first");
        assertThat(folder.resolve("earlier-2/manifest.json")).exists();
        assertThat(log.toString()).contains("earlier-1", "earlier-2");
    }

    @Test
    void someoneElsesPageIsLeftAlone() throws IOException {
        Files.writeString(folder.resolve("index.html"), "mine");
        assertThatThrownBy(() -> held(true))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("index.html");
        assertThat(folder.resolve("index.html")).hasContent("mine");
    }

    @Test
    void aFolderInUseIsRefused() throws IOException {
        try (FolderLock first = held(false)) {
            assertThatThrownBy(() -> held(true)).hasMessageContaining("in use");
            assertThat(first.folder().hasManifest()).isTrue();
        }
    }

    @Test
    void aFolderThatCannotBeLockedIsUsedWithAWarning() throws IOException {
        // A closed channel's tryLock throws an IOException, as it does on a file system with no locks.
        FileChannel lock = FileChannel.open(Files.createFile(folder.resolve("lock")), StandardOpenOption.WRITE);
        lock.close();
        Manifest manifest = Environment.manifest("the command", null);
        try (FolderLock held = FolderLock.of(folder, lock, manifest, FolderLock.Earlier.RESUME, new PrintStream(log))) {
            assertThat(held.folder().hasManifest()).isTrue();
        }
        assertThat(log.toString()).contains(folder + " cannot be locked");
    }

    @Test
    void theManifestNamesWhatRan() throws IOException {
        try (FolderLock held = held(false)) {
            Manifest manifest = held.folder().readManifest();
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
