/** What changed from one result folder to another: answers, LP verdicts and times. */
@NullMarked
package dev.inbounds.reports.internal.compare;

import org.jspecify.annotations.NullMarked;
