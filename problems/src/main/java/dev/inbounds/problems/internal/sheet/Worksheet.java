package dev.inbounds.problems.internal.sheet;

import dev.inbounds.core.problem.BadInputException;
import dev.inbounds.problems.internal.text.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;

/** One worksheet of an .xlsx workbook. A formula counts as the result that was saved with it. */
record Worksheet(Path file, int index, String name) implements Grid {
    private static final long MEGABYTE = 1 << 20;
    private static final long MOST_UNPACKED = 512 * MEGABYTE;

    /** Real workbooks unpack to some 5 to 20 times their size. */
    private static final long MOST_RATIO = 100;

    private static final int BUFFER_BYTES = 1 << 16;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i:general|standard)");
    private static final Pattern DATE_PART = Pattern.compile("[dmyhsDMYHS]");

    static List<Worksheet> all(Path file) throws IOException {
        requireModestSize(file);
        try (ReadableWorkbook book = open(file)) {
            return book.getSheets()
                    .map(sheet -> new Worksheet(file, sheet.getIndex(), sheet.getName()))
                    .toList();
        } catch (RuntimeException e) {
            throw new IOException(e);
        }
    }

    /** Counts the bytes as they unpack, since the sizes that an archive declares may be false. */
    private static void requireModestSize(Path file) throws IOException {
        long left = Math.min(MOST_UNPACKED, 16 * MEGABYTE + MOST_RATIO * Files.size(file));
        byte[] buffer = new byte[BUFFER_BYTES];
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) {
                        left -= n;
                        if (left < 0) {
                            throw new BadInputException(file + " unpacks past the limit of 512 MB, or of " + MOST_RATIO
                                    + " times its size. Save the worksheet as CSV.");
                        }
                    }
                }
            }
        }
    }

    private static ReadableWorkbook open(Path file) throws IOException {
        return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
    }

    @Override
    public void scan(Predicate<Row> reader) throws IOException {
        try (ReadableWorkbook book = open(file);
                Stream<Row> rows =
                        book.getSheet(index).orElseThrow().openStream().map(Worksheet::convert)) {
            Iterator<Row> each = rows.iterator();
            boolean wanted = true;
            while (wanted && each.hasNext()) {
                wanted = reader.test(each.next());
            }
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new IOException(e);
        }
    }

    private static Row convert(org.dhatim.fastexcel.reader.Row row) {
        List<String> cells = new ArrayList<>();
        Set<Integer> stored = new HashSet<>();
        for (Cell cell : row) {
            if (cell != null && cell.getValue() instanceof BigDecimal number) {
                stored.add(cells.size());
                cells.add(shown(number, Objects.toString(cell.getDataFormatString(), "")));
            } else {
                cells.add(cell == null ? "" : text(cell));
            }
        }
        return new Row(row.getRowNum(), cells, stored);
    }

    /** A spreadsheet may turn a typed 1.5 into the first of May, whose serial number is no measurement. */
    private static String shown(BigDecimal number, String format) {
        String codes = LITERALS.matcher(format).replaceAll("");
        if (DATE_PART.matcher(codes).find()) {
            return "a date or time";
        }
        return codes.contains("%") ? number.scaleByPowerOfTen(2) + "%" : number.toString();
    }

    private static String text(Cell cell) {
        if (cell.getType() == CellType.ERROR) {
            return Objects.toString(cell.getRawValue(), "#VALUE!");
        }
        if (cell.getValue() == null && cell.getFormula() != null && cell.getRawValue() == null) {
            return "#UNCALCULATED!";
        }
        return Cells.trim(Objects.toString(cell.getValue(), ""));
    }

    @Override
    public String origin() {
        return file + ", worksheet " + Spelling.quote(name);
    }

    /** Spreadsheets split pasted text at tabs. */
    @Override
    public char separator() {
        return '\t';
    }
}
