/** The section for each problem. */
@NullMarked
package dev.inbounds.reports.internal.sections.problems;

import org.jspecify.annotations.NullMarked;
