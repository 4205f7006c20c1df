/**
 * Start here: {@link dev.inbounds.core.Optimizer} solves a {@link dev.inbounds.core.problem.Problem} and returns a
 * {@link dev.inbounds.core.Result}.
 *
 * <pre>{@code
 * Problem problem = Problem.builder()
 *         .variable("x", 0, 2, 0.1)
 *         .variable("y", 0, 2, 0.1)
 *         .constraint("disk", x -> x[0] * x[0] + x[1] * x[1] - 1) // at most 0
 *         .maximize((x, random) -> x[0] + x[1] + 0.1 * random.nextGaussian());
 * Result result = Optimizer.withBudget(1000).solve(problem);
 * }</pre>
 *
 * <p>Packages named {@code internal} are not API, and can change in any release.
 */
@NullMarked
package dev.inbounds.core;

import org.jspecify.annotations.NullMarked;
