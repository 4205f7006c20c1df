/** Formulas, compiled to a flat tape that gives values and exact gradients. */
@NullMarked
package dev.inbounds.problems.internal.expression;

import org.jspecify.annotations.NullMarked;
