package dev.inbounds.reports.internal.sections.lp;

import dev.inbounds.reports.internal.folder.LpRow;
import dev.inbounds.reports.internal.folder.RunKey;
import dev.inbounds.reports.internal.page.Section;
import dev.inbounds.reports.internal.sections.parts.Palette;
import dev.inbounds.reports.internal.sections.parts.Timings;
import dev.inbounds.reports.internal.sections.parts.Topic;
import dev.inbounds.reports.internal.study.Study;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The comparison of LP backends: first whether they are right, then how fast, then what that does to a run. */
public record LpBackends(List<Topic> parts) implements Topic {
    /** Backends take the pens after the solvers', so that no line can be mistaken for a solver's. */
    public static LpBackends of(List<LpRow> solves, Timings timings, Study study, Palette solvers) {
        Palette backends = solvers.followedBy(Stream.of(
                        solves.stream().map(LpRow::backend),
                        timings.of(Timings.LP, Timings.CAPTURED_LP).stream().map(timing -> timing.param("backend")),
                        study.runs().stream().map(run -> run.key().backend()))
                .flatMap(Function.identity())
                .filter(name -> !name.equals(RunKey.NO_BACKEND))
                .sorted());
        return new LpBackends(Stream.<Topic>of(
                        new LpVerdicts(solves, backends),
                        new LpSpeed(LpSpeed.Kind.DENSE, timings, backends),
                        new LpSpeed(LpSpeed.Kind.CAPTURED, timings, backends),
                        new LpRuns(study, backends))
                .filter(Topic::hasData)
                .toList());
    }

    @Override
    public boolean hasData() {
        return !parts.isEmpty();
    }

    @Override
    public List<String> findings() {
        return parts.stream().flatMap(part -> part.findings().stream()).toList();
    }

    /** Correctness, and speed beside it. */
    @Override
    public List<String> headlines() {
        return findings().stream().limit(2).toList();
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
