package dev.inbounds.core.internal.search.step;

import dev.inbounds.core.internal.minimise.Box;
import dev.inbounds.core.internal.minimise.Minimum;
import dev.inbounds.core.internal.minimise.SmoothFunction;
import dev.inbounds.core.internal.minimise.WeightedSum;
import dev.inbounds.core.internal.search.domain.Domain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What one round minimises: m₀(x) subject to mᵢ(x) ≤ limitᵢ for each noisy constraint, over the observable domain. While one
 * of those is out of reach, it is minimised in place of the loss, subject to the others: a feasibility restoration phase, as
 * in Fletcher and Leyffer's filter methods.
 */
public final class Subproblem {
    private final Domain observable;
    private final OutputPosterior objective;
    private final List<ConstraintSurrogate> constraints;
    private final double[] from;

    private Subproblem(
            Domain observable, OutputPosterior objective, List<ConstraintSurrogate> constraints, double[] from) {
        this.observable = observable;
        this.objective = objective;
        this.constraints = constraints;
        this.from = from;
    }

    /** Takes on the constraints that can be met this near to the centre, nearest first. Empty if nothing shows the way. */
    static Optional<Subproblem> of(Posteriors posteriors, double[] centre, double halfWidth) {
        Box reach = Box.around(centre, halfWidth);
        double[] from = centre;
        List<ConstraintSurrogate> kept = new ArrayList<>();
        List<OutputPosterior> unmet = new ArrayList<>();
        for (ConstraintSurrogate constraint : posteriors.constraints().stream()
                .sorted(Comparator.comparingDouble(one -> one.cut().value(centre)))
                .toList()) {
            kept.add(constraint);
            Domain cut = within(posteriors.observable(), kept);
            double[] nearest = cut.project(centre, reach, centre);
            if (cut.contains(nearest)) {
                from = nearest;
            } else {
                unmet.add(kept.remove(kept.size() - 1).output());
            }
        }
        double[] start = from;
        return unmet.stream()
                .findFirst()
                .or(posteriors::loss)
                .map(objective -> new Subproblem(posteriors.observable(), objective, kept, start));
    }

    private static Domain within(Domain domain, List<ConstraintSurrogate> constraints) {
        return domain.cutBy(constraints.stream().map(ConstraintSurrogate::cut).toList());
    }

    /** Where observations may go. They need not meet the noisy constraints, which are best learnt from both sides. */
    public Domain observable() {
        return observable;
    }

    /** Where the minimum may lie. Its last constraints are the noisy ones. */
    public Domain feasible() {
        return within(observable, constraints);
    }

    /** Whether a site is feasible by its own observations too, which count for more than a fit made elsewhere. */
    boolean allowsSite(int site, double errors) {
        return feasible().contains(objective.table().sites().get(site).x())
                && constraints.stream().allMatch(constraint -> constraint.isMetAtSite(site, errors));
    }

    public OutputPosterior objective() {
        return objective;
    }

    public List<ConstraintSurrogate> constraints() {
        return constraints;
    }

    /** The feasible point nearest to the fits' centre; not a copy. */
    double[] from() {
        return from;
    }

    /** λᵢ, the Lagrange multiplier of each noisy constraint at a minimum, per unit of mᵢ. */
    public double[] multipliers(Minimum minimum) {
        double[] all = minimum.multipliers();
        double[] noisy = new double[constraints.size()];
        Arrays.setAll(
                noisy,
                i -> all[observable.constraintCount() + i]
                        / constraints.get(i).cut().unit());
        return noisy;
    }

    /** The standard deviation of the change in f₀ + Σ λᵢ fᵢ on the way to a minimum. */
    double deviationOfStep(Minimum minimum) {
        double deviation = objective.posterior().deviationOfChange(from, minimum.point());
        double[] multipliers = multipliers(minimum);
        for (int i = 0; i < multipliers.length; i++) {
            double own = multipliers[i] * constraints.get(i).posterior().deviationOfChange(from, minimum.point());
            deviation = Math.sqrt(deviation * deviation + own * own);
        }
        return deviation;
    }

    /** m₀ + Σ λᵢ mᵢ, whose minimum only the known constraints hold. */
    public SmoothFunction lagrangian(Minimum minimum) {
        WeightedSum sum = WeightedSum.of(objective.posterior().mean());
        double[] multipliers = multipliers(minimum);
        for (int i = 0; i < multipliers.length; i++) {
            sum = sum.plus(multipliers[i], constraints.get(i).posterior().mean());
        }
        return sum;
    }
}
