package org.panelwright.exchange.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Tells from a number's style what Excel made of the typing: 01E2 becomes 100 shown with an exponent, 1-2 a date. */
final class NumberFormats {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].|general");
    private static final int LONGEST_CODE = 255;

    private NumberFormats() {}

    /** The kind of a number in each cell style, by the style's index. */
    static List<Cell.Kind> read(XmlPart styles) throws XMLStreamException {
        Map<String, Cell.Kind> custom = new HashMap<>();
        List<Cell.Kind> kinds = new ArrayList<>();
        while (styles.nextIn(0)) {
            int depth = styles.depth();
            if (styles.is("numFmts")) {
                while (styles.nextIn(depth, "numFmt")) {
                    custom.put(styles.attribute("numFmtId"), ofCode(styles.attribute("formatCode")));
                }
            } else if (styles.is("cellXfs")) {
                while (styles.nextIn(depth, "xf")) {
                    String id = styles.attribute("numFmtId");
                    kinds.add(
                            custom.containsKey(id) ? custom.get(id) : builtIn(id.isEmpty() ? 0 : Integer.parseInt(id)));
                }
            }
        }
        return kinds;
    }

    /** The numbers that ECMA-376 gives its built-in formats; 27 to 36 and 50 to 58 are East Asian dates. */
    private static Cell.Kind builtIn(int id) {
        if (id == 11 || id == 48) {
            return Cell.Kind.EXPONENT;
        }
        boolean date = id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 45 && id <= 47 || id >= 50 && id <= 58;
        return date ? Cell.Kind.DATE : Cell.Kind.NUMBER;
    }

    private static Cell.Kind ofCode(String code) {
        String lower = code.substring(0, Math.min(code.length(), LONGEST_CODE)).toLowerCase(Locale.ROOT);
        String bare = LITERALS.matcher(lower).replaceAll("");
        if (bare.contains("e+") || bare.contains("e-")) {
            return Cell.Kind.EXPONENT;
        }
        return bare.chars().anyMatch(letter -> "dmyhs".indexOf(letter) >= 0) ? Cell.Kind.DATE : Cell.Kind.NUMBER;
    }
}
