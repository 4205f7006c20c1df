/** Numbers and lists in words, the same under every locale. */
@NullMarked
package dev.inbounds.reports.internal.text;

import org.jspecify.annotations.NullMarked;
