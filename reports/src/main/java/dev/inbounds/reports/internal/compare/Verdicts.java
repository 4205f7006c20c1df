package dev.inbounds.reports.internal.compare;

import dev.inbounds.io.internal.results.LpRow;
import dev.inbounds.io.internal.text.Words;
import dev.inbounds.reports.internal.study.Comparison.Side;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The LP verdicts of two folders, matched by instance and backend. A solve has no noise, so no test is needed. */
final class Verdicts {
    /** A certified bound may move in its last digits from one build to the next. */
    private static final double SAME_REFERENCE = 1e-9;

    /** One backend's old and new solves of the instance of one name. */
    record Pair(LpRow before, LpRow after) {
        /** LPs that are captured from runs change with the solvers, but keep their names. */
        boolean isSameLp() {
            LpRow.Instance one = before.instance();
            LpRow.Instance other = after.instance();
            return one.size().equals(other.size())
                    && Math.abs(one.reference() - other.reference())
                            <= SAME_REFERENCE * (1 + Math.abs(one.reference()));
        }
    }

    private record Key(String instance, String backend) {}

    private Verdicts() {}

    static List<Pair> pairs(Side old, Side now) {
        Map<Key, LpRow> before = tried(old);
        List<Pair> pairs = new ArrayList<>();
        tried(now).forEach((key, after) -> {
            LpRow earlier = before.get(key);
            if (earlier != null) {
                pairs.add(new Pair(earlier, after));
            }
        });
        return pairs;
    }

    static Part compare(Side old, Side now) {
        Map<String, LpRow> worst = new HashMap<>();
        tried(old).values().forEach(row -> worst.merge(row.backend(), row, (a, b) -> rank(a) >= rank(b) ? a : b));
        List<Pair> pairs = pairs(old, now);
        List<Finding> findings = new ArrayList<>();
        for (Pair pair : pairs) {
            LpRow after = pair.after();
            LpRow bar = pair.isSameLp() ? pair.before() : worst.getOrDefault(after.backend(), pair.before());
            boolean worse = rank(after) > rank(bar);
            if (worse || (pair.isSameLp() && rank(after) < rank(bar))) {
                findings.add(new Finding(
                        worse,
                        after.backend(),
                        after.instance().name(),
                        "LP verdict",
                        pair.before().verdict(),
                        after.verdict(),
                        Double.NaN,
                        Double.NaN));
            }
        }
        List<String> notes = new ArrayList<>();
        noteUnmatched(notes, old, now);
        noteUnmatched(notes, now, old);
        List<String> changed = pairs.stream()
                .filter(pair -> !pair.isSameLp())
                .map(pair -> pair.after().instance().name())
                .distinct()
                .toList();
        if (!changed.isEmpty()) {
            notes.add("Another LP under the same name, so held only to each backend's worst verdict in " + old.name()
                    + ": " + Words.list(changed) + ".");
        }
        return new Part(pairs.size(), findings, notes);
    }

    /** A wrong answer and no answer are equally useless to a run. */
    private static int rank(LpRow row) {
        return Math.min(LpRow.JUDGED.indexOf(row.verdict()), LpRow.JUDGED.indexOf("wrong"));
    }

    private static Map<Key, LpRow> tried(Side side) {
        Map<Key, LpRow> rows = new LinkedHashMap<>();
        side.results().solves().stream()
                .filter(row -> !row.is(LpRow.SKIPPED))
                .forEach(row -> rows.put(new Key(row.instance().name(), row.backend()), row));
        return rows;
    }

    private static void noteUnmatched(List<String> notes, Side side, Side other) {
        Map<Key, LpRow> others = tried(other);
        List<String> counts = tried(side).keySet().stream()
                .filter(key -> !others.containsKey(key))
                .collect(Collectors.groupingBy(Key::backend, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(entry -> Words.count(entry.getValue(), "LP") + " by " + entry.getKey())
                .toList();
        if (!counts.isEmpty()) {
            notes.add("Solved only in " + side.name() + ", so verdicts are not compared: " + Words.list(counts) + ".");
        }
    }
}
