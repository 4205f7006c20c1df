package dev.inbounds.problems.internal.file;

import dev.inbounds.io.internal.text.ColumnNames;
import java.util.ArrayList;
import java.util.List;

/**
 * One entry of a file's [noisy_constraints].
 *
 * @param name its key
 * @param limit the most that its mean may be
 * @param section its table, which in a test problem also gives a mean and its noise
 */
record NoisyEntry(String name, double limit, Section section) {
    static final List<String> TEST_KEYS = List.of("mean", "noise", "sd");

    /** Each one costs the default solver a model of its own. */
    private static final int MOST = 20;

    static List<NoisyEntry> readAll(Section section, List<String> variables) {
        List<String> keys = section.keys();
        if (keys.size() > MOST) {
            throw section.fault(
                    keys.get(MOST),
                    "There are " + keys.size() + " noisy constraints, past the limit of " + MOST + ". Use fewer.");
        }
        List<NoisyEntry> entries = new ArrayList<>();
        for (String name : keys) {
            section.check(name, () -> ColumnNames.requireFree(name, variables, keys.subList(0, entries.size())));
            Section entry =
                    section.section(name, "wait = { limit = 5 }").allowing(List.of("limit", "mean", "noise", "sd"));
            entries.add(new NoisyEntry(name, entry.requiredNumber("limit"), entry));
        }
        return entries;
    }

    /** Refuses a test problem's keys in an entry whose numbers come from this other source. */
    void requireOnlyLimit(String source) {
        for (String key : TEST_KEYS) {
            if (section.has(key)) {
                throw section.fault(
                        key,
                        "It applies only where the objective has a mean too. Here " + source
                                + ", so keep only the limit. A formula that is known exactly goes under [constraints].");
            }
        }
    }
}
