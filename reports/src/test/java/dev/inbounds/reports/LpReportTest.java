package dev.inbounds.reports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.io.internal.results.LpRow;
import dev.inbounds.io.internal.results.ResultFolder;
import dev.inbounds.reports.internal.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LpReportTest {
    private static LpRow row(String family, String backend, String verdict, double seconds, String message) {
        LpRow.Instance instance = new LpRow.Instance(
                family + "-1", family, "2x3", -1, "certified", family.equals("flat") ? -2 : Double.NaN);
        return new LpRow(instance, backend, verdict, -1, List.of(1.0, -1.0), seconds, 0, message);
    }

    @Test
    void theSummaryPutsRightBeforeFastAndShowsWhatWentWrong(@TempDir Path folder) throws IOException {
        Folders.start(folder, 0).close();
        new ResultFolder(folder)
                .writeSolves(List.of(
                        row("steep", "absent", "skipped", Double.NaN, "no natives"),
                        row("steep", "hasty", "weak", 1e-6, ""),
                        row("steep", "sound", "exact", 2e-6, ""),
                        row("flat", "absent", "skipped", Double.NaN, "no natives"),
                        row("flat", "hasty", "failed", Double.NaN, "<b>stuck</b>"),
                        row("flat", "sound", "exact", 4e-6, "")));
        Document page = Jsoup.parse(Report.write(folder).toFile(), "UTF-8");

        assertThat(page.select("#lp-verdicts table").get(0).select("tbody tr").eachText())
                .containsExactly(
                        "sound 2 of 2 – 3 µs 0 B",
                        "hasty 0 of 2 1 weak and 1 failed steep and flat 1 µs 0 B",
                        "absent skipped – – 0 B");
        assertThat(page.select("#lp-verdicts table").get(1).text()).contains("hasty 1 flat-1 <b>stuck</b>");
        assertThat(page.select(".findings").text())
                .contains(
                        "In the test of 2 direction LPs, sound gave only exact answers; hasty had 1 weak and 1 failed.");
        assertThat(page.select(".warnings").text())
                .contains("optimum of flat-1 is contradicted", "absent was skipped: “no natives”");
    }

    @Test
    void sevenBackendsHaveSevenColours(@TempDir Path folder) throws IOException {
        Folders.start(folder, 0).close();
        new ResultFolder(folder)
                .writeSolves(Stream.of("a", "b", "builtin", "c", "d", "e", "f")
                        .map(name -> row("steep", name, "exact", 1e-6, ""))
                        .toList());
        Document page = Jsoup.parse(Report.write(folder).toFile(), "UTF-8");
        assertThat(page.select("#lp-verdicts table .key path:first-child").eachAttr("stroke"))
                .hasSize(7)
                .doesNotHaveDuplicates();
    }
}
