package dev.inbounds.reports.internal.sections.parts;

import dev.inbounds.reports.internal.chart.Pen;
import dev.inbounds.reports.internal.page.Figure;
import dev.inbounds.reports.internal.study.Entry;
import dev.inbounds.reports.internal.study.Scenario;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Gives each name one pen for the whole page, and shares the solvers out among plots. */
public record Palette(List<String> names) {
    private static final String DEFAULT = "default";

    /** Up to five neighbouring pens differ in colour, in dashes and in marker. */
    private static final int MOST_LINES = 5;

    /**
     * The solvers of one plot.
     *
     * @param title empty if there is no other plot
     */
    public record Facet(String title, List<String> solvers) {
        public List<Entry> entries(Scenario scenario) {
            return solvers.stream()
                    .flatMap(solver -> scenario.entry(solver).stream())
                    .toList();
        }

        /** A chart's question, followed by the title if there is one. */
        public String caption(String question) {
            return title.isEmpty()
                    ? question
                    : question + " " + Character.toUpperCase(title.charAt(0)) + title.substring(1);
        }
    }

    /** A result folder records only a solver's name, so plug-ins and variants count as others. */
    private enum Family {
        REFERENCE(DEFAULT, DEFAULT),
        PAPER("Kushner's methods", "topkis-veinott", "zoutendijk", "random-direction"),
        GRADIENT("other gradient methods", "spsa", "kiefer-wolfowitz", "saddle-point"),
        SEARCH("search baselines", "cma-es", "cobyla", "mixed-es", "nelder-mead", "random-search"),
        OTHER("other solvers");

        private final String title;

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<String> members;

        Family(String title, String... members) {
            this.title = title;
            this.members = List.of(members);
        }

        static Family of(String solver) {
            return Stream.of(values())
                    .filter(family -> family.members.contains(solver))
                    .findFirst()
                    .orElse(OTHER);
        }
    }

    /** The default solver has the first pen, so that it looks the same in every report. Families follow. */
    public static Palette of(Stream<String> names) {
        return new Palette(
                names.distinct().sorted(Comparator.comparing(Family::of)).toList());
    }

    public Pen pen(String name) {
        return Pen.numbered(names.indexOf(name));
    }

    public Figure.Key key(String name) {
        return new Figure.Key(name, pen(name));
    }

    /** These solvers by family. The default solver is a family of its own. */
    public List<Facet> families(Collection<String> solvers) {
        return Stream.of(Family.values())
                .map(family -> new Facet(
                        family.title,
                        names.stream()
                                .filter(name -> solvers.contains(name) && Family.of(name) == family)
                                .toList()))
                .filter(family -> !family.solvers().isEmpty())
                .toList();
    }

    /** Plots of at most five lines, by family, to be drawn on shared axes. The default solver is in each. */
    public List<Facet> facets(Collection<String> solvers) {
        List<String> all = names.stream().filter(solvers::contains).toList();
        if (all.size() <= MOST_LINES) {
            return all.isEmpty() ? List.of() : List.of(new Facet("", all));
        }
        List<String> reference = all.contains(DEFAULT) ? List.of(DEFAULT) : List.of();
        List<Facet> facets = new ArrayList<>();
        for (Facet family :
                families(all.stream().filter(name -> !name.equals(DEFAULT)).toList())) {
            List<String> members = family.solvers();
            int room = MOST_LINES - reference.size();
            int plots = (members.size() + room - 1) / room;
            for (int i = 0; i < plots; i++) {
                List<String> share = members.subList(i * members.size() / plots, (i + 1) * members.size() / plots);
                facets.add(new Facet(
                        family.title() + (plots > 1 ? ", " + (i + 1) + " of " + plots : ""),
                        Stream.concat(reference.stream(), share.stream()).toList()));
            }
        }
        return facets;
    }
}
