package dev.inbounds.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.inbounds.reports.internal.Report;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;

/** The report in Chromium. Every test also checks that nothing was fetched and nothing reached the console. */
class BrowserTest {
    @TempDir
    static Path home;

    private static ChromeDriver browser;
    private static Path page;

    /** Not done once for all, so that without a browser each test is counted as skipped. */
    @BeforeEach
    void open() throws IOException {
        if (browser == null) {
            browser = Browser.start(home);
            Path folder = CrowdedCampaign.write(home.resolve("results"), 3);
            Folders.jmh(folder);
            page = Report.write(folder);
        }
        resize(1280);
        browser.get(page.toUri().toString());
    }

    @AfterEach
    void nothingWasFetchedOrLogged() throws IOException {
        if (browser == null) {
            return;
        }
        List<String> requests = new ArrayList<>();
        for (LogEntry entry : browser.manage().logs().get("performance")) {
            JsonNode event = new ObjectMapper().readTree(entry.getMessage()).path("message");
            if (event.path("method").asText().equals("Network.requestWillBeSent")
                    && event.at("/params/documentURL").asText().startsWith("file:")) {
                requests.add(event.at("/params/request/url").asText());
            }
        }
        assertThat(requests)
                .contains(page.toUri().toString())
                .allMatch(url ->
                        url.startsWith("data:") || url.startsWith(home.toUri().toString()));
        assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    }

    @AfterAll
    static void close() {
        if (browser != null) {
            browser.quit();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {400, 1280})
    void nothingOverflows(int width) {
        resize(width);
        unfold();
        assertThat(browser.executeScript("return innerWidth")).isEqualTo((long) width);
        assertThat(browser.executeScript(
                        "const page = document.documentElement; return page.scrollWidth - page.clientWidth"))
                .isEqualTo(0L);
        assertThat(strings("[...document.querySelectorAll('main *, nav a')]"
                        + ".filter(e => { const box = e.getBoundingClientRect();"
                        + " return box.left < 0 || box.right > innerWidth; }).map(e => e.outerHTML.slice(0, 80))"))
                .isEmpty();
    }

    @Test
    void everyLinkLeadsSomewhere() {
        assertThat(strings("[...document.querySelectorAll('a:not([download])')].map(a => a.href)"))
                .hasSizeGreaterThan(30)
                .allSatisfy(href -> assertThat(Path.of(URI.create(href.replaceAll("#.*", ""))))
                        .exists());
        assertThat(strings("[...document.querySelectorAll('a[href^=\"#\"]')]"
                        + ".map(e => e.hash.slice(1)).filter(id => !document.getElementById(id))"))
                .isEmpty();
        click("details:has(> #rates-each) > summary");
        click("#rates a[href='#problem-4']");
        assertIsAtTheTop("details:has(> #problem-4) > summary");
    }

    @Test
    void aProblemNamedScriptIsShownAsText() {
        unfold();
        assertThat(find("#solvers thead a").getText()).isEqualTo("<script>");
        assertThat(find("#problems h3").getText()).startsWith("<script>");
        assertThat(browser.findElements(By.cssSelector("script, b"))).hasSize(1);
    }

    @Test
    void aLegendPicksOutOneLine() {
        String lines = "[...document.querySelector('#rates .chart').querySelectorAll('.faded[stroke]')]"
                + ".map(path => path.getAttribute('stroke'))";
        click("#rates .legend button");
        assertThat(strings(lines)).hasSizeGreaterThanOrEqualTo(3);
        click("#rates .legend button");
        assertThat(strings(lines)).isEmpty();
    }

    @Test
    void tablesAreSaved() throws IOException, InterruptedException {
        click("#solvers a[download$=csv]");
        assertThat(Files.readString(saved("solvers-table-1.csv"))).contains(",<script>", "\n'=cmd|a_b,");
        click("#solvers a[download$=tex]");
        assertThat(Files.readString(saved("solvers-table-1.tex")))
                .contains("\\textless{}script\\textgreater{}")
                .contains("\\end{tabular}");
    }

    @Test
    void aSavedChartOpensAloneWithItsLegend() throws InterruptedException {
        List<String> curves = strings("[...document.querySelector('#rates .chart').querySelectorAll('path')]"
                + ".map(path => path.getAttribute('d'))");
        click("#rates button.save");
        browser.get(saved("rates-chart-1.svg").toUri().toString());

        assertThat(browser.findElements(By.cssSelector("parsererror"))).isEmpty();
        assertThat(strings("[...document.querySelectorAll('path')].map(path => path.getAttribute('d'))"))
                .containsAll(curves);
        assertThat(String.join("\n", strings("[...document.querySelectorAll('text')].map(e => e.textContent)")))
                .contains("default", "zoutendijk", "topkis-veinott", "random-direction")
                .contains("How fast", "observations", "slope −1");
        assertThat(((Number) browser.executeScript("const svg = document.documentElement;"
                                + " return svg.getAttribute('font-size') * 3.3 * 72 / svg.viewBox.baseVal.width"))
                        .doubleValue())
                .as("points of text in a column of 3.3 inches")
                .isGreaterThanOrEqualTo(7);
        assertThat(strings("[...document.querySelectorAll('text')].filter(e => {"
                        + " const [a, b] = [e, document.documentElement].map(x => x.getBoundingClientRect());"
                        + " return a.left < b.left || a.top < b.top || a.right > b.right || a.bottom > b.bottom;"
                        + " }).map(e => e.textContent)"))
                .as("text that is cut off")
                .isEmpty();
    }

    /** In view, and not under the bar that stays at the top. */
    private static void assertIsAtTheTop(String selector) {
        Object clearance = browser.executeScript(
                "return Math.round(arguments[0].getBoundingClientRect().top - arguments[1].getBoundingClientRect().bottom)",
                find(selector),
                find("nav"));
        assertThat((Long) clearance).isBetween(0L, 100L);
    }

    private static Path saved(String name) throws InterruptedException {
        Path file = home.resolve(name);
        for (int tries = 0; tries < 600 && file.toFile().length() == 0; tries++) {
            Thread.sleep(50);
        }
        assertThat(file).isNotEmptyFile();
        return file;
    }

    private static void unfold() {
        browser.executeScript("document.querySelectorAll('details').forEach(fold => fold.open = true)");
    }

    private static void resize(int width) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    }

    private static void click(String selector) {
        WebElement element = find(selector);
        browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
        element.click();
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static List<String> strings(String expression) {
        return ((List<?>) browser.executeScript("return " + expression))
                .stream().map(String::valueOf).toList();
    }
}
