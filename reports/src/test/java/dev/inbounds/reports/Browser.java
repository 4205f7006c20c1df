package dev.inbounds.reports;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The system's Chromium. Selenium is given both programs, so it never looks for one to download. */
final class Browser {
    private Browser() {}

    /** Without a browser the test is skipped, or fails if the property {@code browser.required} is true. */
    static ChromeDriver start(Path downloads) {
        Optional<File> chromium = onPath("chromium");
        Optional<File> driver = onPath("chromedriver");
        boolean present = chromium.isPresent() && driver.isPresent();
        String reason = "The browser test needs chromium and chromedriver on the PATH."
                + " On Debian: apt-get install chromium chromium-driver";
        if (!present && Boolean.getBoolean("browser.required")) {
            throw new AssertionError(reason);
        }
        if (!present) {
            // Maven counts skipped tests but does not print why.
            System.err.println("Skipped. " + reason);
        }
        assumeTrue(present, reason);
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.orElseThrow())
                // The sandbox cannot start as root, which is how containers run.
                .addArguments("--headless", "--no-sandbox", "--disable-gpu", "--disable-dev-shm-usage")
                .addArguments("--host-resolver-rules=MAP * ~NOTFOUND", "--no-proxy-server")
                .setExperimentalOption(
                        "prefs",
                        Map.of(
                                "download.default_directory",
                                downloads.toString(),
                                "profile.default_content_setting_values.automatic_downloads",
                                1));
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.orElseThrow())
                        .build(),
                options);
    }

    private static Optional<File> onPath(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .map(Path::toFile)
                .findFirst();
    }
}
