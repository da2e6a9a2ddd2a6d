package io.hoistwright.table.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A meaning that some of the cells over a column have together.
 *
 * @param used the cells that give the meaning
 * @param passed the cells that play no part in it
 */
record Match<T>(List<T> meanings, List<Piece> used, List<Piece> passed) {
    private static final int MOST_PIECES = 8;
    private static final Pattern SYMBOL = Pattern.compile("\\p{L}(?:_?[\\p{L}\\p{N}]{1,2})?|\\$.*\\$");

    /** By as many of the cells as will give one. */
    static <T> Optional<Match<T>> among(List<Piece> pieces, Function<String, List<T>> meaning) {
        List<Piece> worded =
                pieces.stream().filter(piece -> !piece.caption().isOnlyUnit()).toList();
        List<Match<T>> best = new ArrayList<>();
        for (int size = worded.size(); size > 0 && best.isEmpty() && worded.size() <= MOST_PIECES; size--) {
            for (int subset = 1; subset < 1 << worded.size(); subset++) {
                if (Integer.bitCount(subset) == size) {
                    of(pieces, worded, subset, meaning).ifPresent(best::add);
                }
            }
        }
        return best.stream().map(Match::meanings).distinct().count() == 1 ? Optional.of(best.get(0)) : Optional.empty();
    }

    private static <T> Optional<Match<T>> of(
            List<Piece> all, List<Piece> worded, int subset, Function<String, List<T>> meaning) {
        List<Piece> passed = IntStream.range(0, worded.size())
                .filter(i -> (subset & (1 << i)) == 0)
                .mapToObj(worded::get)
                .toList();
        if (!passed.stream().allMatch(Match::mayBePassed)) {
            return Optional.empty();
        }
        List<Piece> used = all.stream().filter(piece -> !passed.contains(piece)).toList();
        List<T> meanings = meaning.apply(words(used));
        return meanings.isEmpty() ? Optional.empty() : Optional.of(new Match<>(meanings, used, passed));
    }

    static String words(List<Piece> pieces) {
        return pieces.stream()
                .map(piece -> piece.caption().words())
                .collect(Collectors.joining(" "))
                .strip();
    }

    /** A figure in a heading always matters: it may be a class, a speed or a multiplier. */
    private static boolean mayBePassed(Piece piece) {
        return piece.shared()
                ? Words.tokens(piece.caption().words()).stream().noneMatch(token -> token.matches("\\p{N}.*"))
                : SYMBOL.matcher(piece.caption().words()).matches();
    }
}
