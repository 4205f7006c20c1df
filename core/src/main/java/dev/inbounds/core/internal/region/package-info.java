/** Turns a feasible set as people write it into one that solvers can use: a unit box, no equalities, and a start. */
@NullMarked
package dev.inbounds.core.internal.region;

import org.jspecify.annotations.NullMarked;
