package org.etalon.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a workbook's number format says about a number: that it is a date, a percentage, in a unit, or has trailing
 * zeros. A format that hides digits does not round the number.
 */
record CellFormat(boolean date, boolean percent, int decimals, String unit) {
    /** Spreadsheets keep 15 digits of what is typed; further ones are binary noise. */
    private static final MathContext TYPED_DIGITS = new MathContext(15);

    private static final int LARGEST_SCALE = 400;
    private static final BigDecimal LAST_SERIAL = BigDecimal.valueOf(2_958_465);
    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*+)\"|\\\\(.)");
    private static final Pattern DECORATION = Pattern.compile("(?i)\\[[^\\]]*+]|[_*].|General|G/通用格式");
    private static final Pattern DATE_LETTER = Pattern.compile("(?i)[ymdhs]");
    private static final Pattern DECIMALS = Pattern.compile("\\.(0++)(?![#?]*+[eE])");

    /**
     * @param id the format's number, which alone defines the built-in formats of ECMA-376, 18.8.30
     */
    static CellFormat of(int id, @Nullable String code) {
        if (code != null) {
            return parse(code.split(";", 2)[0]);
        }
        boolean date = id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 45 && id <= 47 || id >= 50 && id <= 58;
        boolean twoDecimals = id == 2 || id == 4 || id == 10 || id == 39 || id == 40;
        return new CellFormat(date, id == 9 || id == 10, twoDecimals ? 2 : 0, "");
    }

    private static CellFormat parse(String code) {
        StringBuilder literals = new StringBuilder();
        Matcher literal = LITERAL.matcher(code);
        while (literal.find()) {
            literals.append(literal.group(1) != null ? literal.group(1) : literal.group(2));
        }
        String pattern = DECORATION.matcher(literal.replaceAll("")).replaceAll("");
        Matcher decimals = DECIMALS.matcher(pattern);
        String unit = SheetBuilder.clean(literals.toString());
        return new CellFormat(
                DATE_LETTER.matcher(pattern).find(),
                pattern.contains("%"),
                decimals.find() ? decimals.group(1).length() : 0,
                KnownUnits.contains(unit) ? unit : "");
    }

    /** The cell as a {@link SheetBuilder} stores it. */
    String stored(BigDecimal raw, boolean date1904) {
        if (Math.abs(raw.scale()) > LARGEST_SCALE) {
            return raw.toString();
        }
        if (date && raw.signum() >= 0 && raw.compareTo(LAST_SERIAL) <= 0) {
            LocalDateTime moment = Dates.ofSerial(raw, date1904 ? LocalDate.of(1904, 1, 1) : Dates.SERIAL_EPOCH);
            String time = DateTimeFormatter.ISO_LOCAL_TIME.format(moment);
            if (raw.compareTo(BigDecimal.ONE) < 0) {
                return time;
            }
            return moment.toLocalDate() + (moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + time);
        }
        BigDecimal value =
                raw.round(TYPED_DIGITS).movePointRight(percent ? 2 : 0).stripTrailingZeros();
        value = value.setScale(Math.max(value.scale(), decimals));
        String suffix = percent ? "%" : unit;
        return PackedRow.TYPED_NUMBER + value.toPlainString() + (suffix.isEmpty() ? "" : " " + suffix);
    }
}
