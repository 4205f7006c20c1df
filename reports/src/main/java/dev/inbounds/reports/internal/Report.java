package dev.inbounds.reports.internal;

import dev.inbounds.io.internal.results.Manifest;
import dev.inbounds.io.internal.results.ResultFolder;
import dev.inbounds.io.internal.results.Results;
import dev.inbounds.reports.internal.answer.AnswerLayout;
import dev.inbounds.reports.internal.answer.Findings;
import dev.inbounds.reports.internal.sections.Layout;
import dev.inbounds.reports.internal.sections.validity.ShardWarnings;
import dev.inbounds.reports.internal.study.Rates;
import dev.inbounds.reports.internal.study.Study;
import java.nio.file.Path;
import java.util.List;

/** The report of a result folder: one HTML page that opens offline. */
public final class Report {
    private Report() {}

    /**
     * Writes {@code rates.csv} and {@code index.html} from the other files in a result folder, and returns the page's path.
     *
     * @throws dev.inbounds.io.internal.results.BadResultsException if the folder is not a readable result folder
     */
    public static Path write(Path resultFolder) {
        ResultFolder folder = new ResultFolder(resultFolder);
        Results results = folder.read();
        Study study = new Study(results);
        // The page goes last, since it marks the folder as finished.
        folder.writeRates(Rates.of(study));
        return folder.writePage(Layout.of(results, study).html());
    }

    /** The page about one run. */
    public static String html(Findings run) {
        return AnswerLayout.of(run).html();
    }

    /** A sentence on the shards that a merge missed and one on the unfinished, where there are any. */
    public static List<String> lacking(Manifest.Merge merge) {
        return ShardWarnings.lacking(merge);
    }
}
