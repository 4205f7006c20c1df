/** Solves the direction LP, and judges the directions that backends return. */
@NullMarked
package dev.inbounds.core.internal.lp;

import org.jspecify.annotations.NullMarked;
