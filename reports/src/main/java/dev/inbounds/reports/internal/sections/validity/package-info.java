/** What must be known before the figures are trusted. */
@NullMarked
package dev.inbounds.reports.internal.sections.validity;

import org.jspecify.annotations.NullMarked;
