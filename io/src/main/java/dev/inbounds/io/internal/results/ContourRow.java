package dev.inbounds.io.internal.results;

/**
 * A node of a rectangular grid over the bounds of a problem with two variables.
 *
 * @param mean the exact mean in the user's sign, or NaN where it is not defined
 * @param constraint the largest constraint value, positive outside the feasible set; NaN with bounds only
 */
public record ContourRow(String problem, double x1, double x2, double mean, double constraint) {
    static final Table<ContourRow> TABLE = Table.<ContourRow>named("contours.csv")
            .text("problem", ContourRow::problem)
            .number("x1", ContourRow::x1)
            .number("x2", ContourRow::x2)
            .number("mean", ContourRow::mean)
            .number("constraint", ContourRow::constraint)
            .readBy(row -> new ContourRow(
                    row.name("problem"),
                    row.finite("x1"),
                    row.finite("x2"),
                    row.number("mean"),
                    row.number("constraint")));
}
