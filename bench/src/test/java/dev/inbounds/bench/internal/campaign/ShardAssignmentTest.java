package dev.inbounds.bench.internal.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inbounds.io.internal.results.Plan;
import dev.inbounds.io.internal.results.RunKey;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShardAssignmentTest {
    static Plan plan(int problems, int methods, List<Long> budgets, int seeds) {
        return new Plan(
                IntStream.range(0, problems).mapToObj(p -> "p" + p).toList(),
                IntStream.range(0, methods)
                        .mapToObj(m -> new Plan.Method("s" + m, "none"))
                        .toList(),
                budgets,
                seeds);
    }

    static List<RunKey> runs(Plan plan) {
        List<RunKey> runs = new ArrayList<>();
        for (String problem : plan.problems()) {
            for (Plan.Method method : plan.methods()) {
                for (long budget : plan.budgets()) {
                    for (int seed = 1; seed <= plan.seeds(); seed++) {
                        runs.add(new RunKey(problem, method.solver(), method.backend(), budget, seed));
                    }
                }
            }
        }
        return runs;
    }

    private static List<List<RunKey>> assign(Plan plan, int count) {
        List<RunKey> runs = runs(plan);
        return IntStream.rangeClosed(1, count)
                .mapToObj(index -> ShardAssignment.share(plan, new Shard(index, count)))
                .map(BitSet::stream)
                .map(numbers -> numbers.mapToObj(runs::get).toList())
                .toList();
    }

    private static <T> List<T> shuffled(List<T> list) {
        List<T> copy = new ArrayList<>(list);
        Collections.shuffle(copy, new Random(1));
        return copy;
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 7", "2, 4", "7, 3", "6, 6", "1, 50"})
    void everyRunIsAssignedOnceHoweverTheListsAreOrdered(int seeds, int count) {
        Plan plan = plan(4, 3, List.of(10L, 100L, 1000L), seeds);
        Plan reordered = new Plan(shuffled(plan.problems()), shuffled(plan.methods()), shuffled(plan.budgets()), seeds);
        assertThat(reordered).isNotEqualTo(plan);
        List<List<RunKey>> shards = assign(plan, count);
        List<List<RunKey>> others = assign(reordered, count);

        assertThat(shards.stream().flatMap(List::stream)).containsExactlyInAnyOrderElementsOf(runs(plan));
        for (int i = 0; i < count; i++) {
            assertThat(others.get(i)).containsExactlyInAnyOrderElementsOf(shards.get(i));
        }
    }

    /** No assignment can do better than the mean, and whole runs add up to one more of the costliest. */
    @ParameterizedTest
    @CsvSource({"1, 2", "1, 12", "1, 30", "2, 4", "2, 24", "3, 8", "4, 6", "5, 59", "7, 3", "10, 64"})
    void whicheverProblemOrSolverCostsAThousandTimesMoreNoShardIsMuchHeavier(int seeds, int count) {
        Plan plan = plan(30, 12, List.of(1000L, 1_000_000L), seeds);
        List<List<RunKey>> shards = assign(plan, count);
        List<Predicate<RunKey>> costly = new ArrayList<>(List.of(key -> true));
        plan.problems().forEach(problem -> costly.add(key -> key.problem().equals(problem)));
        plan.methods().forEach(method -> costly.add(key -> key.solver().equals(method.solver())));
        for (Predicate<RunKey> isCostly : costly) {
            var loads = shards.stream()
                    .mapToDouble(shard -> shard.stream()
                            .mapToDouble(key -> key.budget() * (isCostly.test(key) ? 1000.0 : 1.0))
                            .sum())
                    .summaryStatistics();
            assertThat(loads.getMax()).isLessThan(1.05 * loads.getAverage() + 1.5e9);
        }
    }
}
