package dev.inbounds.io.internal.sheet;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.BoundedInputStream;

/** A cursor over one XML part of a workbook. Names are local, so strict and transitional OOXML read alike. */
final class XmlPart implements AutoCloseable {
    /** How a workbook writes a character that XML cannot hold, as in _x000D_. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream in;
    private final XMLStreamReader xml;

    XmlPart(ZipFile zip, String name) throws IOException, XMLStreamException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        in = bytes(zip, name);
        xml = factory.createXMLStreamReader(in);
    }

    static Optional<? extends ZipEntry> find(ZipFile zip, String name) {
        return zip.stream()
                .filter(each -> each.getName().replace('\\', '/').equalsIgnoreCase(name))
                .findFirst();
    }

    /** Stops at the size that the archive declares, which was checked against the limit but may be false. */
    static InputStream bytes(ZipFile zip, String name) throws IOException {
        ZipEntry entry = find(zip, name).orElseThrow(() -> new IOException("There is no part " + name));
        return BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(Math.max(0, entry.getSize()))
                .get();
    }

    /** Moves to the next element's start, unless the named element or the part ends first. */
    boolean nextWithin(String parent) throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.DTD) {
                throw new XMLStreamException("A workbook may not declare entities");
            }
            if (event == XMLStreamConstants.END_ELEMENT && is(parent)) {
                return false;
            }
        }
        return false;
    }

    boolean is(String element) {
        return xml.getLocalName().equals(element);
    }

    /** The attribute's value, or an empty text. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    int integer(String name, int otherwise) {
        String text = attribute(name);
        return text.isEmpty() ? otherwise : Integer.parseInt(text.strip());
    }

    boolean flag(String name) {
        return isTrue(attribute(name));
    }

    static boolean isTrue(String text) {
        return text.equals("1") || text.equalsIgnoreCase("true");
    }

    String text() throws XMLStreamException {
        String text = xml.getElementText();
        return text.contains("_x") ? ESCAPE.matcher(text).replaceAll(XmlPart::unescape) : text;
    }

    private static String unescape(MatchResult code) {
        return Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)));
    }

    /** The runs of the string that starts here, joined, without the phonetic ones that show its pronunciation. */
    String richText() throws XMLStreamException {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        while (nextWithin(element)) {
            if (is("rPh")) {
                while (nextWithin("rPh")) {
                    text();
                }
            } else if (is("t")) {
                text.append(text());
            }
        }
        return Cells.trim(text.toString());
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
