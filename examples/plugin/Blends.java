import dev.inbounds.core.problem.Problem;
import dev.inbounds.problems.NamedProblem;
import dev.inbounds.problems.ProblemProvider;
import java.util.List;
import java.util.Optional;

/** A problem: the shares of three ingredients that make the strongest blend. */
public final class Blends implements ProblemProvider {
    @Override
    public List<String> names() {
        return List.of("blend");
    }

    @Override
    public Optional<NamedProblem> find(String name) {
        return name.equals("blend") ? Optional.of(blend()) : Optional.empty();
    }

    private static NamedProblem blend() {
        Problem problem = Problem.builder()
                .variable("sand", 0, 1, 0.1)
                .variable("clay", 0, 1, 0.1)
                .variable("lime", 0, 1, 0.8)
                .equality("whole", x -> x[0] + x[1] + x[2] - 1)
                .maximize((x, random) -> strength(x) + 0.02 * random.nextGaussian());
        // The mean and the optimum score the answers. No solver sees them.
        return NamedProblem.builder("blend", problem)
                .description("Strength of a blend whose shares add up to 1.")
                .definition("strength 1, noise 0.02")
                .mean(Blends::strength)
                .optimum(1)
                .build();
    }

    private static double strength(double[] x) {
        return 1 - Math.pow(x[0] - 0.5, 2) - Math.pow(x[1] - 0.3, 2) - Math.pow(x[2] - 0.2, 2);
    }
}
