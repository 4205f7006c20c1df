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
 * Deals a campaign's runs to shards, from the names alone, so that shards agree without meeting.
 *
 * <p>Runs that differ only in their seed cost about the same, so whole rounds of seeds go to every shard. Nothing tells
 * which problem or method is the costly one. So each seed left over goes to a shard that has least of its problem, of
 * its method and in all, counted in observations, largest budgets first. Dealing in turn would instead give a shard the
 * same method again and again whenever the counts share a factor.
 */
final class Dealer {
    /** How much more a shard is shunned for runs of the same problem or method than for any others. */
    private static final double LIKENESS = 2;

    private final int hands;
    private final double[] inAll;
    private final Map<String, double[]> byProblem = new HashMap<>();
    private final Map<Plan.Method, double[]> byMethod = new HashMap<>();

    private Dealer(int hands) {
        this.hands = hands;
        this.inAll = new double[hands];
    }

    /** The numbers of the shard's runs. With more shards than runs, the last ones get none. */
    static BitSet share(Plan plan, Shard shard) {
        Dealer dealer = new Dealer(Math.min(shard.count(), plan.problems().size() * plan.runsPerProblem()));
        BitSet share = new BitSet();
        int hand = shard.index() - 1;
        if (hand >= dealer.hands) {
            return share;
        }
        int spare = plan.seeds() % dealer.hands;
        int inRounds = plan.seeds() - spare;
        List<Plan.Method> methods = plan.methods().stream()
                .sorted(Comparator.comparing(Plan.Method::solver).thenComparing(Plan.Method::backend))
                .toList();
        for (long budget :
                plan.budgets().stream().sorted(Comparator.reverseOrder()).toList()) {
            for (String problem : plan.problems().stream().sorted().toList()) {
                for (Plan.Method method : methods) {
                    int first = plan.numberOf(new RunKey(problem, method.solver(), method.backend(), budget, 1));
                    for (int seed = hand; seed < inRounds; seed += dealer.hands) {
                        share.set(first + seed);
                    }
                    int place =
                            dealer.deal(spare, problem, method, (double) budget).indexOf(hand);
                    if (place >= 0) {
                        share.set(first + inRounds + place);
                    }
                }
            }
        }
        return share;
    }

    /** The hands that get one each of these runs. The sort is stable, so ties go to the first. */
    private List<Integer> deal(int runs, String problem, Plan.Method method, double budget) {
        double[] ofProblem = byProblem.computeIfAbsent(problem, name -> new double[hands]);
        double[] ofMethod = byMethod.computeIfAbsent(method, name -> new double[hands]);
        List<Integer> lightest = IntStream.range(0, hands)
                .boxed()
                .sorted(Comparator.comparingDouble(h -> inAll[h] + LIKENESS * (ofProblem[h] + ofMethod[h])))
                .limit(runs)
                .toList();
        for (int hand : lightest) {
            inAll[hand] += budget;
            ofProblem[hand] += budget;
            ofMethod[hand] += budget;
        }
        return lightest;
    }
}
