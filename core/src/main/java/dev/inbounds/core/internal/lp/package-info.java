/**
 * Solves linear programs, and judges the directions that backends return. It holds every simplex method, and none can
 * stand in for another:
 *
 * <ul>
 *   <li>{@code DualSimplex} on a {@code Tableau} solves the direction LP, min u with bᵢ + gᵢ·h ≤ u and |hⱼ| ≤ 1, in
 *       microseconds and with no allocation. It relies on that form for its scaling and its dual feasible start.
 *   <li>{@code PreciseSimplex} solves the same LP in 60 digits when that answer cannot be certified. On such LPs both
 *       methods in doubles lose descent, and it is far too slow for any others.
 *   <li>{@code GeneralSimplex} solves presolve's LPs, which come in the user's units, grow by cuts, and may be unbounded
 *       or infeasible. It rounds what nearly cancels to zero, which a direction LP cannot afford.
 * </ul>
 */
@NullMarked
package dev.inbounds.core.internal.lp;

import org.jspecify.annotations.NullMarked;
