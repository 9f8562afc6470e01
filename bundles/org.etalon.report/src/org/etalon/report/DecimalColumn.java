package org.etalon.report;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etalon.base.Text;

/**
 * Numbers that are printed one below the other with their decimal points in line, in a centred column. Each is padded
 * with no-break spaces, which in the reports' fonts are as wide as a point and half as wide as a digit.
 */
public final class DecimalColumn {

    private static final Pattern NUMBER = Pattern.compile("([-+±≤]?\\d+)((?:\\.\\d+)?(?:e-?\\d+)?[*†#]*)");
    private static final String SPACE = "\u00a0";

    private final int room;
    private int before;
    private int after;

    public DecimalColumn() {
        this(Integer.MAX_VALUE);
    }

    /** A column that has room for so many digits. Numbers that would not fit with their points in line are only centred. */
    public DecimalColumn(int room) {
        this.room = room;
    }

    /** Adds a cell. Its text is final once the column is complete; anything but a number stays as it is. */
    public Text add(String cell) {
        Matcher number = NUMBER.matcher(cell);
        if (!number.matches()) {
            return Text.of(cell);
        }
        int left = width(number.group(1));
        int right = width(number.group(2));
        before = Math.max(before, left);
        after = Math.max(after, right);
        return language -> digits() > room ? cell : SPACE.repeat(before - left) + cell + SPACE.repeat(after - right);
    }

    /** How many digits wide the padded numbers are. */
    double digits() {
        return (before + after) / 2.0;
    }

    static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    private static int width(String part) {
        // A leading minus sign is as wide as a digit.
        return part.chars().map(c -> ".-*".indexOf(c) >= 0 ? 1 : 2).sum() + (part.startsWith("-") ? 1 : 0);
    }
}
