package dev.inbounds.reports.internal.sections.solvers;

import dev.inbounds.io.internal.text.Words;
import dev.inbounds.reports.internal.page.Cell;
import dev.inbounds.reports.internal.page.Grid;
import dev.inbounds.reports.internal.page.Section;
import dev.inbounds.reports.internal.sections.parts.NarrowTables;
import dev.inbounds.reports.internal.sections.parts.Palette;
import dev.inbounds.reports.internal.sections.parts.Topic;
import dev.inbounds.reports.internal.study.PairwiseTests;
import dev.inbounds.reports.internal.study.Scenario;
import dev.inbounds.reports.internal.study.Study;
import java.util.ArrayList;
import java.util.List;

/** Every solver against every other. */
public record RankTests(Study study, Palette palette) implements Topic {
    @Override
    public boolean hasData() {
        return study.finals().stream()
                .anyMatch(scenario -> scenario.isScored() && scenario.leading().size() > 1);
    }

    @Override
    public List<String> findings() {
        Ranking ranking = new Ranking(study);
        List<Scenario> unranked = ranking.scored().stream()
                .filter(scenario -> scenario.leading().size() > 1 && !scenario.isRanked())
                .toList();
        return unranked.isEmpty()
                ? List.of()
                : List.of("There are too few seeds to tell which solver is best " + ranking.places(unranked)
                        + ": that takes at least "
                        + unranked.stream()
                                .mapToInt(Scenario::seedsNeeded)
                                .max()
                                .orElseThrow() + ".");
    }

    @Override
    public Section section() {
        List<String> solvers = solvers();
        List<Cell> header = new ArrayList<>(Grid.headings("Solver"));
        solvers.forEach(rival -> header.add(Cell.of(rival)));
        List<List<Cell>> rows = new ArrayList<>();
        for (String solver : solvers) {
            List<Cell> row = new ArrayList<>(List.of(Cell.of(solver).keyed(palette.pen(solver))));
            solvers.forEach(rival -> row.add(study.pairwise()
                    .of(solver, rival)
                    .map(test -> Cell.of(outcome(test), p(test) + tally(solver, rival)))
                    .orElse(Cell.of(Words.NONE))));
            rows.add(row);
        }
        List<Grid> tables = NarrowTables.of(
                header,
                rows,
                "Wilcoxon-Mann-Whitney tests of the final gap at " + Ranking.budget(study.finals())
                        + ", over the problems that both solvers ran. Feasible answers rank first, then infeasible ones by their violation, then failures. The p-values have Holm's correction, and decide at 0.05. Counts such as 3–1–0 are the single problems won, tied and lost, of those with enough seeds. A tie means that no difference was shown, not that there is none.",
                "runs.csv");
        return new Section(
                "ranks",
                "Rank tests",
                "Does the solver of each row end closer to the optimum than that of each column, by more than luck?",
                List.of(),
                tables,
                List.of());
    }

    private List<String> solvers() {
        return new Ranking(study).solvers();
    }

    private static String outcome(PairwiseTests.PairwiseTest test) {
        if (!test.decidable()) {
            return "too few seeds";
        }
        return test.isBetter() ? "better" : test.isWorse() ? "worse" : "tied";
    }

    private static String p(PairwiseTests.PairwiseTest test) {
        return test.p() < 0.001 ? "p\u00A0<\u00A00.001" : "p\u00A0=\u00A0" + Words.number(test.p(), 2);
    }

    private String tally(String solver, String rival) {
        List<PairwiseTests.PairwiseTest> pairwise = study.finals().stream()
                .filter(Scenario::isRanked)
                .flatMap(scenario -> scenario.pairwise().of(solver, rival).stream())
                .toList();
        long won =
                pairwise.stream().filter(PairwiseTests.PairwiseTest::isBetter).count();
        long lost =
                pairwise.stream().filter(PairwiseTests.PairwiseTest::isWorse).count();
        return pairwise.isEmpty() ? "" : ", " + won + "–" + (pairwise.size() - won - lost) + "–" + lost;
    }
}
