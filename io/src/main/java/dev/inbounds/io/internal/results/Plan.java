package dev.inbounds.io.internal.results;

import java.util.List;

/** The runs of a campaign in the order of its tables: by problem, method, budget and seed. */
public record Plan(List<String> problems, List<Method> methods, List<Long> budgets, int seeds) {
    /** A solver or variant, with the backend that it runs on. */
    public record Method(String solver, String backend) {}

    public Plan {
        problems = List.copyOf(problems);
        methods = List.copyOf(methods);
        budgets = List.copyOf(budgets);
    }

    public int runsPerProblem() {
        return methods.size() * budgets.size() * seeds;
    }

    /** The run's place, from 0, or -1 for a run that is not in the plan. */
    public int numberOf(RunKey key) {
        int problem = problems.indexOf(key.problem());
        int method = methods.indexOf(new Method(key.solver(), key.backend()));
        int budget = budgets.indexOf(key.budget());
        if (problem < 0 || method < 0 || budget < 0 || key.seed() < 1 || key.seed() > seeds) {
            return -1;
        }
        return problem * runsPerProblem() + (method * budgets.size() + budget) * seeds + (int) key.seed() - 1;
    }
}
