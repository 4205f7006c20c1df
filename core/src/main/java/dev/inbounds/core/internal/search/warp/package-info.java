/** Input warping: a monotone change of each coordinate, chosen from the data, in which the response is nearer to a polynomial. */
@NullMarked
package dev.inbounds.core.internal.search.warp;

import org.jspecify.annotations.NullMarked;
