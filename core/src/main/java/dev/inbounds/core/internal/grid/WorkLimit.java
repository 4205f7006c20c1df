package dev.inbounds.core.internal.grid;

import dev.inbounds.core.problem.Constraint;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** Ends a search after an amount of work, and not of time, so that it ends alike on every machine. */
final class WorkLimit {
    private long spent;
    private long limit = Long.MAX_VALUE;

    private static final class Reached extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** The search's result, or {@code otherwise} if it needs more work than this. */
    <T> T within(long work, Supplier<T> search, T otherwise) {
        long outer = limit;
        limit = Math.min(outer, spent + work);
        try {
            return search.get();
        } catch (Reached e) {
            return otherwise;
        } finally {
            limit = outer;
        }
    }

    /** A unit is about one multiplication. */
    void spend(long work) {
        spent += work;
        if (spent > limit) {
            throw new Reached();
        }
    }

    /** The same constraint, whose every evaluation is counted. */
    Constraint counting(Constraint q) {
        ToDoubleFunction<double[]> function = x -> {
            spend(40 + x.length / 4);
            return q.value(x);
        };
        Constraint counted =
                q.isEquality() ? Constraint.equalToZero(q.name(), function) : Constraint.atMostZero(q.name(), function);
        return q.gradient().map(counted::withGradient).orElse(counted);
    }
}
