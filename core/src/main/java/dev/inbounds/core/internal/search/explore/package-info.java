/** The search for other optima: a space-filling design, and then expected improvement under a Gaussian process. */
@NullMarked
package dev.inbounds.core.internal.search.explore;

import org.jspecify.annotations.NullMarked;
