package dev.inbounds.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.inbounds.reports.internal.Report;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the report in a JVM with no fonts, a dead display, an ASCII charset and an awkward locale. */
class BareMachineTest {
    @TempDir
    Path home;

    /** The child's entry point. With no argument it measures text, as any chart library would. */
    public static void main(String[] args) {
        if (args.length == 0) {
            System.setProperty("java.awt.headless", "true");
            new TextLayout("x", new Font(Font.SANS_SERIF, Font.PLAIN, 12), new FontRenderContext(null, true, false))
                    .getBounds();
        } else {
            Report.write(Path.of(args[0]));
        }
    }

    private record Exit(int status, String output) {}

    @Test
    void thePageIsTheSameByteForByte() throws IOException, InterruptedException {
        Path folder = Folders.complete(home.resolve("results"));
        Path page = Report.write(folder);
        Path expected = Files.move(page, home.resolve("expected.html"));

        Exit exit = child(folder.toString());

        assertThat(exit.status()).as(exit.output()).isZero();
        assertThat(page).hasSameBinaryContentAs(expected);
    }

    @Test
    void theChildReallyHasNoFonts() throws IOException, InterruptedException {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "only Linux takes its fonts from fontconfig");
        Exit exit = child();
        assertThat(exit.status()).isNotZero();
        assertThat(exit.output()).containsIgnoringCase("font");
    }

    private Exit child(String... args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.home=" + home,
                "-Duser.language=ar",
                "-Duser.country=EG",
                "-Dfile.encoding=US-ASCII",
                "-cp",
                System.getProperty("java.class.path"),
                BareMachineTest.class.getName()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment()
                .put(
                        "FONTCONFIG_FILE",
                        Files.writeString(home.resolve("fonts.conf"), "<fontconfig/>")
                                .toString());
        // Not a display's name at all, so nothing is ever contacted.
        builder.environment().put("DISPLAY", "no-display");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Exit(process.waitFor(), output);
    }
}
