/** The design of a batch: how many observations it gets, where they go, and how they are replicated. */
@NullMarked
package dev.inbounds.core.internal.search.design;

import org.jspecify.annotations.NullMarked;
