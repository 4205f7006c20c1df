package dev.inbounds.reports.internal.sections.speed;

import dev.inbounds.io.internal.text.Words;
import dev.inbounds.reports.internal.page.Cell;
import dev.inbounds.reports.internal.page.Grid;
import dev.inbounds.reports.internal.page.Section;
import dev.inbounds.reports.internal.sections.parts.Cells;
import dev.inbounds.reports.internal.sections.parts.Timings;
import dev.inbounds.reports.internal.sections.parts.Topic;
import java.util.List;

/** JMH results with no section of their own, so that none goes unseen. */
public record OtherTimings(Timings timings) implements Topic {
    @Override
    public boolean hasData() {
        return !timings.others().isEmpty();
    }

    @Override
    public List<String> findings() {
        return List.of();
    }

    @Override
    public Section section() {
        List<List<Cell>> rows = timings.others().stream()
                .map(timing -> List.of(
                        Cell.of(
                                timing.benchmark(),
                                String.join(", ", timing.params().values())),
                        Cell.of(Words.duration(timing.nanos()), Cells.error(timing)),
                        Cell.of(Cells.bytes(timing.bytes()))))
                .toList();
        Grid table = new Grid(
                Grid.headings("Benchmark", "Time per operation", "Allocated"),
                rows,
                "A result measured as a throughput has no time here. " + Timings.ERRORS,
                Timings.FILE);
        return new Section("other", "Other timings", "", List.of(), List.of(table), List.of());
    }
}
