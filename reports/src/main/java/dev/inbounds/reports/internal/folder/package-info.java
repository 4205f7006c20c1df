/** The result folder's format, written down once for both its writers and its readers. */
@NullMarked
package dev.inbounds.reports.internal.folder;

import org.jspecify.annotations.NullMarked;
