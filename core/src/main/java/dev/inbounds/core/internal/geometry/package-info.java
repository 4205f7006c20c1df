/** Vectors, rays and slopes in the unit box. */
@NullMarked
package dev.inbounds.core.internal.geometry;

import org.jspecify.annotations.NullMarked;
