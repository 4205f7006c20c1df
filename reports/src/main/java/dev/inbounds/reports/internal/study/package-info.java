/** A campaign's runs, grouped into independent replicates and summarised. */
@NullMarked
package dev.inbounds.reports.internal.study;

import org.jspecify.annotations.NullMarked;
