package dev.inbounds.bench.solvers;

import static dev.inbounds.bench.solvers.AwkwardSets.ball;
import static dev.inbounds.bench.solvers.AwkwardSets.cube;
import static dev.inbounds.bench.solvers.AwkwardSets.shares;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inbounds.bench.internal.scoring.Feasibility;
import dev.inbounds.bench.internal.scoring.Probe;
import dev.inbounds.bench.solvers.AwkwardSets.Case;
import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.internal.geometry.Vectors;
import dev.inbounds.core.internal.region.UnitSet;
import dev.inbounds.core.internal.registry.Registry;
import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Constraint;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.solver.Solver;
import dev.inbounds.problems.Catalogue;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Feasible sets as people write them, through every solver. */
class FeasibleSetsTest {
    static Stream<Case> convex() {
        return Stream.concat(AwkwardSets.flat().stream(), AwkwardSets.solid().stream());
    }

    static Stream<Case> inAnyUnits() {
        return convex().flatMap(set -> Stream.of(set, set.inOtherUnits()));
    }

    private static Problem level(Problem.Builder set) {
        return set.minimize((x, random) -> 0);
    }

    /** The witness: it reads the problem as written, and shares no code with the gate. */
    private static boolean allows(Problem problem, double[] x) {
        boolean allowed = true;
        for (int j = 0; j < x.length; j++) {
            allowed &= problem.variables().get(j).lower() <= x[j]
                    && x[j] <= problem.variables().get(j).upper();
        }
        for (Constraint c : problem.constraints()) {
            allowed &= c.name().startsWith("=") ? Math.abs(c.value(x)) < 1e-14 : c.value(x) <= 0;
        }
        return allowed;
    }

    @ParameterizedTest
    @MethodSource("convex")
    void everySolverStaysInsideAndGetsClose(Case set) {
        Problem problem = set.problem();
        Feasibility audit = new Feasibility(problem);
        Problem watched = problem.toBuilder().minimize((x, random) -> {
            assertThat(allows(problem, x) && audit.holdsAt(x)).isTrue();
            return problem.objective().observe(x, random);
        });
        double atStart = Vectors.distance(Probe.start(problem), set.point());
        for (Solver solver : Registry.solvers().all()) {
            if (solver.mayObserveOutside()) {
                continue;
            }
            double[] x =
                    Optimizer.withBudget(2000).solver(solver).solve(watched).x();

            assertThat(allows(problem, x)).as(solver.name()).isTrue();
            assertThat(Vectors.distance(x, set.point())).as(solver.name()).isLessThan(atStart / 2 + 1e-12);
        }
    }

    @ParameterizedTest
    @MethodSource("inAnyUnits")
    void theUnitBoxFitsTheSet(Case set) {
        UnitSet unit = UnitSet.of(set.problem());
        double[] goal = unit.toUnit(set.point());

        assertThat(unit.dimension()).isEqualTo(set.dimension());
        assertThat(unit.contains(goal)).isTrue();
        if (!set.name().startsWith("a point")) {
            assertThat(Vectors.distance(goal, unit.start())).isGreaterThan(0.05);
        }
    }

    @Test
    void noPartOfASetThatIsNotConvexIsCutOff() {
        UnitSet ring = UnitSet.of(AwkwardSets.annulus().problem());
        for (double angle = 0; angle < 7; angle += 0.1) {
            assertThat(ring.contains(ring.toUnit(new double[] {1.999 * Math.cos(angle), 1.999 * Math.sin(angle)})))
                    .isTrue();
        }
        assertThat(ring.toUser(new double[] {1, 1})).containsExactly(new double[] {2, 2}, within(1.0));

        UnitSet islands = UnitSet.of(level(cube(2, -1e6, 1e6)
                .constraint("either", x -> Math.min(Math.hypot(x[0], x[1]), Math.hypot(x[0] - 500, x[1])) - 1)));
        assertThat(islands.contains(islands.toUnit(new double[] {500, 0}))).isTrue();
        assertThat(islands.notes()).singleElement().asString().contains("Tighten the bounds");
    }

    @Test
    void theStandardSuiteKeepsItsBoundsAndStarts() {
        for (String name : Catalogue.standardSuite()) {
            Problem problem = Catalogue.load().resolve(name).problem();
            UnitSet unit = UnitSet.of(problem);
            double[] expected = problem.variables().stream()
                    .mapToDouble(v -> (v.start().orElseThrow() - v.lower()) / (v.upper() - v.lower()))
                    .toArray();

            assertThat(unit.start()).as(name).containsExactly(expected);
            assertThat(unit.notes()).isEmpty();
        }
    }

    @Test
    void aStartIsFoundNearWhatWasGivenWithNoObservation() {
        Result moved = Probe.atStart(level(Problem.builder()
                .variable("a", 0, 10, 12)
                .variable("b", 0, 10, 2)
                .constraint("cap", x -> x[0] - 8)));
        assertThat(moved.x()[0]).isBetween(7.0, 7.9);
        assertThat(moved.x()[1]).isEqualTo(2);
        assertThat(moved.observations()).isZero();
        assertThat(moved.notes()).singleElement().asString().contains("not feasible");

        double[] completed = Probe.start(level(cube(2, 0, 1)
                .variable("given", 0, 1, 0.8)
                .constraint(Constraint.equalToZero("sum", x -> x[0] + x[1] + x[2] - 1))));
        assertThat(completed).containsExactly(new double[] {0.1, 0.1, 0.8}, within(1e-6));
    }

    @Test
    void aConflictNamesItsMembersAndNoOthers() {
        Problem linear = level(shares(3, 1)
                .constraint("a", x -> 0.7 - x[0])
                .constraint("b", x -> 0.6 - x[1])
                .constraint("idle", x -> x[2] - 0.9));
        assertThatThrownBy(() -> Probe.start(linear))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("No point is feasible", "'=sum'", "'a'", "'b'", "lower bound of 'x2'")
                .hasMessageNotContaining("idle");

        Problem curved = level(ball(2, 1e9).constraint("a", x -> x[0] - 1).constraint("idle", x -> x[1] - 9));
        assertThatThrownBy(() -> Probe.start(curved))
                .hasMessageContainingAll("No feasible point was found", "'ball'", "'a'")
                .hasMessageNotContaining("idle");
    }

    @Test
    void aNonlinearEqualityIsRefusedWithAHint() {
        for (Constraint curved : List.of(
                Constraint.equalToZero("product", x -> x[0] * x[1] - 0.25),
                Constraint.equalToZero("kink", x -> Math.abs(x[0] - 0.1) - x[1]))) {
            assertThatThrownBy(() -> Probe.start(level(cube(2, 0, 1).constraint(curved))))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll(curved.name(), "substitute");
        }
    }

    @Test
    void soIsOneThatIsWrittenAsTwoInequalities() {
        Problem circle =
                level(ball(2, 9).constraint("hole", x -> 1 - AwkwardSets.sum(2, j -> (x[j] - 3) * (x[j] - 3))));

        assertThatThrownBy(() -> Probe.start(circle)).hasMessageContainingAll("'ball'", "'hole'", "substitute");
    }
}
