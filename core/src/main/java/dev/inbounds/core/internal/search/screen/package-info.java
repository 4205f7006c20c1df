/** What is done to the losses before they are fitted: failure markers, outliers and drift are taken out, and accounted for. */
@NullMarked
package dev.inbounds.core.internal.search.screen;

import org.jspecify.annotations.NullMarked;
