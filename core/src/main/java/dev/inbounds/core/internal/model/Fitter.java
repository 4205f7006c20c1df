package dev.inbounds.core.internal.model;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Fits models to a table as it grows. Each fit starts from the variances that the last one learnt. */
public final class Fitter {
    /** Passes of learning from nothing, and from the last fit. More did not improve the answers. */
    private static final int FIRST_PASSES = 5;

    private static final int LATER_PASSES = 2;

    private final Table table;
    private final OptionalDouble limit;
    private Prior prior;
    private @Nullable Model last;

    /** A fitter for this table of points with this many coordinates. */
    public Fitter(Table table, int dimension) {
        this(table, dimension, OptionalDouble.empty());
    }

    /** The same, for a quantity whose mean is to be held to a limit, if one is given, and not just made small. */
    public Fitter(Table table, int dimension, OptionalDouble limit) {
        this.limit = limit;
        this.table = table;
        this.prior = new Prior(new Terms(dimension));
    }

    /** The model about this centre. The table must {@linkplain Table#varies() vary}. */
    public Model fit(double[] centre) {
        // A quadratic, which is all that many variables get, follows a sum of squares better than its logarithm.
        Link link = limit.isPresent() && prior.terms().wholeDegree() > 2
                ? Link.of(table, limit.getAsDouble() / table.unit())
                : Link.of(table);
        if (last != null && last.link().getClass() != link.getClass()) {
            // The outcome is not of the kind that it looked like.
            prior = new Prior(prior.terms());
            last = null;
        }
        last = new Fit(table, prior, link, centre, last, limit).after(last == null ? FIRST_PASSES : LATER_PASSES);
        return last;
    }
}
