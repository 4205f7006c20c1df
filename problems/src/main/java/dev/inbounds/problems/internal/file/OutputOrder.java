package dev.inbounds.problems.internal.file;

import dev.inbounds.io.internal.simulator.Replies;
import dev.inbounds.io.internal.text.Spelling;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads an objective's {@code outputs}: what each number on a black box's line stands for. */
final class OutputOrder {
    static final String KEY = "outputs";

    private OutputOrder() {}

    /** The list, which names each noisy constraint once, and the value unless it is exact; empty if the key is absent. */
    static List<String> read(Section section, boolean isFileProtocol, List<String> noisy) {
        if (!section.has(KEY)) {
            return List.of();
        }
        if (!isFileProtocol) {
            throw section.fault(
                    KEY,
                    "It applies only to protocol = \"file\", since other replies name their numbers."
                            + " Set that protocol, or remove it.");
        }
        boolean isExact = section.has(Experiment.EXACT);
        List<String> wanted = isExact
                ? noisy
                : Stream.concat(Stream.of(Replies.VALUE_NAME), noisy.stream()).toList();
        String example = wanted.stream().collect(Collectors.joining("\", \"", "[\"", "\"]"));
        List<String> outputs =
                section.texts(KEY, example).stream().map(String::strip).toList();
        String rule = " In the order printed, write " + (isExact ? "" : "\"value\" for the objective, ")
                + "the name of each entry under" + " [noisy_constraints], and \"\" for a number to skip."
                + (isExact ? " The objective is exact, so it is not read." : "");
        for (String name : outputs) {
            if (!name.isEmpty() && !wanted.contains(name)) {
                throw section.fault(
                        KEY, Spelling.quote(name) + " is not an output. " + Spelling.remedy(name, wanted) + rule);
            }
        }
        for (String name : wanted) {
            int count = Collections.frequency(outputs, name);
            if (count != 1) {
                throw section.fault(
                        KEY,
                        Spelling.quote(name) + (count == 0 ? " is missing." : " is listed more than once.") + rule);
            }
        }
        return outputs;
    }
}
