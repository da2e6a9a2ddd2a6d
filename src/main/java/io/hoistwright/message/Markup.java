package io.hoistwright.message;

/** Keeps text as text in HTML and XML. */
public final class Markup {
    private Markup() {}

    /** Safe between tags and inside a quoted attribute. A character that XML forbids becomes a space. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        text.codePoints().forEach(point -> {
            switch (point) {
                case '<', '>', '&', '"', '\'' ->
                    escaped.append("&#").append(point).append(';');
                default -> escaped.appendCodePoint(isAllowed(point) ? point : ' ');
            }
        });
        return escaped.toString();
    }

    private static boolean isAllowed(int point) {
        return point == '\n'
                || (point >= ' '
                        && point != 0xFFFE
                        && point != 0xFFFF
                        && Character.getType(point) != Character.SURROGATE);
    }
}
