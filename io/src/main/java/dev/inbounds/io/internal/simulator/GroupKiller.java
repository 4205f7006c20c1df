package dev.inbounds.io.internal.simulator;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * A small shell process that ends process groups. Java can neither signal a group, which is what finds a grandchild
 * whose parent has died, nor act after {@code kill -9}; the shell then sees its input end, and ends every group left.
 */
final class GroupKiller {
    /** The program that starts another in a process group of its own. Linux has it. */
    static final Optional<Path> SETSID = onPath("setsid").filter(found -> Files.isExecutable(Path.of("/bin/sh")));

    private static final String SCRIPT = """
            groups=' '
            while read -r verb id; do
              if [ "$verb" = watch ]; then
                groups="$groups$id "
              else
                kill -s KILL -- "-$id"
                groups="${groups%% $id *} ${groups#* $id }"
              fi
            done
            for id in $groups; do kill -s KILL -- "-$id"; done
            """;

    private final Process shell;

    GroupKiller() throws IOException {
        shell = new ProcessBuilder(SETSID.orElseThrow().toString(), "/bin/sh", "-c", SCRIPT)
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start();
    }

    static Optional<Path> onPath(String name) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(folder -> new File(folder, name))
                .filter(file -> file.isAbsolute() && file.isFile() && file.canExecute())
                .map(File::toPath)
                .findFirst();
    }

    void watch(Process leader) {
        tell("watch " + leader.pid());
    }

    /** Ends a watched group. Call it once for each. */
    void end(Process leader) {
        tell("end " + leader.pid());
    }

    void close() throws InterruptedException {
        try {
            shell.getOutputStream().close();
        } catch (IOException e) {
            // It has ended already.
        }
        shell.waitFor(1, TimeUnit.SECONDS);
    }

    private void tell(String line) {
        try {
            shell.getOutputStream().write((line + "\n").getBytes(StandardCharsets.US_ASCII));
            shell.getOutputStream().flush();
        } catch (IOException e) {
            // Someone ended the shell. Children and their living descendants are still ended from Java.
        }
    }
}
