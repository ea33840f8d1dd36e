package org.panelwright.exchange.content;

import java.util.List;
import java.util.stream.Collectors;

/** Pieces of messages. */
public final class Wording {
    private static final int LONGEST_QUOTE = 60;
    private static final int MOST_LISTED = 6;

    private Wording() {}

    public static String count(int number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }

    /** A user's text in quotes, on one line and cut short. */
    public static String quote(String text) {
        return "'" + line(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    public static String quoteAll(List<String> texts) {
        return texts.stream().limit(MOST_LISTED).map(Wording::quote).collect(Collectors.joining(", "))
                + (texts.size() > MOST_LISTED ? " and " + (texts.size() - MOST_LISTED) + " more" : "");
    }

    /** Without the characters that break a line, turn text around or are not allowed in XML. */
    public static String line(String text) {
        return text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ");
    }
}
