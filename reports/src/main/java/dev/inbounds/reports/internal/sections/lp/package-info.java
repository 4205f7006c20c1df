/** The sections that compare LP backends. */
@NullMarked
package dev.inbounds.reports.internal.sections.lp;

import org.jspecify.annotations.NullMarked;
