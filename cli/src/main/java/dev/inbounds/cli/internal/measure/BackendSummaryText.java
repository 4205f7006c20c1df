package dev.inbounds.cli.internal.measure;

import dev.inbounds.cli.internal.console.Invocation;
import dev.inbounds.cli.internal.console.Table;
import dev.inbounds.io.internal.results.LpRow;
import dev.inbounds.io.internal.text.Words;
import dev.inbounds.reports.internal.compare.BackendSummary;
import java.util.List;
import java.util.stream.Stream;

/** The LP comparison for people to read. */
final class BackendSummaryText {
    private BackendSummaryText() {}

    static void print(List<LpRow> solves, Invocation invocation) {
        Table table = new Table().row(cells("Backend", LpRow.JUDGED.stream(), "Median time"));
        for (BackendSummary summary : BackendSummary.of(solves)) {
            if (summary.isSkipped()) {
                table.row(summary.backend(), "skipped: " + summary.rows().get(0).message());
            } else {
                table.row(cells(
                        summary.backend(),
                        LpRow.JUDGED.stream().map(summary::count).map(Words::count),
                        Words.duration(summary.nanos()).replace('\u00A0', ' ')));
            }
        }
        table.print(invocation.out(), "");
        invocation.out().println();
        BackendSummary.contradictions(solves).ifPresent(invocation::warn);
    }

    private static String[] cells(String first, Stream<String> middle, String last) {
        return Stream.concat(Stream.concat(Stream.of(first), middle), Stream.of(last))
                .toArray(String[]::new);
    }
}
