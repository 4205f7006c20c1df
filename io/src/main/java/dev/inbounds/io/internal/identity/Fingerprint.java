package dev.inbounds.io.internal.identity;

import dev.inbounds.core.problem.NoisyConstraint;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Relation;
import dev.inbounds.core.problem.Values;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.StringJoiner;
import java.util.function.Function;

/** A short hash of a problem. The definition stands for its code, which cannot be hashed. */
public final class Fingerprint {
    private static final int BYTES = 8;
    /** As many as a problem file may list. Of equal steps, the first few and the count say all. */
    private static final int MOST_LEVELS = 10_000;

    private Fingerprint() {}

    /** Of all that decides the answer. */
    public static String of(Problem problem, String definition) {
        return hash(problem, definition, constraint -> {
            Relation relation =
                    problem.relations().get(problem.noisyConstraints().indexOf(constraint));
            return constraint.name()
                    + (relation == Relation.AT_MOST ? " <= " : " >= ")
                    + Double.toHexString(constraint.limit());
        });
    }

    /** Without the noisy constraints' limits and relations, which change the answer but no observation. */
    public static String ofExperiment(Problem problem, String definition) {
        return hash(problem, definition, NoisyConstraint::name);
    }

    private static String hash(Problem problem, String definition, Function<NoisyConstraint, String> describe) {
        // Stored results carry this hash, so what goes into it must not change between releases.
        StringJoiner text = new StringJoiner("\n");
        problem.variables()
                .forEach(v -> text.add(v.name())
                        .add(Double.toHexString(v.lower()))
                        .add(Double.toHexString(v.upper()))
                        .add(Double.toHexString(v.start().orElse(Double.NaN))));
        problem.constraints().forEach(constraint -> text.add(constraint.name()));
        text.add(problem.sense().name()).add(definition);
        problem.noisyConstraints().forEach(constraint -> text.add("noisy " + describe.apply(constraint)));
        for (int j = 0; j < problem.values().size(); j++) {
            Values values = problem.values().get(j);
            if (!values.isContinuous()) {
                text.add("values " + j + " " + values.count() + levels(values));
            }
        }
        try {
            byte[] hash =
                    MessageDigest.getInstance("SHA-256").digest(text.toString().getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(hash, 0, BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256.", e);
        }
    }

    /** The scale is left out: it changes how observations are modelled, not which can be made. */
    private static String levels(Values values) {
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < Math.min(values.count(), MOST_LEVELS); k++) {
            text.append('\0')
                    .append(values.isLabels() ? "'" + values.labelNames().get(k) : Double.toHexString(values.level(k)));
        }
        return text.toString();
    }
}
