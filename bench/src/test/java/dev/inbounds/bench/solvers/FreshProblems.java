package dev.inbounds.bench.solvers;

import dev.inbounds.problems.NamedProblem;
import dev.inbounds.problems.ProblemFiles;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Problems of the standard suite's kinds that are held out: tuning a solver on them would spoil them as a check. */
final class FreshProblems {
    private FreshProblems() {}

    static List<NamedProblem> all() throws IOException, URISyntaxException {
        Path folder = Path.of(FreshProblems.class.getResource("/fresh").toURI());
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".toml"))
                    .sorted()
                    .map(ProblemFiles::read)
                    .toList();
        }
    }
}
