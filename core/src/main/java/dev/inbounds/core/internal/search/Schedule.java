package dev.inbounds.core.internal.search;

/**
 * How a budget is cut into batches. They grow geometrically, so the number of rounds, and with it the solver's own time,
 * hardly depends on the budget.
 *
 * @param dimension the number of coordinates
 * @param budget the observations to share out
 */
record Schedule(int dimension, long budget) {
    /** A batch adds this share to what is known. Slower growth costs time and gained nothing. */
    private static final double GROWTH = 0.25;

    /** Growth slows once a batch takes a hundredth of the budget, which leaves about 18 rounds. */
    private static final int FIRST_DIVISOR = 100;

    /** Even a tiny budget gets several rounds. */
    private static final int FEWEST_ROUNDS = 8;

    /** The start twice and one pair. */
    private static final int SMALLEST_BATCH = 4;

    /** Beyond three picks a variable, so that one or two variables still get several pairs at several radii. */
    private static final int SPARE_PICKS = 8;

    /** More picks than this cost more time than they gain, unless the pairs need them. */
    private static final int AFFORDABLE_PICKS = 44;

    /** A fiftieth of the budget. */
    private static final int CHECK_DIVISOR = 50;

    /** A quarter of the budget gives a mean to within twice the error that all of it could. */
    private static final int PROOF_DIVISOR = 4;

    /** The observations kept back to check the answer. They catch a last step that went wrong, and anchor the interval. */
    long check() {
        return budget < SMALLEST_BATCH * 2 ? 0 : Math.max(1, budget / CHECK_DIVISOR);
    }

    /** Those kept back instead, if they must show by themselves that a noisy constraint is met. */
    long proof() {
        return Math.max(1, budget / PROOF_DIVISOR);
    }

    /** Points cost time, as the fit is linear in them; but a batch needs a pair for each variable to see every slope. */
    int mostPicks() {
        return Math.min(3 * dimension + SPARE_PICKS, Math.max(AFFORDABLE_PICKS, 2 * dimension));
    }

    /** The size of the next batch, given the observations that are known, earlier ones too, and those left to take. */
    long next(long known, long left) {
        long least = Math.max(SMALLEST_BATCH, Math.min(mostPicks(), budget / FEWEST_ROUNDS));
        // Batches double on the way up to that, so that a long run has a good answer early too.
        long early = Math.min(known, budget / FIRST_DIVISOR);
        long size = Math.max(Math.max(least, early), (long) (GROWTH * (double) known));
        // A small remainder would not be worth a round of its own.
        return left < size + size / 2 ? left : size;
    }
}
