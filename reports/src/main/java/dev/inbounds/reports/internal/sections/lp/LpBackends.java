package dev.inbounds.reports.internal.sections.lp;

import dev.inbounds.io.internal.results.LpRow;
import dev.inbounds.io.internal.results.RunKey;
import dev.inbounds.reports.internal.page.Section;
import dev.inbounds.reports.internal.sections.parts.Palette;
import dev.inbounds.reports.internal.sections.parts.Timings;
import dev.inbounds.reports.internal.sections.parts.Topic;
import dev.inbounds.reports.internal.study.Study;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The comparison of LP backends: first whether they are right, then how fast, then what that does to a run. */
public record LpBackends(List<Topic> parts, List<String> headlines) implements Topic {
    /** Backends share no chart with solvers, so their pens start again, with the black one for the built-in backend. */
    public static LpBackends of(List<LpRow> solves, Timings timings, Study study) {
        Palette backends = new Palette(Stream.of(
                        solves.stream().map(LpRow::backend),
                        timings.of(Timings.LP, Timings.CAPTURED_LP).stream().map(timing -> timing.param("backend")),
                        study.runs().stream().map(run -> run.key().backend()))
                .flatMap(Function.identity())
                .filter(name -> !name.equals(RunKey.NO_BACKEND))
                .distinct()
                .sorted(Comparator.comparing((String name) -> !name.equals("builtin"))
                        .thenComparing(Comparator.naturalOrder()))
                .toList());
        LpVerdicts verdicts = new LpVerdicts(solves, backends);
        LpSpeed dense = new LpSpeed(LpSpeed.Kind.DENSE, timings, backends);
        LpSpeed captured = new LpSpeed(LpSpeed.Kind.CAPTURED, timings, backends);
        LpRuns runs = new LpRuns(study, backends);
        // Correctness, in the test and inside runs, and then the best evidence that there is on speed.
        Stream<List<String>> correctness =
                Stream.of(verdicts.hasData() ? verdicts.findings() : List.of(), LpRuns.outcome(study));
        Stream<String> speed = Stream.of(dense.findings(), captured.findings(), verdicts.roughSpeed(), runs.findings())
                .flatMap(List::stream)
                .limit(1);
        return new LpBackends(
                Stream.<Topic>of(verdicts, dense, captured, runs)
                        .filter(Topic::hasData)
                        .toList(),
                Stream.concat(correctness.flatMap(List::stream), speed).toList());
    }

    /** Failures inside runs, in the very sentence that the section has. */
    public static List<String> warnings(Study study) {
        return LpRuns.failures(study);
    }

    @Override
    public boolean hasData() {
        return !parts.isEmpty();
    }

    @Override
    public List<String> findings() {
        return parts.stream().flatMap(part -> part.findings().stream()).toList();
    }

    @Override
    public Section section() {
        return new Section(
                "lp",
                "LP backends",
                "The LP methods solve one small linear program for each direction. A backend matters where it loses a descent that exists, and where observations are so cheap that the LPs take much of a run's time.",
                List.of(),
                List.of(),
                parts.stream().map(Topic::section).toList());
    }
}
