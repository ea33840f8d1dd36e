package org.panelwright.files;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 64;

    private Spelling() {}

    /** "did you mean ...?" when a candidate is close, otherwise {@code otherwise}. */
    public static String suggest(String written, Collection<String> candidates, String otherwise) {
        return nearest(written, candidates)
                .map(name -> "did you mean '" + name + "'?")
                .orElse(otherwise);
    }

    public static Optional<String> nearest(String written, Collection<String> candidates) {
        if (written.length() > LONGEST_COMPARED) {
            return Optional.empty();
        }
        String wanted = written.toLowerCase(Locale.ROOT);
        int bound = Math.min(wanted.length(), Math.min(3, (wanted.length() + 2) / 3) + 1);
        String best = null;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - wanted.length()) < bound) {
                int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
                if (distance < bound) {
                    bound = distance;
                    best = candidate;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Edit distance in which swapping two neighbours, the commonest slip, counts as one edit. */
    private static int distance(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replaced = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
