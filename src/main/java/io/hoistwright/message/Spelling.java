package io.hoistwright.message;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Tells a user which known name they probably meant. */
public final class Spelling {
    private static final int MOST_LISTED = 20;
    private static final int LONGEST_COMPARED = 100;

    private Spelling() {}

    /**
     * A complaint about an unknown name, followed by the nearest known one or, if none is near, by the list.
     *
     * @param template a sentence in which {0} is the quoted name
     */
    public static Message unknown(String template, String name, Collection<String> known) {
        Message complaint = Message.of(template, Message.quote(name));
        Optional<String> nearest = nearest(name, known);
        if (nearest.isEmpty()) {
            return complaint;
        }
        if (isNear(name, nearest.get()) || known.size() > MOST_LISTED) {
            return Message.of("{0} Did you mean \"{1}\"?", complaint, nearest.get());
        }
        return Message.of("{0} Use one of: {1}.", complaint, List.copyOf(known));
    }

    private static Optional<String> nearest(String name, Collection<String> known) {
        return known.stream()
                .min(Comparator.comparingDouble((String candidate) -> difference(name, candidate))
                        .thenComparing(Comparator.naturalOrder()));
    }

    private static boolean isNear(String name, String candidate) {
        return difference(name, candidate) <= 0.4;
    }

    /** From 0 for equal names to 1. A name inside another counts as near: "speed" for "actual_speed". */
    private static double difference(String name, String candidate) {
        String a = fold(name);
        String b = fold(candidate);
        double edits = (double) editDistance(a, b) / Math.max(1, Math.max(a.length(), b.length()));
        boolean contained = Math.min(a.length(), b.length()) >= 4 && (a.contains(b) || b.contains(a));
        return contained ? 0.4 * edits : edits;
    }

    private static String fold(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }

    /** Levenshtein's distance, with a swap of neighbouring letters as one edit. */
    private static int editDistance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
