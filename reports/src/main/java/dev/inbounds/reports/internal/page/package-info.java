/** The parts of a page, and their rendering as HTML. */
@NullMarked
package dev.inbounds.reports.internal.page;

import org.jspecify.annotations.NullMarked;
