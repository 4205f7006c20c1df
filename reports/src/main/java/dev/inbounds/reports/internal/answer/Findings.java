package dev.inbounds.reports.internal.answer;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a run found. Numbers that the terminal also shows come as text, so that the two agree. A fact is a label and
 * its text.
 *
 * @param summary the estimate first, then other facts about the run
 * @param settings each variable and its value
 * @param labelled the variables whose values are labels, and so stay text however they look
 * @param steps what a step would gain, if there are levels or labels; relaxing a limit a little then gains nothing
 * @param binding each limit that the answer lies on, and the gain from relaxing it
 * @param noisy headings, and then a row for each noisy constraint; empty if there are none
 * @param otherOptima headings, and then the estimate and the settings of each other optimum; empty if there are none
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
        Set<String> labelled,
        Optional<Steps> steps,
        List<List<String>> binding,
        List<List<String>> noisy,
        List<List<String>> otherOptima,
        List<Reading> estimates,
        List<Reading> averages,
        boolean hasModel,
        List<Slice> slices,
        String command) {
    /** Headings and a row for each step, or no rows, and how to read them. */
    public record Steps(List<List<String>> rows, String note) {}
}
