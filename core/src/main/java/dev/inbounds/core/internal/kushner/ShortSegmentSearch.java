package dev.inbounds.core.internal.kushner;

import dev.inbounds.core.solver.FeasibleSet;

/**
 * The search of section 3, made affordable on short segments.
 *
 * <p>Departure: Case B costs 2r² observations a step, without limit as λ shrinks, and near a vertex every downhill segment
 * is short. So where r is large, DY is taken across a feasible chord that is parallel to the segment, about c long and
 * within a few c of it. As in Case A, that costs two observations, and has a bias of order c and a variance of order 1/c².
 */
final class ShortSegmentSearch implements LineSearch {
    private final FeasibleSet set;
    private final KieferWolfowitzSearch search;
    private long cycles;

    ShortSegmentSearch(FeasibleSet set, KieferWolfowitzSearch search) {
        this.set = set;
        this.search = search;
    }

    @Override
    public double search(double[] x, double[] h, double length) {
        cycles++;
        double width = search.width();
        double ratio = width / length;
        if (ratio <= KieferWolfowitzSearch.FIRST_LARGEST_RATIO) {
            return search.search(x, h, length);
        }
        // So short a move is not yet worth a cycle. Staying put meets (5), and (6) holds for each λ in the end.
        if (ratio > KieferWolfowitzSearch.FIRST_LARGEST_RATIO + (double) cycles) {
            return 0;
        }
        return search.searchBeside(new Stencil(set, x, width, () -> Inward.from(set, x, width)).along(h), length);
    }
}
