package dev.inbounds.bench.solvers;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The median gaps of outside solvers, each with its best setting per problem in hindsight. */
final class Peers {
    private static final int PROBLEM = 0;
    private static final int SOLVER = 1;
    private static final int BUDGET = 2;
    private static final int MEDIAN_GAP = 5;

    private final List<String[]> rows;

    Peers(String resource) throws IOException {
        try (InputStream in = Peers.class.getResourceAsStream(resource)) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            rows = text.lines().skip(1).map(line -> line.split(",", -1)).toList();
        }
    }

    List<String> problems() {
        return rows.stream().map(row -> row[PROBLEM]).distinct().toList();
    }

    double gap(String solver, String problem, long budget) {
        return rows.stream()
                .filter(row -> row[SOLVER].equals(solver))
                .filter(row -> row[PROBLEM].equals(problem) && Long.parseLong(row[BUDGET]) == budget)
                .mapToDouble(row -> Double.parseDouble(row[MEDIAN_GAP]))
                .findFirst()
                .orElseThrow();
    }

    double best(String problem, long budget) {
        return rows.stream()
                .filter(row -> row[PROBLEM].equals(problem) && Long.parseLong(row[BUDGET]) == budget)
                .mapToDouble(row -> Math.max(1e-5, Double.parseDouble(row[MEDIAN_GAP])))
                .min()
                .orElseThrow();
    }
}
