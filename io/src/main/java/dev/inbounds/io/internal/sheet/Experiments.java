package dev.inbounds.io.internal.sheet;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Observation;
import dev.inbounds.core.problem.Outcome;
import dev.inbounds.core.problem.Values;
import dev.inbounds.io.internal.text.FailureValues;
import dev.inbounds.io.internal.text.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Sorts the rows under a header into experiments that are done, experiments that are pending, and the rest. */
final class Experiments {
    private final Header header;
    private final List<Integer> columns;
    private final NumberColumns numbers;
    private final SettingColumns settings;
    private final int variables;
    private final int status;
    private final boolean journal;
    private final FailureValues markers;
    private final Formulas formulas;
    private final IgnoredColumns ignored;
    private final RepeatedRows repeated;
    private final List<Long> hidden = new ArrayList<>();
    private final List<Observation> done = new ArrayList<>();
    private final List<double[]> pending = new ArrayList<>();
    private final Map<String, LongSummaryStatistics> setAside = new LinkedHashMap<>();

    private Experiments(Header header, List<Values> variables, FailureValues markers) throws IOException {
        this.header = header;
        this.variables = variables.size();
        columns = header.columns();
        numbers = new NumberColumns(header, variables, markers);
        settings = new SettingColumns(variables, columns, numbers);
        status = header.extra("status");
        journal = status >= 0 && header.extra("problem_hash") >= 0;
        this.markers = markers;
        formulas = new Formulas(header);
        ignored = new IgnoredColumns(header, journal);
        repeated = new RepeatedRows(header, journal);
    }

    static Sheet read(Header header, List<Values> variables, FailureValues markers) throws IOException {
        Experiments rows = new Experiments(header, variables, markers);
        header.grid().scan(row -> {
            if (row.number() > header.row().number()) {
                rows.sort(row);
            }
            return true;
        });
        List<String> notes = new ArrayList<>(rows.formulas.conclude());
        notes.addAll(header.grid().notes(header));
        if (!rows.hidden.isEmpty()) {
            notes.add("Used the hidden or filtered " + Listing.of("row", rows.hidden)
                    + ". Hiding a row does not leave it out: to do that, delete it.");
        }
        notes.addAll(rows.ignored.notes());
        notes.addAll(rows.numbers.notes());
        rows.setAside.forEach((why, numbers) -> notes.add(
                numbers.getCount() == 1
                        ? "Set aside row " + numbers.getMin() + ": " + why + "."
                        : "Set aside " + numbers.getCount() + " rows, from row " + numbers.getMin() + " to row "
                                + numbers.getMax() + ": " + why + "."));
        Layout layout =
                new Layout(header.row().cells(), rows.columns, header.grid().separator(), rows.numbers.decimalMark());
        return new Sheet(rows.done, rows.pending, layout, notes);
    }

    private void sort(Row row) {
        List<String> cells = columns.stream().map(row::cell).toList();
        if (cells.stream().allMatch(String::isEmpty) || isHeaderAgain(row)) {
            return;
        }
        List<String> filled = row.filled();
        boolean beginsWithLabel = settings.isLabel(row, row.cells().indexOf(filled.get(0)));
        if (!beginsWithLabel && Cells.isSummary(filled.get(0))) {
            setAside(row, "a total or an average, not an experiment");
        } else if (journal && row.cells().size() < header.row().cells().size()) {
            setAside(row, "a journal's line that was cut short");
        } else if (!beginsWithLabel && isRemark(filled)) {
            setAside(row, "a remark, not an experiment");
        } else if (cells.stream().anyMatch(cell -> Cells.isError(cell) && !markers.contains(cell))) {
            setAside(row, "a formula gave an error, or was saved with no result");
        } else if (settings.lacksOne(row)) {
            setAside(row, "a setting is missing");
        } else {
            requireNoSurplus(row);
            formulas.check(row);
            ignored.add(row);
            add(row, cells.subList(variables, cells.size()));
        }
    }

    private static boolean isRemark(List<String> filled) {
        char first = filled.get(0).charAt(0);
        return first == '#'
                ? filled.size() == 1 || filled.get(0).startsWith("# ")
                : filled.size() == 1 && Character.isLetter(first);
    }

    /** Each batch that is appended brings its header. One in another order would swap the variables below it. */
    private boolean isHeaderAgain(Row row) {
        String first = row.cell(columns.get(0));
        if ((settings.isLabel(row, columns.get(0))
                        && !first.equalsIgnoreCase(header.row().cell(columns.get(0))))
                || first.startsWith("-")
                || (!first.isEmpty() && Character.isDigit(first.charAt(0)))) {
            return false;
        }
        Header again = Header.of(header.grid(), row, header.wanted());
        if (again.isComplete() && !again.columns().equals(columns)) {
            throw fault(row, "this header has its columns in another order than the first. Put them in one order.");
        }
        return again.isComplete();
    }

    /** Bare decimal commas in comma-separated text push every later cell to the right. */
    private void requireNoSurplus(Row row) {
        int width = header.row().cells().size();
        if (header.grid().separator() == ',' && row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
            throw fault(
                    row,
                    "there are " + row.cells().size() + " cells under a header of " + width
                            + ". Put quotation marks round any cell with a comma in it, or head the extra column.");
        }
    }

    private void add(Row row, List<String> cells) {
        double[] x = settings.read(row);
        OptionalInt unusable = settings.withoutLogarithm(x);
        if (unusable.isPresent()) {
            setAside(
                    row,
                    Spelling.quote(header.wanted().get(unusable.getAsInt()))
                            + " is 0 or less, which its log scale cannot take");
            return;
        }
        List<String> results = IntStream.range(0, cells.size())
                .mapToObj(i -> numbers.isMarker(row, variables + i)
                        ? "failed: it gave the failure value " + cells.get(i)
                        : cells.get(i))
                .toList();
        String state = row.cell(status);
        // Every result is read, so that a slip is caught even in a row that cannot be used yet.
        double[] read = new double[results.size()];
        Arrays.setAll(
                read,
                i -> Cells.isMissing(results.get(i)) || Cells.isFailure(results.get(i))
                        ? Double.NaN
                        : outcome(row, variables + i));
        if (repeated.isRepeat(row, x, read)) {
            setAside(row, "a copy of an earlier row, with the same settings, results, seed and run");
            return;
        }
        if (row.hidden()) {
            hidden.add(row.number());
        }
        int[] gaps = IntStream.range(0, read.length)
                .filter(i -> Double.isNaN(read[i]))
                .toArray();
        if (gaps.length == 0) {
            boolean hasValue = header.wanted().get(variables).equals(Sheet.VALUE);
            done.add(new Observation(
                    x,
                    hasValue
                            ? Outcome.of(read[0], Arrays.copyOfRange(read, 1, read.length))
                            : Outcome.ofConstraints(read)));
            return;
        }
        boolean stateFailed = journal ? !state.isEmpty() && !state.equalsIgnoreCase("ok") : Cells.isFailure(state);
        Optional<String> failure = results.stream()
                .filter(Cells::isFailure)
                .findFirst()
                .or(() -> stateFailed ? Optional.of(state) : Optional.empty());
        failure.ifPresentOrElse(cause -> done.add(new Observation(x, Outcome.failed(cause))), () -> pending.add(x));
        if (gaps.length < read.length) {
            setAside(
                    row,
                    failure.isPresent()
                            ? "part of the experiment failed, so all of it counts as failed"
                            : "there is no result under "
                                    + Spelling.quote(header.wanted().get(variables + gaps[0]))
                                    + ", so the experiment counts as pending. If that means zero or no, write 0");
        }
    }

    /** The result in the k-th wanted column. */
    private double outcome(Row row, int k) {
        String cell = row.cell(columns.get(k));
        if (Cells.isYes(cell)) {
            return 1;
        }
        return Cells.isNo(cell) ? 0 : numbers.read(row, k);
    }

    private void setAside(Row row, String why) {
        setAside.computeIfAbsent(why, unused -> new LongSummaryStatistics()).accept(row.number());
    }

    private BadInputException fault(Row row, String text) {
        return new BadInputException(header.grid().origin() + ", row " + row.number() + ": " + text);
    }
}
