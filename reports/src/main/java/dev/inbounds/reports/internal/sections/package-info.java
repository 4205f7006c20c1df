/** What each section of the report says and shows. */
@NullMarked
package dev.inbounds.reports.internal.sections;

import org.jspecify.annotations.NullMarked;
