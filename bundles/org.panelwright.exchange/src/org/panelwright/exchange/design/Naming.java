package org.panelwright.exchange.design;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.panelwright.dsl.syntax.Keywords;

/** Hands out identifiers made from users' text, no two alike even where letter case is ignored. */
final class Naming {
    private static final int LONGEST = 40;

    /** A leading number that only sets the order, and a picture's size. */
    private static final Pattern NOISE = Pattern.compile("^(?:(?:0x)?0[0-9A-Fa-f]{3}|\\d+)(?:[ _.-]+|$)|36x24|64x32");

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> copies = new HashMap<>();

    /** {@code 08 departing flight} gives DepartingFlight. It never begins in lower case, so it is no keyword. */
    static Optional<String> identifier(String text) {
        StringBuilder name = new StringBuilder();
        for (String word : NOISE.matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll(" ")
                .split("[^\\p{L}0-9]+")) {
            if (!word.isEmpty() && Keywords.isName("_" + word)) {
                boolean digitsMeet = !name.isEmpty()
                        && Character.isDigit(name.charAt(name.length() - 1))
                        && Character.isDigit(word.charAt(0));
                name.append(digitsMeet ? "_" : "")
                        .append(Character.toUpperCase(word.charAt(0)))
                        .append(word, 1, word.length());
            }
        }
        name.setLength(Math.min(name.length(), LONGEST));
        return Stream.of(name.toString(), "Picture" + name)
                .filter(each -> !name.isEmpty() && Keywords.isName(each))
                .findFirst();
    }

    String unique(String wanted) {
        String name = wanted;
        while (!taken.add(name.toLowerCase(Locale.ROOT))) {
            int copy = copies.merge(wanted, 2, (last, first) -> last + 1);
            name = wanted + (Character.isDigit(wanted.charAt(wanted.length() - 1)) ? "_" : "") + copy;
        }
        return name;
    }
}
