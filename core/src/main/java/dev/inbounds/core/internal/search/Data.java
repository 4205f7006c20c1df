package dev.inbounds.core.internal.search;

import dev.inbounds.core.internal.model.Pool;
import dev.inbounds.core.internal.model.Table;
import dev.inbounds.core.solver.EarlierObservation;
import java.util.List;

/** All that a search has seen: the losses, and a 1 or a 0 for each try that did or did not fail. */
public final class Data {
    private final Table losses = new Table();
    private final Table failures = new Table();

    /** Starts from earlier observations, whose order makes no difference. */
    public Data(List<EarlierObservation> earlier) {
        for (Pool pool : Pool.of(earlier)) {
            losses.add(pool, loss -> loss);
            failures.add(pool, Data::failure);
        }
    }

    private static double failure(double loss) {
        return Double.isNaN(loss) ? 1 : 0;
    }

    /** Takes in independent observations at one point; NaN is a failure. */
    public void add(double[] x, double... values) {
        losses.add(x, values);
        noteTries(x, values);
    }

    /** Takes in observations whose replicates each shared one seed among the points. */
    void addTogether(double[][] points, double[][] values) {
        losses.addBlock(points, values);
        for (int k = 0; k < points.length; k++) {
            noteTries(points[k], values[k]);
        }
    }

    private void noteTries(double[] x, double[] values) {
        double[] failed = new double[values.length];
        for (int r = 0; r < values.length; r++) {
            failed[r] = failure(values[r]);
        }
        failures.add(x, failed);
    }

    Table losses() {
        return losses;
    }

    Table failures() {
        return failures;
    }

    /** The number of observations, failed ones too. */
    long tries() {
        return failures.all().count();
    }
}
