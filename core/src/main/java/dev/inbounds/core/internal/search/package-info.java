/** The default solver. {@link dev.inbounds.core.internal.search.Search} states its algorithm, and each step of that has a package here. */
@NullMarked
package dev.inbounds.core.internal.search;

import org.jspecify.annotations.NullMarked;
