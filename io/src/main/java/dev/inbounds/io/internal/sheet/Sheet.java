package dev.inbounds.io.internal.sheet;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.core.problem.Observation;
import dev.inbounds.core.problem.Problem;
import dev.inbounds.core.problem.Variable;
import dev.inbounds.io.internal.text.ColumnNames;
import dev.inbounds.io.internal.text.FailureValues;
import dev.inbounds.io.internal.text.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The experiments in a lab sheet or a journal.
 *
 * @param done those with a result, which may be a failure
 * @param pending the settings of those with none yet, or only part of one
 * @param layout how the sheet is written
 * @param notes sentences on what was set aside or interpreted
 */
public record Sheet(List<Observation> done, List<double[]> pending, Layout layout, List<String> notes) {
    static final String VALUE = "value";
    private static final int MOST_ROWS = 2_000_000;
    private static final int MOST_NUMBERS = 20_000_000;
    private static final String ZIP = "504b0304";
    private static final String OLD_OFFICE = "d0cf11e0";

    /** The sheet before any experiment. */
    public static Sheet empty(Problem problem) {
        return new Sheet(List.of(), List.of(), Layout.plain(names(problem)), List.of());
    }

    /** Reads a sheet for a problem with no failure values. */
    public static Sheet read(Path file, Optional<String> worksheet, Problem problem) {
        return read(file, worksheet, problem, FailureValues.NONE);
    }

    /** Reads text or a workbook, told apart by content. A worksheet needs naming only if several hold experiments. */
    public static Sheet read(Path file, Optional<String> worksheet, Problem problem, FailureValues markers) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new BadInputException(
                    "There is no file " + file + " that can be read. Check its name, folder and permissions.");
        }
        try {
            List<BadInputException> faults = new ArrayList<>();
            List<Header> headers = new ArrayList<>();
            for (Grid grid : grids(file, worksheet)) {
                headers.add(Header.find(grid, names(problem), faults));
            }
            Header header = headers.stream()
                    .max(Comparator.comparingLong(Header::found))
                    .orElseThrow(IOException::new);
            if (header.found() == 0 && !faults.isEmpty()) {
                throw faults.get(0);
            }
            if (header.row().filled().isEmpty()) {
                throw new BadInputException(file + " is empty. For a first batch, run suggest with no --data.");
            }
            requireOneWorksheet(file, headers);
            if (header.isComplete()
                    && header.grid().hasMoreRowsThan(header.row().number() + limit(header))) {
                throw tooLong(header);
            }
            return Experiments.read(header, problem.values(), markers);
        } catch (IOException e) {
            throw new BadInputException(
                    file + " is damaged, or is neither text nor an .xlsx workbook. Save it again as CSV or .xlsx.", e);
        }
    }

    private static List<String> names(Problem problem) {
        Stream<String> settings = problem.variables().stream()
                .map(Variable::name)
                .map(name -> name.equalsIgnoreCase(VALUE) ? Header.VARIABLE + name : name);
        return Stream.concat(
                        settings,
                        Stream.concat(
                                Stream.of(VALUE)
                                        .filter(unused -> problem.exact().isEmpty()),
                                ColumnNames.ofNoisyConstraints(problem).stream()))
                .toList();
    }

    private static List<? extends Grid> grids(Path file, Optional<String> worksheet) throws IOException {
        String signature;
        try (InputStream in = Files.newInputStream(file)) {
            signature = HexFormat.of().formatHex(in.readNBytes(ZIP.length() / 2));
        }
        if (signature.equals(OLD_OFFICE)) {
            throw new BadInputException(
                    file + " is an .xls workbook, or has a password. Save it as .xlsx with no password, or as CSV.");
        }
        if (!signature.equals(ZIP)) {
            if (worksheet.isPresent()) {
                throw new BadInputException(file + " is text, which has no worksheets. Leave out --worksheet.");
            }
            return TextGrid.candidates(file);
        }
        List<Worksheet> all = Workbook.worksheets(file);
        List<Worksheet> chosen = all.stream()
                .filter(sheet -> worksheet.map(sheet.name()::equalsIgnoreCase).orElse(true))
                .toList();
        if (chosen.isEmpty() && worksheet.isPresent()) {
            throw new BadInputException(file + " has no worksheet " + Spelling.quote(worksheet.get()) + ". "
                    + Spelling.remedy(
                            worksheet.get(), all.stream().map(Worksheet::name).toList()));
        }
        return chosen;
    }

    /** A second worksheet may hold more experiments or a copy of the same ones, and only the user knows which. */
    private static void requireOneWorksheet(Path file, List<Header> headers) {
        List<String> names = headers.stream()
                .filter(Header::isComplete)
                .flatMap(header -> header.grid() instanceof Worksheet sheet
                        ? Stream.of(Spelling.quote(sheet.name()) + (sheet.hidden() ? " (hidden)" : ""))
                        : Stream.empty())
                .toList();
        if (names.size() > 1) {
            throw new BadInputException(file + " has experiments in the worksheets " + String.join(", ", names)
                    + ". Choose one with --worksheet, or gather the rows in one.");
        }
    }

    static void requireWithinLimit(Header header, Row row) {
        if (row.number() - header.row().number() > limit(header)) {
            throw tooLong(header);
        }
    }

    private static int limit(Header header) {
        return Math.min(MOST_ROWS, MOST_NUMBERS / header.wanted().size());
    }

    private static BadInputException tooLong(Header header) {
        return new BadInputException(
                header.grid().origin() + " has more than the limit of " + limit(header) + " rows. Leave some out.");
    }
}
