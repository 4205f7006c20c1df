package dev.inbounds.io.internal.journal;

import dev.inbounds.core.problem.Problem;
import dev.inbounds.io.internal.text.FailureValues;

/**
 * What a journal holds observations of.
 *
 * @param definition the text that stands for the problem's code in its hash
 * @param failureValues the markers that mean "failed"
 */
public record Subject(Problem problem, String definition, FailureValues failureValues) {}
