/** The geometry that the default solver searches in. A new kind of variable is a new {@link dev.inbounds.core.internal.search.domain.Domain}. */
@NullMarked
package dev.inbounds.core.internal.search.domain;

import org.jspecify.annotations.NullMarked;
