/** What the sections share. */
@NullMarked
package dev.inbounds.reports.internal.sections.parts;

import org.jspecify.annotations.NullMarked;
