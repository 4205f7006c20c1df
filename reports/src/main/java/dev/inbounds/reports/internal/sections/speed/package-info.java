/** The sections on time and allocation, from JMH. */
@NullMarked
package dev.inbounds.reports.internal.sections.speed;

import org.jspecify.annotations.NullMarked;
