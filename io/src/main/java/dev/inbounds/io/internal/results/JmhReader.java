package dev.inbounds.io.internal.results;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads JMH's own JSON format. */
final class JmhReader {
    private static final Map<String, Double> NANOS =
            Map.of("ns/op", 1.0, "us/op", 1e3, "ms/op", 1e6, "s/op", 1e9, "min/op", 6e10);

    private JmhReader() {}

    static List<Timing> read(Path file) {
        if (!Files.exists(file)) {
            return List.of();
        }
        JsonNode results = JsonFile.read(file);
        if (!results.isArray()) {
            throw Damage.at(file, "not a list of JMH results");
        }
        List<Timing> timings = new ArrayList<>();
        for (JsonNode result : results) {
            timings.add(timing(result, file + ", result " + (timings.size() + 1)));
        }
        return List.copyOf(timings);
    }

    private static Timing timing(JsonNode result, String place) {
        JsonNode primary = result.path("primaryMetric");
        double score = number(primary.path("score"));
        if (!result.path("benchmark").isTextual()
                || !primary.path("scoreUnit").isTextual()
                || !(score > 0)
                || Double.isInfinite(score)) {
            throw Damage.at(
                    place, "it needs a benchmark's name, and a primaryMetric with a positive score and a scoreUnit");
        }
        String name = result.path("benchmark").asText();
        Map<String, String> params = new TreeMap<>();
        result.path("params")
                .properties()
                .forEach(param -> params.put(param.getKey(), param.getValue().asText()));
        Map<String, Double> secondary = new TreeMap<>();
        result.path("secondaryMetrics")
                .properties()
                .forEach(metric ->
                        secondary.put(metric.getKey(), number(metric.getValue().path("score"))));
        double unit = NANOS.getOrDefault(primary.path("scoreUnit").asText(), Double.NaN);
        return new Timing(
                name.substring(name.lastIndexOf('.', name.lastIndexOf('.') - 1) + 1),
                params,
                score * unit,
                forks(primary.path("rawData"), unit, place),
                secondary);
    }

    /** JMH's own scoreError pools the iterations of all forks as if they were independent, so it is not used. */
    private static List<Double> forks(JsonNode rawData, double unit, String place) {
        List<Double> means = new ArrayList<>();
        for (JsonNode fork : rawData) {
            double sum = 0;
            for (JsonNode iteration : fork) {
                sum += number(iteration);
            }
            if (!(sum > 0) || Double.isInfinite(sum)) {
                throw Damage.at(place, "its rawData needs a list of positive scores for each fork");
            }
            means.add(unit * sum / fork.size());
        }
        return means;
    }

    /** JMH writes an undefined number as the string "NaN". */
    private static double number(JsonNode node) {
        return node.isNumber() ? node.asDouble() : Double.NaN;
    }
}
