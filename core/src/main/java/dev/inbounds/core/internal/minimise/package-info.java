/** Minimises a known function over a feasible set, with answers that are feasible exactly. */
@NullMarked
package dev.inbounds.core.internal.minimise;

import org.jspecify.annotations.NullMarked;
