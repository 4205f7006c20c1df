package dev.inbounds.problems.internal.file;

import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Variable;
import dev.inbounds.io.internal.text.FailureValues;
import dev.inbounds.problems.internal.expression.Formula;
import dev.inbounds.problems.internal.expression.Formulas;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The contents of a problem file.
 *
 * @param name the name that it gives, if any
 * @param description its description, or nothing
 * @param problem what a solver is given
 * @param means for a test problem, the exact mean of the objective and then of each noisy constraint
 * @param definition its experiment and formulas, in a form that ignores layout
 * @param failureValues the replies and cells that mean "failed"
 * @param isLab whether it has neither a mean nor a command
 * @param reference what it claims about the answer
 */
public record ProblemFile(
        Optional<String> name,
        String description,
        Problem problem,
        List<Formula> means,
        String definition,
        FailureValues failureValues,
        boolean isLab,
        Reference reference) {

    /** The size of the largest file that is read. */
    public static final int MAX_MEGABYTES = 5;

    private static final int FORMAT = 1;
    private static final int MAX_VARIABLES = 200;
    private static final int MAX_CONSTRAINTS = 2000;
    private static final String VARIABLE_EXAMPLE = "x = { lower = 0, upper = 1 }";

    /** Parses decoded text. The origin names it in a refusal. */
    public static ProblemFile parse(String text, String origin) {
        Section file = Section.parse(text, origin);
        requireKnownFormat(file);
        file.allowing(List.of(
                "format",
                "name",
                "description",
                "variables",
                "define",
                "objective",
                "constraints",
                "noisy_constraints",
                "reference"));
        List<Variable> variables = variables(file);
        List<String> names = variables.stream().map(Variable::name).toList();
        Formulas formulas = new Formulas(names);
        Section definitions = file.section("define", "[define]");
        for (String key : definitions.keys()) {
            String formula = definitions.formula(key);
            definitions.check(key, () -> formulas.define(key, formula));
        }
        Section noisySection = file.section("noisy_constraints", "[noisy_constraints]");
        List<NoisyEntry> noisy = NoisyEntry.readAll(noisySection, names);
        Experiment experiment = Experiment.read(
                file.section("objective", "[objective]"), noisy, origin, names, formulas, x -> describe(names, x));
        Problem.Builder problem = Problem.builder();
        variables.forEach(problem::variable);
        Section knownSection = file.section("constraints", "[constraints]");
        List<Constraint> known = constraints(knownSection, formulas);
        known.forEach(problem::constraint);
        for (NoisyEntry entry : noisy) {
            if (knownSection.has(entry.name())
                    || known.stream().map(Constraint::name).anyMatch(entry.name()::equals)) {
                throw noisySection.fault(entry.name(), "A constraint under [constraints] has this name. Rename one.");
            }
            problem.noisyConstraint(entry.name(), entry.limit());
        }
        Optional<String> name = file.text("name").map(String::strip);
        if (name.isPresent() && (name.get().isEmpty() || name.get().chars().anyMatch(Character::isISOControl))) {
            throw file.fault("name", "Give a name on one line, or remove the key to use the file's name.");
        }
        return new ProblemFile(
                name,
                file.text("description").orElse(""),
                experiment.finish().apply(problem),
                experiment.means(),
                experiment.definition() + "\n" + formulas.plainText(),
                experiment.failureValues(),
                experiment.isLab(),
                Reference.read(file.section("reference", "[reference]"), names));
    }

    private static void requireKnownFormat(Section file) {
        double format = file.number("format").orElse(FORMAT);
        if (format != FORMAT) {
            throw file.fault(
                    "format",
                    format > FORMAT
                            ? "The file is in a newer format than this version reads (" + FORMAT
                                    + "). Upgrade Inbounds."
                            : "There is no such format. Write format = " + FORMAT + ".");
        }
    }

    private static List<Variable> variables(Section file) {
        Section section = file.section("variables", "[variables]");
        List<String> names = section.keys();
        if (names.isEmpty()) {
            throw file.fault(
                    "variables", "There are none. Under [variables], add lines such as " + VARIABLE_EXAMPLE + ".");
        }
        if (names.size() > MAX_VARIABLES) {
            throw file.fault(
                    "variables",
                    "There are " + names.size() + " variables, past the limit of " + MAX_VARIABLES + ". Use fewer.");
        }
        List<Variable> variables = new ArrayList<>();
        for (String name : names) {
            section.check(name, () -> Formulas.requireName(name));
            Section entry = section.section(name, VARIABLE_EXAMPLE).allowing(List.of("lower", "upper", "start"));
            double lower = entry.requiredNumber("lower");
            double upper = entry.requiredNumber("upper");
            OptionalDouble start = entry.number("start");
            variables.add(section.at(name, () -> new Variable(name, lower, upper, start)));
        }
        return variables;
    }

    private static List<Constraint> constraints(Section section, Formulas formulas) {
        List<String> keys = section.keys();
        if (keys.size() > MAX_CONSTRAINTS) {
            throw section.fault(
                    keys.get(MAX_CONSTRAINTS),
                    "There are " + keys.size() + " constraints, past the limit of " + MAX_CONSTRAINTS + ". Use fewer.");
        }
        List<Constraint> constraints = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (String key : keys) {
            String text = section.formula(key);
            for (Constraint constraint : section.at(key, () -> formulas.constraints(key, text))) {
                if (!names.add(constraint.name())) {
                    throw section.fault(
                            key, "One side of a range has the same name as another constraint. Rename one.");
                }
                constraints.add(constraint);
            }
        }
        return constraints;
    }

    private static String describe(List<String> names, double[] x) {
        return IntStream.range(0, x.length)
                .mapToObj(j -> names.get(j) + " = " + x[j])
                .collect(Collectors.joining(", "));
    }
}
