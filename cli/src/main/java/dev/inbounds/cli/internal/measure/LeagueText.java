package dev.inbounds.cli.internal.measure;

import dev.inbounds.cli.internal.console.Invocation;
import dev.inbounds.cli.internal.console.Numbers;
import dev.inbounds.cli.internal.console.Table;
import dev.inbounds.io.internal.results.LpRow;
import dev.inbounds.reports.internal.study.League;
import dev.inbounds.reports.internal.text.Words;
import java.util.List;
import java.util.stream.Stream;

/** The LP comparison for people to read. */
final class LeagueText {
    private LeagueText() {}

    static void print(List<LpRow> solves, Invocation invocation) {
        Table table = new Table().row(cells("Backend", LpRow.JUDGED.stream(), "Median time"));
        for (League league : League.of(solves)) {
            if (league.isSkipped()) {
                table.row(league.backend(), "skipped: " + league.rows().get(0).message());
            } else {
                table.row(cells(
                        league.backend(),
                        LpRow.JUDGED.stream().map(league::count).map(Numbers::count),
                        Words.duration(league.nanos()).replace('\u00A0', ' ')));
            }
        }
        table.print(invocation.out(), "");
        invocation.out().println();
        League.contradictions(solves).ifPresent(invocation::warn);
    }

    private static String[] cells(String first, Stream<String> middle, String last) {
        return Stream.concat(Stream.concat(Stream.of(first), middle), Stream.of(last))
                .toArray(String[]::new);
    }
}
