package io.hoistwright.rulebook.drl;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A word, number, text or sign of a rule file. */
public record Token(Kind kind, String text, int line) {
    /** {@code INVALID} is anything that the rule language has no use for. */
    public enum Kind {
        WORD,
        VARIABLE,
        NUMBER,
        TEXT,
        SIGN,
        INVALID,
        END_OF_FILE
    }

    private static final List<Kind> KIND_OF_GROUP =
            List.of(Kind.WORD, Kind.VARIABLE, Kind.NUMBER, Kind.TEXT, Kind.SIGN, Kind.INVALID);
    private static final Pattern NEXT =
            Pattern.compile("([A-Za-z_]\\w*+)|(\\$\\w++)|(-?\\d++(?:\\.\\d++)?)|\"((?:[^\"\\\\\\n]++|\\\\[\"\\\\])*+)\""
                    + "|(==|!=|<=|>=|&&|\\|\\||[<>(),;:.@+])|(\"[^\\n]*+|/\\*|\\S)");
    private static final Pattern BLANK = Pattern.compile("[\\s\\h]++|//[^\\n]*+|/\\*[\\s\\S]*?\\*/");

    static List<Token> split(String source) {
        String text = source.replace("\r\n", "\n").replace('\r', '\n');
        List<Token> tokens = new ArrayList<>();
        Matcher next = NEXT.matcher(text);
        Matcher blank = BLANK.matcher(text);
        int line = 1;
        int position = 0;
        while (position < text.length()) {
            if (blank.region(position, text.length()).lookingAt()) {
                line += (int) blank.group().chars().filter(c -> c == '\n').count();
                position = blank.end();
            } else if (next.region(position, text.length()).lookingAt()) {
                tokens.add(matched(next, line));
                position = next.group().equals("/*") ? text.length() : next.end();
            }
        }
        tokens.add(new Token(Kind.END_OF_FILE, "", tokens.isEmpty() ? 1 : tokens.get(tokens.size() - 1).line));
        return tokens;
    }

    private static Token matched(Matcher match, int line) {
        int group = 1;
        while (match.group(group) == null) {
            group++;
        }
        Kind kind = KIND_OF_GROUP.get(group - 1);
        return new Token(
                kind, kind == Kind.TEXT ? match.group(group).replaceAll("\\\\(.)", "$1") : match.group(group), line);
    }

    public boolean is(String wordOrSign) {
        return (kind == Kind.WORD || kind == Kind.SIGN) && text.equals(wordOrSign);
    }
}
