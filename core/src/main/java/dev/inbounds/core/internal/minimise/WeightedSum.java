package dev.inbounds.core.internal.minimise;

import dev.inbounds.core.internal.algebra.Matrices;
import java.util.ArrayList;
import java.util.List;

/** One function plus multiples of others. Immutable. */
public final class WeightedSum implements SmoothFunction {
    private final SmoothFunction first;
    private final List<Term> terms;

    private WeightedSum(SmoothFunction first, List<Term> terms) {
        this.first = first;
        this.terms = terms;
    }

    /** This function alone. */
    public static WeightedSum of(SmoothFunction first) {
        return new WeightedSum(first, List.of());
    }

    /** This sum with one more term. */
    public WeightedSum plus(double weight, SmoothFunction function) {
        List<Term> more = new ArrayList<>(terms);
        more.add(new Term(weight, function));
        return weight == 0 ? this : new WeightedSum(first, more);
    }

    @Override
    public double value(double[] x) {
        double sum = first.value(x);
        for (Term term : terms) {
            sum += term.weight * term.function.value(x);
        }
        return sum;
    }

    @Override
    public double[] gradient(double[] x) {
        double[] sum = first.gradient(x);
        for (Term term : terms) {
            Matrices.addRow(sum, term.weight, term.function.gradient(x), 0, sum.length);
        }
        return sum;
    }

    private record Term(double weight, SmoothFunction function) {}
}
