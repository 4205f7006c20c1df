/** How a result folder is refused. */
@NullMarked
package dev.inbounds.reports.error;

import org.jspecify.annotations.NullMarked;
