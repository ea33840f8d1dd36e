package org.panelwright.deploy.gpio.driver;

import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;

/** The characters that an HD44780 with the usual Japanese ROM (A00) has built in. */
public final class CharacterRom {
    public static final int CUSTOM_SLOTS = 8;

    private static final String SYMBOLS = "→←·°αäβεµσρ√¢ñöθ∞ΩüΣπ千万円÷█\u00A0";
    private static final byte[] SYMBOL_CODES =
            HexFormat.of().parseHex("7E7FA5DFE0E1E2E3E4E5E6E8ECEEEFF2F3F4F5F6F7FAFBFCFDFF20");
    private static final int FIRST_KATAKANA = 0xFF61;
    private static final int LAST_KATAKANA = 0xFF9F;
    private static final int KATAKANA_CODE = 0xA1;

    private CharacterRom() {}

    /** The backslash has none: many of these ROMs have a yen sign in its place. */
    static OptionalInt code(int character) {
        if (character >= ' ' && character <= '}' && character != '\\') {
            return OptionalInt.of(character);
        }
        if (character >= FIRST_KATAKANA && character <= LAST_KATAKANA) {
            return OptionalInt.of(KATAKANA_CODE + character - FIRST_KATAKANA);
        }
        int symbol = SYMBOLS.indexOf(character);
        return symbol < 0 ? OptionalInt.empty() : OptionalInt.of(SYMBOL_CODES[symbol] & 0xFF);
    }

    /** The characters of a text that need a custom slot, each once. */
    public static List<Integer> lacking(List<String> lines) {
        return lines.stream()
                .flatMapToInt(String::codePoints)
                .filter(each -> code(each).isEmpty())
                .distinct()
                .boxed()
                .toList();
    }
}
