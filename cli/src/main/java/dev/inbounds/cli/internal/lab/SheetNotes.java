package dev.inbounds.cli.internal.lab;

import dev.inbounds.bench.internal.scoring.Feasibility;
import dev.inbounds.cli.internal.console.Numbers;
import dev.inbounds.core.internal.gate.TypedPoints;
import dev.inbounds.core.internal.region.UnitSet;
import dev.inbounds.core.problem.Observation;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Variable;
import dev.inbounds.io.internal.sheet.Sheet;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * What a sheet's results amount to for a problem.
 *
 * @param used the settings of the results that the model can use
 * @param failed how many experiments failed
 * @param offEquality how many results it cannot use
 */
record SheetNotes(Problem problem, List<double[]> used, long failed, long offEquality) {
    static SheetNotes of(Problem problem, Sheet sheet) {
        TypedPoints typed = new TypedPoints(problem, UnitSet.of(problem));
        List<Observation> results = sheet.done().stream()
                .filter(row -> row.outcome().failure().isEmpty())
                .toList();
        List<double[]> used =
                results.stream().map(Observation::x).filter(typed::fit).toList();
        return new SheetNotes(problem, used, sheet.done().size() - results.size(), results.size() - used.size());
    }

    /** Sentences on what the user should know before trusting an answer. */
    List<String> cautions() {
        List<String> notes = new ArrayList<>();
        for (int j = 0; j < problem.variables().size() && used.size() > 1; j++) {
            Variable variable = problem.variables().get(j);
            DoubleSummaryStatistics seen = settings(j);
            if (seen.getMin() == seen.getMax() && variable.lower() < variable.upper()) {
                notes.add(variable.name() + " was never varied: it is " + Numbers.exact(seen.getMin())
                        + " in every result, so the data say nothing about its best setting.");
            }
            if (seen.getMin() < variable.lower() || seen.getMax() > variable.upper()) {
                notes.add(variable.name() + " runs from " + Numbers.exact(seen.getMin()) + " to "
                        + Numbers.exact(seen.getMax()) + ", past its bounds of " + Numbers.exact(variable.lower())
                        + " and " + Numbers.exact(variable.upper()) + ". Check its unit, and for slips.");
            }
        }
        return notes;
    }

    private DoubleSummaryStatistics settings(int variable) {
        return used.stream().mapToDouble(x -> x[variable]).summaryStatistics();
    }

    /** How many of the results that are used come from outside the feasible set. */
    long outside() {
        Feasibility feasibility = new Feasibility(problem);
        return used.stream().filter(x -> !feasibility.holdsAt(x)).count();
    }
}
