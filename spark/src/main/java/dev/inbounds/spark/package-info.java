/** Campaigns on Apache Spark. */
@NullMarked
package dev.inbounds.spark;

import org.jspecify.annotations.NullMarked;
