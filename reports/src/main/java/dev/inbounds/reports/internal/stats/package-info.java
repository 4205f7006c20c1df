/** The statistics of the report. A failed run enters them as positive infinity, so it ranks last. */
@NullMarked
package dev.inbounds.reports.internal.stats;

import org.jspecify.annotations.NullMarked;
