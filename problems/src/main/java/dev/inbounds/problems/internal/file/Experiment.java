package dev.inbounds.problems.internal.file;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Objective;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.problems.internal.expression.Formula;
import dev.inbounds.problems.internal.expression.Formulas;
import dev.inbounds.problems.internal.simulator.Launch;
import dev.inbounds.problems.internal.simulator.Program;
import dev.inbounds.problems.internal.text.Spelling;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a file's [objective] says.
 *
 * @param finish gives a problem its objective
 * @param mean the exact mean, for a test problem
 * @param definition what identifies the experiment, its formulas aside
 */
record Experiment(Function<Problem.Builder, Problem> finish, Optional<Formula> mean, String definition) {
    private static final List<String> KEYS =
            List.of("sense", "mean", "noise", "sd", "command", "protocol", "timeout", "common_random_numbers");

    private Experiment(Sense sense, Objective objective, Optional<Formula> mean, String definition) {
        this(problem -> problem.optimize(sense, objective), mean, definition);
    }

    /** Reads the section of the file {@code origin}. The function writes a point for a message. */
    static Experiment read(
            Section section,
            String origin,
            List<String> names,
            Formulas formulas,
            Function<double[], String> describe) {
        section.allowing(KEYS);
        Sense sense = sense(section);
        if (section.has("mean") && section.has("command")) {
            throw section.fault("command", "The objective has both a mean and a command. Keep one.");
        }
        requireWith(section, "mean", List.of("noise", "sd"));
        requireWith(section, "command", List.of("protocol", "timeout", "common_random_numbers"));
        if (section.has("command")) {
            return simulator(section, sense, origin, names);
        }
        if (!section.has("mean")) {
            String refusal = section.place("mean")
                    + "The objective has no mean, so there is nothing to observe. Add a mean and its noise.";
            return unobservable(sense, refusal, "lab");
        }
        String text = section.formula("mean");
        Formula mean = section.at("mean", () -> formulas.compile(text));
        String noise = section.word("noise").orElse(section.has("sd") ? "gaussian" : "");
        return switch (noise) {
            case "gaussian", "normal" ->
                new Experiment(sense, gaussian(section, mean, formulas, describe), Optional.of(mean), "gaussian");
            case "bernoulli" ->
                new Experiment(sense, bernoulli(section, mean, describe), Optional.of(mean), "bernoulli");
            case "" ->
                throw section.fault(
                        "noise",
                        "It is missing. Add noise = \"bernoulli\", or noise = \"gaussian\" with an sd (0 for none).");
            default -> throw unknownChoice(section, "noise", noise, List.of("gaussian", "bernoulli"));
        };
    }

    private static Sense sense(Section section) {
        String sense = section.word("sense")
                .orElseThrow(() -> section.fault(
                        "sense", "It is missing. Under [objective], add sense = \"minimize\" or \"maximize\"."));
        return switch (sense) {
            case "minimize", "minimise", "min" -> Sense.MINIMIZE;
            case "maximize", "maximise", "max" -> Sense.MAXIMIZE;
            default -> throw unknownChoice(section, "sense", sense, List.of("minimize", "maximize"));
        };
    }

    private static Objective gaussian(
            Section section, Formula mean, Formulas formulas, Function<double[], String> describe) {
        String text = section.formula("sd");
        Formula sd = section.at("sd", () -> formulas.compile(text));
        String place = section.place("sd");
        String remedy = ". Make it finite and 0 or more at every feasible point.";
        if (sd.constant().orElse(0) < 0) {
            throw section.fault("sd", "It is " + sd.constant().getAsDouble() + remedy);
        }
        String placeOfMean = section.place("mean");
        return (x, random) -> {
            double centre = mean.value(x);
            if (!Double.isFinite(centre)) {
                throw new BadInputException(placeOfMean + "It is " + centre + " at " + describe.apply(x)
                        + ". Correct it, or keep away from such points with bounds or a constraint.");
            }
            double spread = sd.value(x);
            if (!(spread >= 0 && Double.isFinite(spread))) {
                throw new BadInputException(place + "It is " + spread + " at " + describe.apply(x) + remedy);
            }
            return centre + spread * random.nextGaussian();
        };
    }

    private static Objective bernoulli(Section section, Formula mean, Function<double[], String> describe) {
        if (section.has("sd")) {
            throw section.fault("sd", "Bernoulli noise has no sd to set. Remove it, or make the noise gaussian.");
        }
        String place = section.place("mean");
        return (x, random) -> {
            double chance = mean.value(x);
            if (!(chance >= 0 && chance <= 1)) {
                throw new BadInputException(
                        place + "It is " + chance + " at " + describe.apply(x)
                                + ", but a Bernoulli mean is a probability. Keep it between 0 and 1, for example with sigmoid.");
            }
            return random.nextDouble() < chance ? 1 : 0;
        };
    }

    private static Experiment simulator(Section section, Sense sense, String origin, List<String> names) {
        List<String> command = section.texts("command", "[\"python3\", \"simulate.py\"]");
        String protocol = section.word("protocol").orElse("lines");
        List<String> protocols = List.of("lines", "file");
        if (!protocols.contains(protocol)) {
            throw unknownChoice(section, "protocol", protocol, protocols);
        }
        double timeout = section.number("timeout").orElse(Double.POSITIVE_INFINITY);
        if (timeout <= 0) {
            throw section.fault("timeout", "It leaves no time. Give a positive number of seconds.");
        }
        boolean sharedSeeds = section.flag("common_random_numbers").orElse(false);
        Path folder = Path.of(origin).toAbsolutePath().resolveSibling("");
        Launch launch =
                new Launch(command, folder, protocol.equals("file"), timeout, sharedSeeds, section.place("command"));
        return new Experiment(
                problem -> problem.simulate(sense, new Program(launch, names)),
                Optional.empty(),
                protocol + "\0" + sharedSeeds + "\0" + String.join("\0", command));
    }

    private static Experiment unobservable(Sense sense, String refusal, String definition) {
        Objective objective = (x, random) -> {
            throw new BadInputException(refusal);
        };
        return new Experiment(sense, objective, Optional.empty(), definition);
    }

    private static void requireWith(Section section, String needed, List<String> keys) {
        for (String key : keys) {
            if (section.has(key) && !section.has(needed)) {
                throw section.fault(
                        key, "It applies only to an objective with a " + needed + ". Add one, or remove it.");
            }
        }
    }

    private static BadInputException unknownChoice(Section section, String key, String word, List<String> choices) {
        return section.fault(
                key, Spelling.quote(word) + " is not a known " + key + ". " + Spelling.remedy(word, choices));
    }
}
