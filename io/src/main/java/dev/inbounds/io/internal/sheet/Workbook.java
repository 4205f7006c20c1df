package dev.inbounds.io.internal.sheet;

import dev.inbounds.core.problem.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** What the worksheets of an .xlsx file share: strings, number formats and whether its formulas are up to date. */
final class Workbook {
    private static final long MEGABYTE = 1 << 20;
    private static final long MOST_UNPACKED = 512 * MEGABYTE;

    /** Real workbooks unpack to some 5 to 20 times their size. */
    private static final long MOST_RATIO = 100;

    private final Path file;
    private final List<String> strings = new ArrayList<>();
    private List<CellFormat> formats = List.of();
    private boolean awaitsCalculation;

    private record Relationship(String id, String type, String part) {}

    private Workbook(Path file) {
        this.file = file;
    }

    /** The worksheets, in the order of their tabs. */
    static List<Worksheet> worksheets(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            double size = zip.stream()
                    .mapToDouble(entry -> (double) Math.max(0, entry.getSize()))
                    .sum();
            if (size > (double) Math.min(MOST_UNPACKED, 16 * MEGABYTE + MOST_RATIO * Files.size(file))) {
                throw new BadInputException(file + " unpacks past the limit of 512 MB, or of " + MOST_RATIO
                        + " times its size. Save the worksheet as CSV.");
            }
            return new Workbook(file).read(zip);
        } catch (XMLStreamException | NumberFormatException e) {
            throw new IOException(e);
        }
    }

    private List<Worksheet> read(ZipFile zip) throws IOException, XMLStreamException {
        String main = relationships(zip, "").stream()
                .filter(link -> link.type().endsWith("/officeDocument"))
                .map(Relationship::part)
                .findFirst()
                .orElse("xl/workbook.xml");
        List<Relationship> links = relationships(zip, main);
        for (String kind : List.of("/styles", "/sharedStrings")) {
            // Some writers leave out the link to a part, and some the part, as they had nothing to put in it.
            Relationship shared = links.stream()
                    .filter(link -> link.type().endsWith(kind))
                    .findFirst()
                    .orElse(new Relationship("", kind, "xl" + kind + ".xml"));
            if (XmlPart.find(zip, shared.part()).isPresent()) {
                readShared(zip, shared);
            }
        }
        List<Worksheet> sheets = new ArrayList<>();
        try (XmlPart xml = new XmlPart(zip, main)) {
            while (xml.nextWithin("workbook")) {
                if (xml.is("calcPr")) {
                    awaitsCalculation = xml.flag("fullCalcOnLoad");
                } else if (xml.is("sheet")) {
                    boolean hidden = List.of("hidden", "veryHidden").contains(xml.attribute("state"));
                    links.stream()
                            .filter(link -> link.id().equals(xml.attribute("id"))
                                    && (link.type().isEmpty() || link.type().endsWith("/worksheet")))
                            .forEach(link ->
                                    sheets.add(new Worksheet(this, link.part(), xml.attribute("name"), hidden)));
                }
            }
        }
        return sheets;
    }

    private void readShared(ZipFile zip, Relationship link) throws IOException, XMLStreamException {
        if (link.type().endsWith("/styles")) {
            try (XmlPart xml = new XmlPart(zip, link.part())) {
                formats = CellFormat.ofStyles(xml);
            }
        } else if (link.type().endsWith("/sharedStrings")) {
            try (XmlPart xml = new XmlPart(zip, link.part())) {
                while (xml.nextWithin("sst")) {
                    if (xml.is("si")) {
                        strings.add(xml.richText());
                    }
                }
            }
        }
    }

    /** The parts that this one refers to. The empty name stands for the whole package. */
    private static List<Relationship> relationships(ZipFile zip, String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        List<Relationship> links = new ArrayList<>();
        String name = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        if (part.isEmpty() && XmlPart.find(zip, name).isEmpty()) {
            return links;
        }
        try (XmlPart xml = new XmlPart(zip, name)) {
            while (xml.nextWithin("Relationships")) {
                String target = xml.attribute("Target");
                String path = normalize(target.startsWith("/") ? target : folder + target);
                links.add(new Relationship(xml.attribute("Id"), xml.attribute("Type"), path));
            }
        }
        return links;
    }

    private static String normalize(String path) {
        Deque<String> names = new ArrayDeque<>();
        for (String name : path.split("/", -1)) {
            if (name.equals("..")) {
                names.pollLast();
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.add(name);
            }
        }
        return String.join("/", names);
    }

    Path file() {
        return file;
    }

    String string(int index) throws IOException {
        if (index < 0 || index >= strings.size()) {
            throw new IOException("There is no shared string " + index);
        }
        return strings.get(index);
    }

    CellFormat format(int style) {
        return style >= 0 && style < formats.size() ? formats.get(style) : CellFormat.NUMBER;
    }

    /** Whether its writer left the formulas for a spreadsheet to calculate, so that a saved 0 may be a placeholder. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }
}
