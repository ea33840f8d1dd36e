package org.panelwright.editing.layout;

/** Finds its way among the lines of a text, whichever line ends it has. */
public final class Lines {
    private Lines() {}

    /** The line end that the text uses first. */
    public static String ending(String text) {
        int end = end(text, 0);
        return text.startsWith("\r\n", end) ? "\r\n" : text.startsWith("\r", end) ? "\r" : "\n";
    }

    public static int start(String text, int offset) {
        int start = offset;
        while (start > 0 && !isBreak(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    /** Where the line's text ends, before its line end. */
    public static int end(String text, int offset) {
        int end = offset;
        while (end < text.length() && !isBreak(text.charAt(end))) {
            end++;
        }
        return end;
    }

    public static String indent(String text, int offset) {
        String line = text.substring(start(text, offset), end(text, offset));
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    public static boolean hasBreak(String text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (isBreak(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    public static int breaks(String text, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            count += isBreak(text.charAt(i)) && !text.startsWith("\r\n", i) ? 1 : 0;
        }
        return count;
    }

    private static boolean isBreak(char next) {
        return next == '\n' || next == '\r';
    }
}
