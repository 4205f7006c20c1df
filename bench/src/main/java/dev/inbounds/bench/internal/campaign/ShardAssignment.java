package dev.inbounds.bench.internal.campaign;

import dev.inbounds.io.internal.results.Plan;
import dev.inbounds.io.internal.results.RunKey;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Assigns a campaign's runs to shards, from the names alone, so that shards agree without communicating.
 *
 * <p>Runs that differ only in their seed cost about the same, so whole rounds of seeds go to every shard. Nothing tells
 * which problem or method is the costly one. So each seed left over goes to a shard that has least of its problem, of
 * its method and in all, counted in observations, largest budgets first. Round robin would instead give a shard the
 * same method again and again whenever the counts share a factor.
 */
final class ShardAssignment {
    /** How much more a shard is penalised for runs of the same problem or method than for any others. */
    private static final double LIKENESS = 2;

    private final int shards;
    private final double[] inAll;
    private final Map<String, double[]> byProblem = new HashMap<>();
    private final Map<Plan.Method, double[]> byMethod = new HashMap<>();

    private ShardAssignment(int shards) {
        this.shards = shards;
        this.inAll = new double[shards];
    }

    /** The numbers of the shard's runs. With more shards than runs, the last ones get none. */
    static BitSet share(Plan plan, Shard shard) {
        ShardAssignment assignment =
                new ShardAssignment(Math.min(shard.count(), plan.problems().size() * plan.runsPerProblem()));
        BitSet share = new BitSet();
        int index = shard.index() - 1;
        if (index >= assignment.shards) {
            return share;
        }
        int spare = plan.seeds() % assignment.shards;
        int inRounds = plan.seeds() - spare;
        List<Plan.Method> methods = plan.methods().stream()
                .sorted(Comparator.comparing(Plan.Method::solver).thenComparing(Plan.Method::backend))
                .toList();
        for (long budget :
                plan.budgets().stream().sorted(Comparator.reverseOrder()).toList()) {
            for (String problem : plan.problems().stream().sorted().toList()) {
                for (Plan.Method method : methods) {
                    int first = plan.numberOf(new RunKey(problem, method.solver(), method.backend(), budget, 1));
                    for (int seed = index; seed < inRounds; seed += assignment.shards) {
                        share.set(first + seed);
                    }
                    int place = assignment
                            .assign(spare, problem, method, (double) budget)
                            .indexOf(index);
                    if (place >= 0) {
                        share.set(first + inRounds + place);
                    }
                }
            }
        }
        return share;
    }

    /** The shards that get one each of these runs. The sort is stable, so ties go to the first. */
    private List<Integer> assign(int runs, String problem, Plan.Method method, double budget) {
        double[] ofProblem = byProblem.computeIfAbsent(problem, name -> new double[shards]);
        double[] ofMethod = byMethod.computeIfAbsent(method, name -> new double[shards]);
        List<Integer> lightest = IntStream.range(0, shards)
                .boxed()
                .sorted(Comparator.comparingDouble(h -> inAll[h] + LIKENESS * (ofProblem[h] + ofMethod[h])))
                .limit(runs)
                .toList();
        for (int index : lightest) {
            inAll[index] += budget;
            ofProblem[index] += budget;
            ofMethod[index] += budget;
        }
        return lightest;
    }
}
