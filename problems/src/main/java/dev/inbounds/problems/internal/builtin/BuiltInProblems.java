package dev.inbounds.problems.internal.builtin;

import dev.inbounds.io.internal.text.TextFile;
import dev.inbounds.problems.Catalogue;
import dev.inbounds.problems.NamedProblem;
import dev.inbounds.problems.ProblemFiles;
import dev.inbounds.problems.ProblemProvider;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** The catalogue's own entries: simulations in Java, and formulas in the problem files beside this class. */
public final class BuiltInProblems implements ProblemProvider {
    private final Map<String, Supplier<NamedProblem>> problems = new LinkedHashMap<>();

    /** Lists the problems. None is built until it is asked for. */
    public BuiltInProblems() {
        problems.put("drug-2", DrugTrial::twoIngredients);
        problems.put("drug-5", DrugTrial::fiveIngredients);
        problems.put("fuel-control", DoubleIntegrator::named);
        Catalogue.standardSuite().forEach(name -> problems.putIfAbsent(name, () -> bundled(name + ".toml")));
        problems.put("fuel-pendulum", Pendulum::named);
        problems.put("fuel-rendezvous", Rendezvous::named);
        problems.put("activity-network", ActivityNetwork::priced);
        problems.put("activity-budget", ActivityNetwork::onBudget);
        problems.put("facility-sizing", FacilitySizing::named);
        problems.put("newsvendor", Newsvendor::named);
        problems.put("routing", Routing::named);
        problems.put("substitution", Substitution::named);
        problems.put("booking-limits", BookingLimits::named);
        problems.put("price-thresholds", PriceThresholds::named);
        problems.put("value-at-risk", ValueAtRisk::named);
        problems.put("drug-toxicity", DrugTrial::cappedToxicity);
        problems.put("fuel-terminal", DoubleIntegrator::withCappedMiss);
        problems.put("queue-staffing", QueueStaffing::named);
        problems.put("hs43-noisy", () -> bundled("hs43-noisy.toml"));
        List.of("jamming", "annulus", "double-well").forEach(name -> problems.put(name, () -> bundled(name + ".toml")));
        problems.put("heavy-tail", HeavyTail::named);
        List.of("at-the-peak", "camel", "hartmann-6", "two-recipes")
                .forEach(name -> problems.put(name, () -> bundled(name + ".toml")));
        List.of("crews", "roster", "vessel", "additives", "coupling", "servo")
                .forEach(name -> problems.put(name, () -> bundled(name + ".toml")));
        problems.put("inventory", Inventory::named);
        problems.put("buffer-allocation", BufferAllocation::named);
        problems.put("call-centre", CallCentre::named);
        problems.put("quadratic-10", () -> RotatedQuadratic.named(10));
    }

    @Override
    public List<String> names() {
        return List.copyOf(problems.keySet());
    }

    @Override
    public Optional<NamedProblem> find(String name) {
        return Optional.ofNullable(problems.get(name))
                .map(Supplier::get)
                .or(() -> RotatedQuadratic.find(name))
                .or(() -> DrugTrial.find(name))
                .or(() -> DoubleIntegrator.find(name));
    }

    private static NamedProblem bundled(String file) {
        try (InputStream in = Objects.requireNonNull(BuiltInProblems.class.getResourceAsStream(file), file)) {
            return ProblemFiles.parse(TextFile.decode(in.readAllBytes(), file), file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
