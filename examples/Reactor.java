import dev.inbounds.core.Optimizer;
import dev.inbounds.core.Result;
import dev.inbounds.core.Session;
import dev.inbounds.core.problem.Objective;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Request;
import dev.inbounds.core.problem.Sense;
import dev.inbounds.core.problem.Simulator;
import dev.inbounds.core.problem.Values;
import dev.inbounds.core.solver.Binding;
import dev.inbounds.core.solver.Estimate;
import java.util.Locale;

/** Finds the temperature and time that give a reaction its best yield, within a cap on energy. */
public final class Reactor {
    public static void main(String[] args) {
        Problem.Builder reactor = Problem.builder()
                .variable("celsius", 20, 120, 40)
                .variable("minutes", 5, 60, 10)
                .constraint("energy", x -> x[0] + 2 * x[1] - 140); // at most 0
        Optimizer optimizer = Optimizer.withBudget(2000).seed(1).build();

        Objective assay = (x, random) -> meanYield(x[0], x[1]) + random.nextGaussian();
        print("Objective", optimizer.solve(reactor.maximize(assay)));

        Simulator rig = (x, random) -> x[0] > 105 || random.nextDouble() < 0.05
                ? Outcome.failed("the batch boiled over")
                : Outcome.of(assay.observe(x, random));
        print("Simulator", optimizer.solve(reactor.simulate(Sense.MAXIMIZE, rig)));

        Session session = Session.withBudget(2000).seed(1).open(reactor.build(Sense.MAXIMIZE));
        while (!session.isFinished()) {
            for (Request request : session.ask()) {
                session.tell(request, assay.observe(request.x(), request.random()));
            }
        }
        print("Session", session.result());

        Problem screen = Problem.builder()
                .variable("stirrers", Values.integers(1, 4))
                .variable("celsius", Values.steps(20, 120, 5), 40)
                .variable("solvent", Values.labels("water", "ethanol"), "water")
                .variable("loading", Values.between(0.001, 10).on(Values.Scale.LOG))
                .constraint("boiling", x -> x[1] - (x[2] == 0 ? 100 : 78))
                .maximize((x, random) -> meanYield(x[1], 10 * x[0]) - Math.abs(Math.log(x[3])) + random.nextGaussian());
        System.out.println(screen.describe(Optimizer.withBudget(200).solve(screen).x()));
    }

    /** Stands in for the experiment. Within the cap it is best at 80 degrees and 30 minutes, where it is 85. */
    private static double meanYield(double celsius, double minutes) {
        return 88 - Math.pow(celsius - 90, 2) / 100 - Math.pow(minutes - 40, 2) / 50;
    }

    private static void print(String title, Result result) {
        double[] x = result.x();
        Estimate mean = result.estimate().orElseThrow();
        System.out.printf(Locale.ROOT, "%s: %.0f degrees for %.0f minutes%n", title, x[0], x[1]);
        System.out.printf(Locale.ROOT, "  yield %.1f (%.1f to %.1f)%n", mean.value(), mean.lower(), mean.upper());
        System.out.println("  " + result.failedObservations() + " of " + result.observations() + " failed");
        for (Binding limit : result.binding()) {
            limit.gain().ifPresent(gain ->
                    System.out.printf(Locale.ROOT, "  a unit more %s gains %.2f%n", limit.describe(), gain.value()));
        }
    }
}
