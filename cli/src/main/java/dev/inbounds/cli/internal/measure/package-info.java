/** The commands that fill, draw and compare result folders. */
@NullMarked
package dev.inbounds.cli.internal.measure;

import org.jspecify.annotations.NullMarked;
