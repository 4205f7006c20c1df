/** Bayesian local polynomial regression, with prior variances that are learnt from the data. */
@NullMarked
package dev.inbounds.core.internal.search.surrogate.polynomial;

import org.jspecify.annotations.NullMarked;
