/**
 * Turns a feasible set as people write it into one that solvers can use: a unit box, no equalities, and a start.
 * {@code UnitSet} is the result, and {@code Presolve} runs the steps:
 *
 * <ol>
 *   <li>{@code Row}, {@code Affine}: list the constraints and bounds, and recover the linear ones' coefficients.
 *   <li>{@code DependentRows}: merge the rows that repeat equalities to within rounding.
 *   <li>{@code ImplicitEqualities}: find the linear rows that have no slack anywhere, or a conflict among them.
 *   <li>{@code AffineHull}: eliminate one variable for each equality, which leaves the {@code ReducedSet}.
 *   <li>{@code SubgradientPhaseOne}, {@code GaussNewtonPhaseOne}: find an interior point.
 *   <li>{@code RoundingTransform}: centre that point, and find axes in which the set is round.
 *   <li>{@code OuterApproximation}, {@code UnitBoxMap}: enclose the set in a box, and map the unit box onto that.
 * </ol>
 */
@NullMarked
package dev.inbounds.core.internal.region;

import org.jspecify.annotations.NullMarked;
