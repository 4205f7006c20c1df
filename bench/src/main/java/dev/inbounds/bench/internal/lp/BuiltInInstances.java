package dev.inbounds.bench.internal.lp;

import dev.inbounds.core.lp.DirectionLp;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.io.internal.text.TextFile;
import dev.inbounds.problems.Catalogue;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;

/** The instances that backends are compared on when the user gives none. */
public final class BuiltInInstances {
    private static final String CERTIFIED = "/dev/inbounds/lpbackends/direction-lps.json";
    private static final long BUDGET = 100_000;
    private static final int AT_EACH_END = 5;
    private static final int GENERATED_VARIABLES = 20;

    private BuiltInInstances() {}

    /** The certified instances, and the first and last LPs of seeded runs of both LP methods. */
    public static List<LpInstance> all() {
        Map<String, Problem> problems = new LinkedHashMap<>();
        Catalogue catalogue = Catalogue.load();
        List.of("drug-2", "drug-5", "fuel-control")
                .forEach(name -> problems.put(name, catalogue.resolve(name).problem()));
        problems.put("ball-" + GENERATED_VARIABLES, BallAndPolytope.of(GENERATED_VARIABLES));
        List<LpInstance> instances = new ArrayList<>(certified());
        for (String method : Capture.METHODS) {
            problems.forEach((name, problem) -> {
                List<DirectionLp> run = Capture.run(problem, method, BUDGET, Integer.MAX_VALUE);
                for (int k = 0; k < run.size(); k++) {
                    if (k < AT_EACH_END || k >= run.size() - AT_EACH_END) {
                        String family = method + (k < AT_EACH_END ? "-early" : "-late");
                        instances.add(new LpInstance(
                                name + "-" + method + "-" + (k + 1), family, run.get(k), OptionalDouble.empty()));
                    }
                }
            });
        }
        return List.copyOf(instances);
    }

    private static List<LpInstance> certified() {
        try (InputStream json =
                Objects.requireNonNull(BuiltInInstances.class.getResourceAsStream(CERTIFIED), CERTIFIED)) {
            return InstanceFile.parse(TextFile.decode(json.readAllBytes(), CERTIFIED), CERTIFIED);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
