/** The feasible set as solvers see it: unit coordinates, normalised constraints and distances. */
@NullMarked
package dev.inbounds.core.internal.geometry;

import org.jspecify.annotations.NullMarked;
