package dev.inbounds.io.internal.sheet;

import com.fasterxml.aalto.UncheckedStreamException;
import dev.inbounds.io.internal.text.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** One worksheet of an .xlsx workbook. A formula counts as the result that was saved with it. */
record Worksheet(Workbook book, String part, String name, boolean hidden) implements Grid {
    private static final int ROW_TAG = 'r' << 16 | 'o' << 8 | 'w';

    @Override
    public void scan(Predicate<Row> reader) throws IOException {
        try (ZipFile zip = new ZipFile(book.file().toFile());
                XmlPart xml = new XmlPart(zip, part)) {
            new WorksheetRows(book, xml).scan(reader);
        } catch (XMLStreamException | UncheckedStreamException | NumberFormatException e) {
            throw new IOException(e);
        }
    }

    /** Counts the tags that open a row, under any prefix, in the part's bytes. */
    @Override
    public boolean hasMoreRowsThan(long limit) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long rows = 0;
        boolean inName = false;
        int tag = 0;
        try (ZipFile zip = new ZipFile(book.file().toFile());
                InputStream in = XmlPart.bytes(zip, part)) {
            for (int n = in.read(buffer); n >= 0 && rows <= limit; n = in.read(buffer)) {
                for (int i = 0; i < n; i++) {
                    byte b = buffer[i];
                    if (b == '<' || (inName && b == ':')) {
                        inName = true;
                        tag = 0;
                    } else if (inName) {
                        inName = b > '>';
                        rows += !inName && tag == ROW_TAG ? 1 : 0;
                        tag = tag << 8 | b;
                    }
                }
            }
        }
        return rows > limit;
    }

    @Override
    public List<String> notes(Header header) throws IOException {
        List<String> notes = new ArrayList<>();
        if (hidden) {
            notes.add("The worksheet " + Spelling.quote(name) + " is hidden, and was used all the same.");
        }
        List<Integer> columns = header.columns();
        List<String> unseen = new ArrayList<>();
        try (ZipFile zip = new ZipFile(book.file().toFile());
                XmlPart xml = new XmlPart(zip, part)) {
            while (xml.nextWithin("cols") && !xml.is("sheetData")) {
                if (xml.is("col")
                        && (xml.flag("hidden") || xml.attribute("width").equals("0"))) {
                    columns.stream()
                            .filter(c -> c + 1 >= xml.integer("min", 0) && c + 1 <= xml.integer("max", 0))
                            .forEach(c -> unseen.add(Spelling.quote(header.row().cell(c))));
                }
            }
        } catch (XMLStreamException | NumberFormatException e) {
            throw new IOException(e);
        }
        if (!unseen.isEmpty()) {
            notes.add("Used the hidden " + Listing.of("column", unseen) + ".");
        }
        return notes;
    }

    @Override
    public String origin() {
        return book.file() + ", worksheet " + Spelling.quote(name);
    }

    /** Spreadsheets split pasted text at tabs. */
    @Override
    public char separator() {
        return '\t';
    }
}
