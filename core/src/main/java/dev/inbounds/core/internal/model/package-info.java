/** The default solver's model: a Bayesian polynomial about one point, whose priors are learnt from the data. */
@NullMarked
package dev.inbounds.core.internal.model;

import org.jspecify.annotations.NullMarked;
