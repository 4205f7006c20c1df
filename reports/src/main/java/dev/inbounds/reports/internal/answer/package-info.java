/** The page about one run's answer. */
@NullMarked
package dev.inbounds.reports.internal.answer;

import org.jspecify.annotations.NullMarked;
