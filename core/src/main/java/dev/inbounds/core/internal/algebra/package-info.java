/** Dense linear algebra for the default solver's inner loops. */
@NullMarked
package dev.inbounds.core.internal.algebra;

import org.jspecify.annotations.NullMarked;
