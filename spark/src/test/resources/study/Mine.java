import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.solver.Run;
import dev.inbounds.core.solver.Solver;
import dev.inbounds.core.solver.Status;
import dev.inbounds.problems.NamedProblem;
import dev.inbounds.problems.ProblemProvider;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** A user's plug-in. The tests compile it into a jar, so that it is on no class path. */
public class Mine {
    /** While the folder that HOLD names has the file "hold", it leaves its process's id there and waits. */
    public static class Held implements Solver {
        public String name() {
            return "held";
        }

        public String description() {
            return "Answers with a random point.";
        }

        public Status solve(Run run) {
            String folder = System.getenv("HOLD");
            if (folder != null && Files.exists(Path.of(folder, "hold"))) {
                append(Path.of(folder, ProcessHandle.current().pid() + ".pid"), "");
                while (Files.exists(Path.of(folder, "hold"))) {
                    LockSupport.parkNanos(20_000_000);
                }
            }
            run.recommend(run.random().doubles(run.feasibleSet().dimension(), 0.2, 0.24).toArray());
            return Status.CONVERGED;
        }
    }

    /** A fixed amount of arithmetic, which takes longer if anything else wants the core. */
    public static class Busy extends Held {
        public String name() {
            return "busy";
        }

        public Status solve(Run run) {
            long began = System.currentTimeMillis();
            long state = run.random().nextLong() | 1;
            for (long i = 0; i < 600_000_000; i++) {
                state ^= state << 13;
                state ^= state >>> 7;
                state ^= state << 17;
            }
            append(Path.of(System.getenv("TIMES")), began + " " + state + "\n");
            return super.solve(run);
        }
    }

    /** Its upper bound comes from the environment, and so can differ between machines. */
    public static class Ramp implements ProblemProvider {
        public List<String> names() {
            return List.of("ramp");
        }

        public Optional<NamedProblem> find(String name) {
            double upper = Double.parseDouble(System.getenv().getOrDefault("RAMP_UPPER", "1"));
            Problem ramp = Problem.builder()
                    .variable("x", 0, upper, 0.5)
                    .minimize((x, random) -> x[0] + random.nextGaussian());
            return Optional.of(NamedProblem.builder("ramp", ramp).mean(x -> x[0]).optimum(0).build())
                    .filter(found -> name.equals("ramp"));
        }
    }

    private static void append(Path file, String text) {
        try {
            Files.writeString(file, text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
