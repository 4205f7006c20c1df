/** Running moments and intervals. */
@NullMarked
package dev.inbounds.core.internal.statistics;

import org.jspecify.annotations.NullMarked;
