package dev.inbounds.io.internal.sheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** What a number format makes of a stored number. A spreadsheet may turn a typed 1.5 into the first of May. */
enum CellFormat {
    NUMBER,
    PERCENT,
    DATE;

    /** Quoted and escaped text, colours, conditions and locales, but not elapsed times such as [h]. */
    private static final Pattern LITERALS =
            Pattern.compile("(?i)\"[^\"]*\"|\\[(?!(?:h+|m+|s+)])[^]]*]|[\\\\_*].|general|standard|e[+-]");

    /** With the years of eras (e, g) and of the Buddhist calendar (b), and the Thai codes. */
    private static final Pattern DATE_PART = Pattern.compile("(?i)[dmyhsวดปชนท]|^[^0#?]*(?:e|g|bb)[^0#?]*$");

    /** The format of each cell style in a styles part. */
    static List<CellFormat> ofStyles(XmlPart styles) throws XMLStreamException {
        Map<Integer, CellFormat> custom = new HashMap<>();
        List<Integer> ids = new ArrayList<>();
        while (styles.nextWithin("styleSheet")) {
            if (styles.is("numFmts")) {
                while (styles.nextWithin("numFmts")) {
                    custom.put(styles.integer("numFmtId", -1), ofCode(styles.attribute("formatCode")));
                }
            } else if (styles.is("cellXfs")) {
                while (styles.nextWithin("cellXfs")) {
                    if (styles.is("xf")) {
                        ids.add(styles.integer("numFmtId", 0));
                    }
                }
            }
        }
        return ids.stream().map(id -> custom.getOrDefault(id, builtIn(id))).toList();
    }

    /** ECMA-376 part 1, 18.8.30: 27 to 36 and 50 to 58 are East Asian dates, and 59 to 81 are Thai formats. */
    private static CellFormat builtIn(int id) {
        if (id == 9 || id == 10 || id == 67 || id == 68) {
            return PERCENT;
        }
        boolean date = (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58)
                || (id >= 71 && id <= 81);
        return date ? DATE : NUMBER;
    }

    private static CellFormat ofCode(String code) {
        String parts = LITERALS.matcher(code).replaceAll("");
        if (DATE_PART.matcher(parts).find()) {
            return DATE;
        }
        return parts.contains("%") ? PERCENT : NUMBER;
    }

    /** The cell's text, in full precision. */
    String show(String number) {
        return switch (this) {
            case NUMBER -> number;
            case PERCENT -> new BigDecimal(Double.toString(Double.parseDouble(number))).scaleByPowerOfTen(2) + "%";
            case DATE -> "a date or time";
        };
    }
}
