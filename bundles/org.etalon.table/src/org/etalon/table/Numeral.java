package org.etalon.table;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.table.ReadOptions.DecimalMark;

/**
 * A cell's text in the shape of a number, before it is known what its points and commas mean.
 *
 * @param digits the digits with their points, commas and grouping blanks
 * @param exponent empty, or such as "E-3"
 * @param unit whatever follows the number
 */
record Numeral(boolean negative, String digits, String exponent, String unit) {
    private static final int LONGEST = 120;
    /** So many digits are always within range. */
    private static final int SIMPLEST = 40;
    /** Well within a double's range, so that squares do not overflow. */
    private static final int LARGEST_EXPONENT = 100;

    private static final Pattern SHAPE = Pattern.compile("([-+]?) ?((?:[.,]?\\d++)(?:[.,' ]\\d++)*+\\.?)"
            + "(?:[eE]([-+]?\\d{1,4}+)| ?[×x*] ?10(?:\\^([-+]?\\d{1,4}+)|([⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,4}+)))?"
            + "(-$)? ?([\\p{L}%‰°℃℉\u3380-\u33FF].*)?");
    private static final Pattern WITH_POINT = grouped(',', '.');
    private static final Pattern WITH_COMMA = grouped('.', ',');

    private static Pattern grouped(char group, char mark) {
        return Pattern.compile("(?:\\d*+|[1-9]\\d{0,2}+([" + group + "' ])\\d{3}+(?:\\1\\d{3}+)*+)(?:[" + mark
                + "](?:\\d{3}+(?: \\d{3}+)*+ \\d{1,2}+|\\d{3}+(?: \\d{3}+)++|\\d*+))?");
    }

    static @Nullable Numeral of(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST) {
            return null;
        }
        int sign = cell.charAt(0) == '-' ? 1 : 0;
        if (isSimple(cell, sign)) {
            return new Numeral(sign == 1, cell.substring(sign), "", "");
        }
        String text = Characters.narrow(cell);
        Matcher shape = SHAPE.matcher(text);
        if (!shape.matches() || shape.group(6) != null && !shape.group(1).isEmpty()) {
            return null;
        }
        String exponent = shape.group(3) != null ? shape.group(3) : shape.group(4);
        if (shape.group(5) != null) {
            exponent = lowered(shape.group(5));
        }
        Numeral numeral = new Numeral(
                shape.group(1).equals("-") || shape.group(6) != null,
                shape.group(2),
                exponent == null ? "" : "E" + exponent,
                shape.group(7) == null ? "" : shape.group(7));
        return numeral.allows(DecimalMark.POINT) || numeral.allows(DecimalMark.COMMA) ? numeral : null;
    }

    /** Whether a cell holds a number and nothing else. */
    static boolean isBare(String cell) {
        Numeral numeral = of(cell);
        return numeral != null && numeral.unit.isEmpty();
    }

    /** Whether a cell holds nothing but a sign, a few digits and a point. */
    static boolean isSimple(String cell) {
        return !cell.isEmpty() && cell.length() <= SIMPLEST && isSimple(cell, cell.charAt(0) == '-' ? 1 : 0);
    }

    /** Whether the point of a {@linkplain #isSimple(String) simple} number might separate thousands, as in 1.234. */
    static boolean mayBeGrouped(String simple) {
        int start = simple.charAt(0) == '-' ? 1 : 0;
        int point = simple.indexOf('.');
        return point > 0 && point - start <= 3 && simple.charAt(start) != '0' && simple.length() - point == 4;
    }

    /** Digits with at most one point between them: nearly every cell of a long table, which needs no pattern. */
    private static boolean isSimple(String text, int start) {
        boolean point = false;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.' && !point && i > start && i + 1 < text.length()) {
                point = true;
            } else if (c < '0' || c > '9') {
                return false;
            }
        }
        return start < text.length();
    }

    private static String lowered(String superscript) {
        StringBuilder plain = new StringBuilder();
        superscript.chars().forEach(c -> plain.append("0123456789-+".charAt("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺".indexOf(c))));
        return plain.toString();
    }

    /** Whether the digits are a well-formed number under the mark. Thousands never go with an exponent. */
    boolean allows(DecimalMark mark) {
        char other = mark == DecimalMark.POINT ? ',' : '.';
        if (!exponent.isEmpty() && digits.indexOf(other) >= 0) {
            return false;
        }
        if (isSimple(digits, 0)) {
            return mark == DecimalMark.POINT || digits.indexOf('.') < 0 || mayBeGrouped(digits);
        }
        return (mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA)
                .matcher(digits)
                .matches();
    }

    boolean hasMark() {
        return digits.indexOf('.') >= 0 || digits.indexOf(',') >= 0;
    }

    /** The only mark under which this is a number; null if either will do. */
    @Nullable
    DecimalMark provenMark() {
        boolean point = allows(DecimalMark.POINT);
        if (point == allows(DecimalMark.COMMA)) {
            return null;
        }
        return point ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    /** The value under a mark that the digits {@linkplain #allows allow}. */
    BigDecimal value(DecimalMark mark) {
        StringBuilder plain = new StringBuilder(negative ? "-" : "");
        for (char c : digits.toCharArray()) {
            if (c == (mark == DecimalMark.POINT ? '.' : ',')) {
                plain.append('.');
            } else if (Character.isDigit(c)) {
                plain.append(c);
            }
        }
        BigDecimal value = new BigDecimal(plain.append(exponent).toString());
        if (Math.abs(value.precision() - value.scale() - 1) > LARGEST_EXPONENT) {
            throw Problems.of("number.range", plain);
        }
        return value.scale() < 0 ? value.setScale(0) : value;
    }
}
