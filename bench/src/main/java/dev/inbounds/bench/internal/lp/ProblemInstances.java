package dev.inbounds.bench.internal.lp;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.io.internal.simulator.Program;
import dev.inbounds.io.internal.text.Words;
import dev.inbounds.problems.Catalogue;
import dev.inbounds.problems.NamedProblem;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The LPs of seeded runs on a user's problems. */
public final class ProblemInstances {
    /** Few enough for the slowest backend to get round several runs' LPs while it is timed. */
    private static final int MOST_PER_RUN = 200;

    /** The paper's two LP methods take no noisy constraints. */
    private static final List<String> NOISY_METHODS = List.of("saddle-point");

    private ProblemInstances() {}

    /**
     * The instances given, and then an even sample from each method's run on each problem. All names differ.
     *
     * @throws BadInputException before any run, if a problem cannot be observed within this process
     */
    public static List<LpInstance> after(List<LpInstance> given, List<String> problems, PrintStream progress) {
        Map<String, NamedProblem> resolved = new LinkedHashMap<>();
        problems.forEach(name -> resolved.computeIfAbsent(name, ProblemInstances::resolve));
        List<LpInstance> all = new ArrayList<>(given);
        resolved.forEach((name, named) -> all.addAll(capture(name, named, progress)));
        Map<String, LpInstance> byName = new LinkedHashMap<>();
        for (LpInstance instance : all) {
            String name = instance.name();
            for (int copy = 2; byName.containsKey(name); copy++) {
                name = instance.name() + " (" + copy + ")";
            }
            byName.put(name, new LpInstance(name, instance.family(), instance.lp(), instance.optimum()));
        }
        return List.copyOf(byName.values());
    }

    private static NamedProblem resolve(String name) {
        NamedProblem named = Catalogue.load().resolve(name);
        if (!named.problem().isContinuous()) {
            named.close();
            throw new BadInputException(
                    name + " has whole numbers, steps, lists or labels, which no solver that uses LPs"
                            + " can handle, so it gives no LPs. Give --problem one with continuous variables.");
        }
        if (named.isLab()) {
            throw new BadInputException(name + " is a lab problem, which no run can observe, so it gives no LPs."
                    + " Add a mean and its noise to a copy of it, and give that to --problem.");
        }
        if (Program.of(named.problem()).isPresent()) {
            named.close();
            throw new BadInputException(name + " runs a simulator, whose observations may be dear. Choose how many with"
                    + " 'inbounds solve " + name + " --solver "
                    + methods(named.problem()).get(0)
                    + " --budget N --save-lps lps.json', then give lps.json to 'inbounds lp'.");
        }
        return named;
    }

    private static List<String> methods(Problem problem) {
        return problem.noisyConstraints().isEmpty() ? Capture.METHODS : NOISY_METHODS;
    }

    private static List<LpInstance> capture(String name, NamedProblem named, PrintStream progress) {
        long budget = Capture.budget(named.problem().variables().size());
        List<LpInstance> instances = new ArrayList<>();
        for (String method : methods(named.problem())) {
            progress.println("Running " + method + " on " + name + " for up to " + Words.count(budget, "observation"));
            Capture capture;
            try {
                capture = Capture.of(named.problem(), method, budget, MOST_PER_RUN);
            } catch (BadInputException e) {
                String message = String.valueOf(e.getMessage());
                throw message.startsWith(name) ? e : new BadInputException(name + ": " + message, e);
            }
            List<LpInstance> sample = capture.instances(named.name(), method);
            progress.println("Kept " + sample.size() + " of its " + Words.count(capture.seen(), "LP"));
            instances.addAll(sample);
        }
        if (instances.isEmpty()) {
            throw new BadInputException(
                    "The runs on " + name + " gave no LP to compare on. See how they end with" + " 'inbounds solve "
                            + name + " --solver " + methods(named.problem()).get(0) + "'.");
        }
        return instances;
    }
}
