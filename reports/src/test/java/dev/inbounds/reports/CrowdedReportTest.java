package dev.inbounds.reports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.io.internal.results.CampaignWriter;
import dev.inbounds.io.internal.results.RunKey;
import dev.inbounds.io.internal.results.RunRow;
import dev.inbounds.reports.internal.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Thirty problems, twelve solvers and two budgets. */
class CrowdedReportTest {
    private static long bytes;
    private static Document page;

    @BeforeAll
    static void draw(@TempDir Path folder) throws IOException {
        Path file = Report.write(CrowdedCampaign.write(folder, 30));
        bytes = Files.size(file);
        page = Jsoup.parse(file.toFile());
    }

    @Test
    void thePageStaysUnderFiveMegabytes() {
        assertThat(page.select("#problems figure")).hasSizeGreaterThan(170);
        assertThat(bytes).isLessThan(5_000_000);
    }

    @Test
    void theVerdictIsShortAndOpensWithFailuresAndHangs() {
        assertThat(page.select("#verdict li").first().text()).startsWith("2 of 3,590 runs failed");
        assertThat(page.select(".warnings").text())
                .contains("1 run of cma-es: “it hung", "1 run of spsa: “the objective threw”", "cobyla on queue")
                .doesNotContain("planned");
        assertThat(page.select("#verdict .findings").text())
                .startsWith("default gets closest")
                .contains("29 problems on which every solver ran")
                .contains("25% for spsa and 10% for cma-es");
        assertThat(page.select("#verdict").text().split(" ")).hasSizeLessThan(350);
    }

    @Test
    void sectionsGoFromTheWholeToTheDetail() {
        assertThat(page.select("main > section").eachAttr("id"))
                .containsExactly("verdict", "which-solver", "how-fast", "appendix", "reproduce");
    }

    @Test
    void theTableShowsSkipsEstimatesAndObservationsOutside() {
        assertThat(page.select("#solvers-each table").first().select("td:eq(2)").eachText())
                .hasSize(12)
                .containsOnlyOnce("skipped")
                .allMatch(cell -> cell.equals("skipped") || cell.contains("≈"))
                .anyMatch(cell -> cell.endsWith("25% outside"));
        assertThat(page.select("#solvers-at-10000").text()).contains("1 of 5 failed, 25% outside");
        assertThat(page.select("#solvers-each table").first().select("td:eq(1)").text())
                .doesNotContain("≈", "skipped");
        assertThat(page.select("#solvers-cost td:eq(4)").eachText()).containsOnly("0%", "25%", "10%");
        assertThat(page.select("#skipped tbody").text()).contains("cobyla queue 10 it takes no equalities");
    }

    @Test
    void everyProblemIsFoldedAndEverySolverHasItsOwnLine() {
        assertThat(page.select("#problems > details:not([open])")).hasSize(30);
        assertThat(page.select("#solvers-cost tbody path:first-child").stream().map(path -> path.outerHtml()))
                .hasSize(12)
                .doesNotHaveDuplicates();
    }

    @Test
    void aCampaignOfSkipsAloneSaysWhy(@TempDir Path folder) throws IOException {
        try (CampaignWriter writer = Folders.start(folder, 1)) {
            writer.run(RunRow.skipped(new RunKey("p", "s", "none", 10, 1), "no natives"), List.of(), List.of());
        }
        Document skips = Jsoup.parse(Report.write(folder).toFile());
        assertThat(skips.select("#verdict li").text()).startsWith("Skipped, as they cannot run: s on p.");
        assertThat(skips.select("#skipped").text()).contains("no natives");
    }
}
