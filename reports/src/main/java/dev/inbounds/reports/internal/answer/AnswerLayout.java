package dev.inbounds.reports.internal.answer;

import dev.inbounds.io.internal.text.Words;
import dev.inbounds.reports.internal.page.AnswerPage;
import dev.inbounds.reports.internal.page.Cell;
import dev.inbounds.reports.internal.page.Figure;
import dev.inbounds.reports.internal.page.Grid;
import dev.inbounds.reports.internal.page.Page.Fact;
import dev.inbounds.reports.internal.page.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the page about one run in order. */
public final class AnswerLayout {
    private static final int SLICES_IN_A_GROUP = 12;

    private AnswerLayout() {}

    public static AnswerPage of(Findings run) {
        boolean hasNoisy = !run.noisy().isEmpty();
        String note = hasNoisy
                ? "The settings meet the bounds and known constraints. Rounding them could cross a noisy limit."
                : "The settings are feasible as printed.";
        List<List<Cell>> rows = facts(run.settings()).stream()
                .map(fact -> List.of(Cell.of(fact.name()), setting(run, fact.name(), fact.value())))
                .toList();
        Grid settings = new Grid(Grid.headings("Variable", "Setting"), rows, note, "");
        List<Section> sections = new ArrayList<>();
        sections.add(new Section("settings", "Settings", "", List.of(), List.of(settings), List.of()));
        if (hasNoisy) {
            sections.add(noisy(run.noisy()));
        }
        // On a grid a limit can hold the answer back with room to spare, so lying on none says nothing.
        if (run.steps().isEmpty() || !run.binding().isEmpty()) {
            sections.add(binding(facts(run.binding()), hasNoisy, run.steps().isEmpty()));
        }
        run.steps()
                .filter(steps -> !steps.rows().isEmpty())
                .map(AnswerLayout::steps)
                .ifPresent(sections::add);
        if (!run.otherOptima().isEmpty()) {
            sections.add(otherOptima(run));
        }
        sections.addAll(List.of(progress(run), slices(run)));
        return new AnswerPage(
                run.problem(), run.method(), run.warnings(), facts(run.summary()), sections, run.command());
    }

    private static Cell setting(Findings run, String variable, String text) {
        return run.labelled().contains(variable) ? Cell.label(text) : cell(text);
    }

    private static Section otherOptima(Findings run) {
        List<String> headings = run.otherOptima().get(0);
        List<List<Cell>> rows = run.otherOptima().stream()
                .skip(1)
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(k -> k == 0 ? Cell.of(row.get(0)) : setting(run, headings.get(k), row.get(k)))
                        .toList())
                .toList();
        Grid table = new Grid(Grid.headings(headings.toArray(String[]::new)), rows, "", "");
        String introduction = "Other good settings, the best first. They are located more roughly than the answer.";
        return new Section("other-optima", "Other optima", introduction, List.of(), List.of(table), List.of());
    }

    private static Section noisy(List<List<String>> rows) {
        Grid table = headed(
                rows, "A multiplier is the gain in the objective per unit of raising the limit, for a small change.");
        String introduction =
                "Each limits a mean. Observations can violate a noisy constraint, since it is learned from them.";
        return new Section("noisy", "Noisy constraints", introduction, List.of(), List.of(table), List.of());
    }

    /** A table whose first row holds its headings. */
    private static Grid headed(List<List<String>> rows, String note) {
        return new Grid(
                Grid.headings(rows.get(0).toArray(String[]::new)),
                rows.stream()
                        .skip(1)
                        .map(row -> Stream.concat(
                                        Stream.of(Cell.of(row.get(0))),
                                        row.stream().skip(1).map(AnswerLayout::cell))
                                .toList())
                        .toList(),
                note,
                "");
    }

    private static Section binding(List<Fact> binding, boolean hasNoisy, boolean hasGains) {
        if (binding.isEmpty()) {
            return sentence(
                    "binding",
                    "Limits",
                    "The answer lies on no " + (hasNoisy ? "known " : "") + "constraint or bound.");
        }
        if (!hasGains) {
            return sentence(
                    "binding",
                    "Limits",
                    "The answer lies on: " + binding.stream().map(Fact::name).collect(Collectors.joining(", ")) + ".");
        }
        Grid table = table(
                "Binding",
                "Gain per unit of relaxing it",
                binding,
                "A gain is in the objective's units, and positive is better. It holds for a small change to one limit.");
        return new Section("binding", "Limits", "The answer lies on these.", List.of(), List.of(table), List.of());
    }

    private static Section steps(Findings.Steps steps) {
        String introduction = "The feasible settings that are one level or label from the answer, the best first.";
        return new Section(
                "steps", "Next steps", introduction, List.of(), List.of(headed(steps.rows(), steps.note())), List.of());
    }

    private static Section progress(Findings run) {
        List<Figure> figures = new ArrayList<>();
        if (run.estimates().size() > 1) {
            figures.add(Charts.progress(
                    "Has the estimate settled?",
                    "estimate",
                    run.estimates(),
                    "The estimate at the answer so far, with its 95% interval."));
        }
        if (run.averages().size() > 1) {
            figures.add(Charts.progress(
                    "What did the observations give?",
                    "mean observed",
                    run.averages(),
                    "Each dot is the mean of the observations since the one before, wherever they were taken."));
        }
        String introduction = figures.isEmpty() ? "There are too few observations to draw." : "";
        return new Section("progress", "Progress", introduction, figures, List.of(), List.of());
    }

    private static Section slices(Findings run) {
        if (!run.hasModel()) {
            return sentence(
                    "response",
                    "Response",
                    "This run fitted no model of the response, so there are no slices. The default solver fits one"
                            + " once it has enough observations.");
        }
        List<Slice> slices = run.slices();
        List<String> drawn = slices.stream().map(Slice::variable).toList();
        List<String> held = facts(run.settings()).stream()
                .map(Fact::name)
                .filter(name -> !drawn.contains(name))
                .toList();
        String introduction =
                "The solver's model along each variable, through the answer (the black dot), with its 95% band."
                        + (run.steps().isEmpty() ? "" : " Levels and labels are points, each with its 95% interval.")
                        + " Orange marks where the line leaves the feasible set"
                        + (run.noisy().isEmpty() ? "" : " of the known constraints; noisy ones are not drawn")
                        + ". The model is fitted near the answer: further"
                        + " away it is an extrapolation, which can be wrong by more than the band."
                        + (held.isEmpty() ? "" : " Not drawn, for lack of room to move: " + Words.list(held) + ".");
        if (slices.size() <= SLICES_IN_A_GROUP) {
            return new Section("response", "Response", introduction, figures(slices), List.of(), List.of());
        }
        List<Section> groups = new ArrayList<>();
        for (int first = 0; first < slices.size(); first += SLICES_IN_A_GROUP) {
            int last = Math.min(slices.size(), first + SLICES_IN_A_GROUP) - 1;
            String title = drawn.get(first) + (last > first ? " to " + drawn.get(last) : "");
            groups.add(new Section(
                    "response-" + first, title, "", figures(slices.subList(first, last + 1)), List.of(), List.of()));
        }
        return new Section("response", "Response", introduction, List.of(), List.of(), groups);
    }

    private static List<Figure> figures(List<Slice> slices) {
        return slices.stream().map(Charts::slice).toList();
    }

    private static Section sentence(String anchor, String title, String text) {
        return new Section(anchor, title, text, List.of(), List.of(), List.of());
    }

    private static Grid table(String name, String value, List<Fact> facts, String note) {
        List<List<Cell>> rows = facts.stream()
                .map(fact -> List.of(Cell.of(fact.name()), cell(fact.value())))
                .toList();
        return new Grid(Grid.headings(name, value), rows, note, "");
    }

    /** A negative number must be saved as a number, and not guarded as if it were a formula. */
    private static Cell cell(String text) {
        return text.matches("-?[0-9.]+(e[-+]?[0-9]+)?")
                ? Cell.of(text).backedBy("", Double.parseDouble(text))
                : Cell.of(text);
    }

    private static List<Fact> facts(List<List<String>> rows) {
        return rows.stream().map(row -> new Fact(row.get(0), row.get(1))).toList();
    }
}
