package dev.inbounds.problems.internal.builtin;

import dev.inbounds.problems.DrugTrial;
import dev.inbounds.problems.NamedProblem;
import dev.inbounds.problems.ProblemProvider;
import java.util.List;
import java.util.Optional;

/** The problems that ship with Inbounds. */
public final class BuiltInProblems implements ProblemProvider {
    @Override
    public List<String> names() {
        return List.of("drug-2", "drug-5");
    }

    @Override
    public Optional<NamedProblem> find(String name) {
        return switch (name) {
            case "drug-2" -> Optional.of(DrugTrial.twoIngredients());
            case "drug-5" -> Optional.of(DrugTrial.fiveIngredients());
            default -> Optional.empty();
        };
    }
}
