package dev.inbounds.core.internal.search.screen;

import dev.inbounds.core.internal.statistics.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A linear drift, y = f(x) + β t. Since the search moves with time, only points that were observed at several times tell β
 * from f: this is the slope within points, as in an analysis of covariance. Its error is the larger of the usual one and the
 * cluster-robust one (HC3), which allows for uneven noise.
 *
 * @param slope β, for each observation
 * @param error its standard error
 */
record Trend(double slope, double error) {
    static final Trend NONE = new Trend(0, 0);

    private static final int FEWEST_POINTS = 3;

    /** The drift that is left in these cells' levels. */
    static Trend of(List<Cell> cells) {
        double unit = unitOf(cells);
        List<Sums> points = sums(cells, unit);
        double times = points.stream().mapToDouble(Sums::times).sum();
        if (revisited(points).size() < FEWEST_POINTS) {
            return NONE;
        }
        double slope = points.stream().mapToDouble(Sums::products).sum() / times;
        double residual = points.stream().mapToDouble(Sums::levels).sum() - slope * slope * times;
        double usual =
                Math.max(0, residual) / (points.stream().mapToInt(Sums::freedom).sum() - 1) / times;
        double robust = points.stream()
                .mapToDouble(one -> Math.pow((one.products() - slope * one.times()) / (times - one.times()), 2))
                .sum();
        return new Trend(unit * slope, unit * Math.sqrt(Math.max(usual, robust)));
    }

    /** A power of two of the levels' usual size. It loses no digit, and their squares neither vanish nor overflow in it. */
    private static double unitOf(List<Cell> cells) {
        double[] sizes = cells.stream()
                .flatMap(cell -> cell.readings().stream())
                .mapToDouble(one -> Math.abs(one.level))
                .filter(size -> size >= Double.MIN_NORMAL && Double.isFinite(size))
                .sorted()
                .toArray();
        return sizes.length == 0 ? 1 : Math.scalb(1.0, Math.getExponent(sizes[sizes.length / 2]));
    }

    /** The median slope of the points that were revisited, which an outlier does not move; 0 unless most agree with it. */
    static double medianSlope(List<Cell> cells) {
        double[] slopes = revisited(sums(cells, 1)).stream()
                .mapToDouble(one -> one.products() / one.times())
                .toArray();
        double median = Cell.quantile(Arrays.stream(slopes), 0.5);
        long agreeing = Arrays.stream(slopes)
                .filter(slope -> Math.abs(slope - median) < Math.abs(median) / 3)
                .count();
        return agreeing >= Math.max(FEWEST_POINTS, 0.7 * slopes.length) ? median : 0;
    }

    /** The slope in standard errors. */
    double score() {
        return slope == 0 ? 0 : Math.abs(slope) / error;
    }

    /** Those whose times lie far apart, and not just in one batch. */
    private static List<Sums> revisited(List<Sums> points) {
        double longest = points.stream().mapToDouble(Sums::span).max().orElse(0);
        return points.stream()
                .filter(one -> one.span() >= longest / 5 && one.span() > 2 * one.freedom() + 4)
                .toList();
    }

    /** Observations that share a seed share its noise, so they are left out. */
    static boolean isTimed(Reading one) {
        return one.time != Reading.UNKNOWN && one.sharedSeed == Reading.UNKNOWN;
    }

    private static List<Sums> sums(List<Cell> cells, double unit) {
        List<Sums> all = new ArrayList<>();
        for (Cell cell : cells) {
            List<Reading> timed =
                    cell.readings().stream().filter(Trend::isTimed).toList();
            if (timed.size() > 1) {
                Moments times = new Moments();
                Moments levels = new Moments();
                timed.forEach(one -> times.add((double) one.time));
                timed.forEach(one -> levels.add(one.level / unit));
                all.add(new Sums(
                        times.squaredDeviations(),
                        timed.stream()
                                .mapToDouble(
                                        one -> ((double) one.time - times.mean()) * (one.level / unit - levels.mean()))
                                .sum(),
                        levels.squaredDeviations(),
                        timed.size() - 1,
                        (double) (timed.get(timed.size() - 1).time - timed.get(0).time)));
            }
        }
        return all;
    }

    /** One point's sums of squares and products about its means, and the time from its first observation to its last. */
    private record Sums(double times, double products, double levels, int freedom, double span) {}
}
