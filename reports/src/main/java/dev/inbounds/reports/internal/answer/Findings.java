package dev.inbounds.reports.internal.answer;

import java.util.List;

/**
 * What a run found. Numbers that the terminal also shows come as text, so that the two agree. A fact is a label and
 * its text.
 *
 * @param summary the estimate first, then other facts about the run
 * @param settings each variable and its value
 * @param binding each limit that the answer lies on, and the gain from relaxing it
 * @param noisy headings, and then a row for each noisy constraint; empty if there are none
 * @param estimates the estimate at the answer so far, by the number of observations
 * @param averages means of consecutive observations, by the number of observations
 * @param hasModel whether the solver fitted a model; if it did, only variables that cannot move have no slice
 */
public record Findings(
        String problem,
        String method,
        List<List<String>> summary,
        List<String> warnings,
        List<List<String>> settings,
        List<List<String>> binding,
        List<List<String>> noisy,
        List<Reading> estimates,
        List<Reading> averages,
        boolean hasModel,
        List<Slice> slices,
        String command) {}
