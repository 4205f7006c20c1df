package dev.inbounds.problems.internal.builtin;

import dev.inbounds.problems.Catalogue;
import dev.inbounds.problems.DrugTrial;
import dev.inbounds.problems.FuelControl;
import dev.inbounds.problems.NamedProblem;
import dev.inbounds.problems.ProblemFiles;
import dev.inbounds.problems.ProblemProvider;
import dev.inbounds.problems.internal.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** The paper's examples, in Java, and the rest of the standard suite, in the problem files beside this class. */
public final class BuiltInProblems implements ProblemProvider {
    private final Map<String, Supplier<NamedProblem>> problems = new LinkedHashMap<>();

    /** Lists the problems. None is built until it is asked for. */
    public BuiltInProblems() {
        problems.put("drug-2", DrugTrial::twoIngredients);
        problems.put("drug-5", DrugTrial::fiveIngredients);
        problems.put("fuel-control", FuelControl::doubleIntegrator);
        Catalogue.standardSuite().forEach(name -> problems.putIfAbsent(name, () -> bundled(name + ".toml")));
    }

    @Override
    public List<String> names() {
        return List.copyOf(problems.keySet());
    }

    @Override
    public Optional<NamedProblem> find(String name) {
        return Optional.ofNullable(problems.get(name)).map(Supplier::get);
    }

    private static NamedProblem bundled(String file) {
        try (InputStream in = Objects.requireNonNull(BuiltInProblems.class.getResourceAsStream(file), file)) {
            return ProblemFiles.parse(TextFile.decode(in.readAllBytes(), file), file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
