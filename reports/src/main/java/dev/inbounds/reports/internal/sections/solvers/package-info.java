/** The sections that compare solvers over all problems. */
@NullMarked
package dev.inbounds.reports.internal.sections.solvers;

import org.jspecify.annotations.NullMarked;
