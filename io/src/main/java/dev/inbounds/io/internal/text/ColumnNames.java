package dev.inbounds.io.internal.text;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.NoisyConstraint;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Variable;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The names of the columns in journals and lab sheets. */
public final class ColumnNames {
    /** A journal's own columns, in order. The format is last, so that a line which has it is whole. */
    public static final List<String> RESERVED = List.of("value", "status", "seed", "run", "problem_hash", "format");

    private static final Pattern GAPS = Pattern.compile("[\\s\\p{Z}_'-]+");
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_ .-]*+(?<! )");

    private ColumnNames() {}

    /** What is left of a heading without its case and gaps, which people type as they please. */
    public static String key(String name) {
        return GAPS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
                .replaceAll("");
    }

    /** The columns of a problem's noisy constraints, which bear their very names. */
    public static List<String> ofNoisyConstraints(Problem problem) {
        List<String> variables =
                problem.variables().stream().map(Variable::name).toList();
        List<String> names = new ArrayList<>();
        for (NoisyConstraint constraint : problem.noisyConstraints()) {
            requireFree(constraint.name(), variables, names);
            names.add(constraint.name());
        }
        return List.copyOf(names);
    }

    /** Refuses a name for a noisy constraint that cannot head a column beside these variables and earlier ones. */
    public static void requireFree(String name, List<String> variables, List<String> earlier) {
        if (!PLAIN.matcher(name).matches()) {
            throw new BadInputException("The noisy constraint " + Spelling.quote(name)
                    + " cannot head a column. Start its name with a letter, and use only letters, digits and _.");
        }
        requireApart(name, RESERVED, "reserved column");
        requireApart(name, variables, "variable");
        requireApart(name, earlier, "noisy constraint");
    }

    private static void requireApart(String name, List<String> others, String kind) {
        for (String other : others) {
            if (key(other).equals(key(name))) {
                throw new BadInputException("The noisy constraint " + Spelling.quote(name) + " and the " + kind + " "
                        + Spelling.quote(other)
                        + " would share a column in journals and sheets. Rename the constraint.");
            }
        }
    }
}
