package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.model.Table;
import dev.inbounds.core.internal.statistics.Intervals;
import dev.inbounds.core.solver.Estimate;
import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Status;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns the state of a search into the run's answer, its estimates and its status. */
final class Adviser {
    private final Run run;
    private final Data data;
    private final Table table;
    private final Search search;
    private final double confidence;
    private double[] answer;

    Adviser(Run run, Data data, Search search, double confidence) {
        this.run = run;
        this.data = data;
        this.table = data.losses();
        this.search = search;
        this.confidence = confidence;
        this.answer = search.incumbent();
    }

    /** The point last recommended; not a copy. */
    double[] answer() {
        return answer;
    }

    /** Whether this many observations at the answer would show a noisy constraint to be met better than its fit can. */
    boolean needsProof(long observations) {
        return assurance().needsProof(answer, observations);
    }

    /** Recommends the best point by what the search has now learnt. */
    void recommend() {
        Assurance assurance = assurance();
        announce(assurance.answer(), assurance);
    }

    /** Takes in a check of the answer. One that passed is kept, so that it is a point that was observed. */
    void confirm() {
        boolean holds =
                search.settle() && data.noisyCount() > 0 && table.at(answer).count() > 1;
        Assurance assurance = assurance();
        announce(holds && assurance.isWorthKeeping(answer, run.remaining()) ? answer : assurance.answer(), assurance);
    }

    /** Why the run ends, if nothing but this status stands against its answer. */
    Status conclude(Status status) {
        if (table.all().count() < 2) {
            return Status.NOT_ENOUGH_DATA;
        }
        Assurance assurance = assurance();
        if (search.outlook().loss().isEmpty()) {
            // With no model, the observations all agree or are all at one point, so they pool.
            run.recommend(answer, table.inUnitOfLoss(Intervals.ofMean(table.all())));
            run.describeNoisy(assurance.estimates(answer));
        }
        if (!assurance.covers(answer)) {
            return assurance.isHopeless() ? Status.INFEASIBLE : Status.NOT_SHOWN_FEASIBLE;
        }
        Outlook outlook = search.outlook();
        // Batches crowd about a noisy limit, so the sites as a whole can look alike while a slope is sure.
        boolean hasSlope = data.noisyCount() > 0
                && Stream.concat(
                                outlook.loss().stream(), outlook.caps().stream().map(Cap::forecast))
                        .anyMatch(forecast -> Signal.showsAt(forecast, answer));
        return hasSlope
                        || Signal.isPresent(
                                table, search.belief(), run.feasibleSet().start())
                ? status
                : Status.NO_SIGNAL;
    }

    private void announce(double[] x, Assurance assurance) {
        answer = x;
        Optional<Forecast> forecast = search.outlook().loss();
        if (forecast.isPresent()) {
            Forecast loss = forecast.get();
            Estimate estimate = table.inUnitOfLoss(Check.reconcile(loss.at(x, assurance.flattery(loss)), table, x));
            search.belief()
                    .filter(Belief::pursuesLoss)
                    .ifPresentOrElse(
                            belief -> run.recommend(x, estimate, belief.multipliers()),
                            () -> run.recommend(x, estimate));
            run.shareModel(point -> table.inUnitOfLoss(loss.at(point, 0)));
        } else if (!search.outlook().caps().isEmpty()) {
            run.recommend(x);
        } else {
            return;
        }
        run.describeNoisy(assurance.estimates(x));
    }

    private Assurance assurance() {
        return new Assurance(data, search, confidence);
    }
}
