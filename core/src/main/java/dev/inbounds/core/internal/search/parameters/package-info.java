/** The default solver's constants, each with its reason. */
@NullMarked
package dev.inbounds.core.internal.search.parameters;

import org.jspecify.annotations.NullMarked;
