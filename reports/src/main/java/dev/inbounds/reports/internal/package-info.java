/** Draws a result folder as one HTML page. */
@NullMarked
package dev.inbounds.reports.internal;

import org.jspecify.annotations.NullMarked;
