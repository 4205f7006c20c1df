/** Draws a result folder as one HTML page. */
@NullMarked
package dev.inbounds.reports;

import org.jspecify.annotations.NullMarked;
