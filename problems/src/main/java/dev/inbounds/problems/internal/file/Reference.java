package dev.inbounds.problems.internal.file;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a file's [reference] claims.
 *
 * @param source where the problem comes from
 * @param optimum the best mean
 * @param point where it is reached
 * @param convex whether the loss and the feasible set are convex
 * @param smooth whether it has no kinks
 */
public record Reference(
        Optional<String> source,
        OptionalDouble optimum,
        Optional<double[]> point,
        Optional<Boolean> convex,
        Optional<Boolean> smooth) {

    static Reference read(Section section, List<VariableEntry> variables) {
        section.allowing(List.of("source", "optimum", "point", "convex", "smooth"));
        Section coordinates = section.section("point", "{ x = 1, y = 2 }")
                .allowing(variables.stream().map(VariableEntry::name).toList());
        Optional<double[]> point = section.has("point")
                ? Optional.of(variables.stream()
                        .mapToDouble(variable -> VariableEntry.valueAt(coordinates, variable.name(), variable.values()))
                        .toArray())
                : Optional.empty();
        return new Reference(
                section.text("source"),
                section.number("optimum"),
                point,
                section.flag("convex"),
                section.flag("smooth"));
    }
}
