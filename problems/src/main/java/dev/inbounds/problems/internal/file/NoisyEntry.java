package dev.inbounds.problems.internal.file;

import dev.inbounds.core.problem.Relation;
import dev.inbounds.io.internal.text.ColumnNames;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One entry of a file's [noisy_constraints].
 *
 * @param name its key
 * @param relation the side of the limit that its mean must be on
 * @param limit the limit
 * @param section its table, which in a test problem also gives a mean and its noise
 */
record NoisyEntry(String name, Relation relation, double limit, Section section) {
    static final List<String> TEST_KEYS = List.of("mean", "noise", "sd");

    private static final String AT_LEAST = "at_least";
    private static final List<String> LIMIT_KEYS = List.of("at_most", AT_LEAST, "limit");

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
            Section entry = section.section(name, "wait = { limit = 5 }")
                    .allowing(Stream.concat(LIMIT_KEYS.stream(), TEST_KEYS.stream())
                            .toList());
            String key = limitKey(entry);
            entries.add(new NoisyEntry(
                    name,
                    key.equals(AT_LEAST) ? Relation.AT_LEAST : Relation.AT_MOST,
                    entry.requiredNumber(key),
                    entry));
        }
        return entries;
    }

    private static String limitKey(Section entry) {
        List<String> given = LIMIT_KEYS.stream().filter(entry::has).toList();
        if (given.isEmpty()) {
            throw entry.fault("limit", "It is missing. Add limit = 5, or say which side with at_most or at_least.");
        }
        if (given.size() > 1) {
            throw entry.fault(
                    given.get(1),
                    "The entry has " + given.get(0)
                            + " too. Keep one. For a range, report the number twice, under two names.");
        }
        return given.get(0);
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
