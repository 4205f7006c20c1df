/** Charts drawn by XChart and reduced to compact SVG shapes and text. */
@NullMarked
package dev.inbounds.reports.internal.chart;

import org.jspecify.annotations.NullMarked;
