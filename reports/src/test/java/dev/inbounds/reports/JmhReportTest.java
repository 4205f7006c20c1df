package dev.inbounds.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.io.internal.results.Timing;
import dev.inbounds.reports.internal.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JmhReportTest {
    @TempDir
    private Path folder;

    @Test
    void theErrorComesFromTheForksHoweverSteadyTheIterations() throws IOException {
        // The forks' sd is 10, so the error is 4.303 × 10 ÷ √3.
        assertThat(text(
                        search("search", 50, "[[40,40],[50,50],[60,60]]"),
                        search("observeOnly", 55, "[[54],[55],[56]]")))
                .contains("50 ns ± 24.8 ns on p", "within error of the same observations");
    }

    @Test
    void aSearchBelowItsOwnObservationsIsNoSaving() throws IOException {
        assertThat(text(search("search", 50, "[[49],[50],[51]]"), search("observeOnly", 70, "[[69],[70],[71]]")))
                .contains("own cost is hidden");
    }

    @Test
    void oneForkGivesNoRatioAndNoRanking() throws IOException {
        assertThat(text(
                        search("search", 50, "[[49,51]]"),
                        search("observeOnly", 100, "[[99,101]]"),
                        entry("DirectionLpBenchmark.solve", "'backend':'a','size':'2x3'", 1, "[[1,1]]"),
                        entry("DirectionLpBenchmark.solve", "'backend':'b','size':'2x3'", 9, "[[9,9]]")))
                .contains("the error between JVMs is unknown")
                .doesNotContain("is the fastest", "told apart", "times on p", "0.50", "±");
    }

    /** Welch's interval covers 95% to 97% here. Either end is over 4 sd from a bound: false alarms under 1 in 10,000. */
    @Test
    void aRatiosIntervalCoversTheTruthWithThreeForks() {
        Random random = new Random(1);
        int covered = 0;
        for (int trial = 0; trial < 2000; trial++) {
            Timing slow = noisy(200, 30, random);
            Timing fast = noisy(100, 8, random);
            double miss = Math.abs(Math.log(slow.nanos() / fast.nanos() / 2));
            covered += miss <= Math.log(slow.ratioErrorFactor(fast)) ? 1 : 0;
        }
        assertThat(covered / 2000.0).isCloseTo(0.958, within(0.03));
    }

    private static Timing noisy(double mean, double sd, Random random) {
        List<Double> forks =
                Stream.generate(() -> random.nextGaussian(mean, sd)).limit(3).toList();
        return new Timing(
                "b", Map.of(), forks.stream().mapToDouble(Double::doubleValue).sum() / 3, forks, Map.of());
    }

    private String text(String... entries) throws IOException {
        Folders.start(folder, 0).close();
        Files.writeString(
                folder.resolve("jmh.json"), List.of(entries).toString().replace('\'', '"'));
        return Jsoup.parse(Report.write(folder).toFile(), "UTF-8").text();
    }

    private static String search(String method, double score, String rawData) {
        return entry("LineSearchBenchmark." + method, "'problem':'p'", score, rawData);
    }

    private static String entry(String name, String params, double score, String rawData) {
        return "{'benchmark':'x." + name + "','params':{" + params + "},'primaryMetric':{'score':" + score
                + ",'scoreError':0.001,'scoreUnit':'ns/op','rawData':" + rawData + "}}";
    }
}
