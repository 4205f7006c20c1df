package dev.inbounds.core.internal.search.observations;

import dev.inbounds.core.solver.EarlierObservation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Earlier observations that count as one site. A fit's cost grows with the sites, so a large table is cut into a limited
 * number of pools, by halving the widest. In a small table each pool holds one point.
 */
public final class Pool {
    private static final int MOST_POOLS = 1000;

    private final List<Row> rows;
    private final double[] centroid;
    private final double[] squares;
    private final double spread;

    private Pool(List<Row> rows) {
        this.rows = rows;
        // Welford's recurrence leaves the mean of equal numbers exact.
        centroid = rows.get(0).x.clone();
        squares = new double[centroid.length];
        double count = 0;
        for (Row row : rows) {
            double share = 1 / ++count;
            for (int j = 0; j < centroid.length; j++) {
                double step = row.x[j] - centroid[j];
                centroid[j] += share * step;
                squares[j] += step * (row.x[j] - centroid[j]);
            }
        }
        spread = Arrays.stream(squares).sum();
    }

    /** The same pools, in the same order, for any order of the observations. */
    public static List<Pool> of(List<EarlierObservation> observations) {
        List<Row> sorted = observations.stream()
                .map(Row::new)
                .sorted(Comparator.<Row, double[]>comparing(row -> row.x, Arrays::compare)
                        .thenComparingDouble(row -> row.observation.value())
                        .thenComparing(row -> row.observation.constraints(), Arrays::compare))
                .toList();
        List<Pool> pools = new ArrayList<>();
        PriorityQueue<Pool> widest = new PriorityQueue<>(Comparator.comparingDouble(pool -> -pool.spread));
        if (!sorted.isEmpty()) {
            widest.add(new Pool(sorted));
        }
        while (!widest.isEmpty() && pools.size() + widest.size() < MOST_POOLS) {
            Pool pool = widest.remove();
            List<Pool> halves = pool.halves();
            if (halves.isEmpty()) {
                pools.add(pool);
            }
            widest.addAll(halves);
        }
        pools.addAll(widest);
        return pools;
    }

    /** None if the points are all the same, to rounding. */
    private List<Pool> halves() {
        int axis = 0;
        for (int j = 1; j < squares.length; j++) {
            axis = squares[j] > squares[axis] ? j : axis;
        }
        List<Row> below = new ArrayList<>();
        List<Row> above = new ArrayList<>();
        for (Row row : spread > 0 ? rows : List.<Row>of()) {
            (row.x[axis] < centroid[axis] ? below : above).add(row);
        }
        return below.isEmpty() || above.isEmpty() ? List.of() : List.of(new Pool(below), new Pool(above));
    }

    double[] centroid() {
        return centroid;
    }

    boolean isOnePoint() {
        return spread == 0;
    }

    List<Row> rows() {
        return rows;
    }

    static final class Row {
        final double[] x;
        final EarlierObservation observation;

        Row(EarlierObservation observation) {
            x = observation.x();
            this.observation = observation;
        }
    }
}
