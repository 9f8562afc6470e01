package org.etalon.lab.register;

import java.time.LocalDate;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.etalon.base.Messages;
import org.etalon.lab.data.DocumentKind;

/**
 * How certificates are numbered, such as {@code P{yyyy}-{nnnn}}. {@code {yyyy}}, {@code {yy}}, {@code {mm}} and
 * {@code {dd}} come from the day of issue; the counter has at least as many digits as it has {@code n}s, and starts
 * again whenever the rest changes.
 */
public record NumberPattern(String text) {

    private static final Pattern FIELD = Pattern.compile("\\{(yyyy|yy|mm|dd|n{1,12})}");
    private static final Pattern COUNTER = Pattern.compile("\\{(n+)}");
    private static final int LONGEST = 60;

    public NumberPattern {
        text = text.strip();
        String rest = FIELD.matcher(text).replaceAll("");
        if (COUNTER.matcher(text).results().count() != 1
                || text.length() > LONGEST
                || rest.chars().anyMatch(c -> c == '{' || c == '}' || Character.isISOControl(c))) {
            throw Messages.of(NumberPattern.class).badInput("pattern.bad", text, LONGEST);
        }
    }

    /** A kind's pattern until the laboratory sets its own. */
    static NumberPattern usual(DocumentKind kind) {
        return new NumberPattern(
                switch (kind) {
                    case CALIBRATION_CERTIFICATE -> "{yyyy}-{nnnn}";
                    case VERIFICATION_CERTIFICATE -> "V{yyyy}-{nnnn}";
                    case VERIFICATION_NOTICE -> "N{yyyy}-{nnnn}";
                });
    }

    /** What the numbers of a day's series share. The counter's width is not part of it. */
    String series(LocalDate day) {
        return fill(day, width -> "{n}");
    }

    public String number(LocalDate day, long counter) {
        return fill(day, width -> padded(counter, width));
    }

    private String fill(LocalDate day, IntFunction<String> counter) {
        return FIELD.matcher(text).replaceAll(field -> switch (field.group(1)) {
            case "yyyy" -> padded(day.getYear(), 4);
            case "yy" -> padded(day.getYear() % 100, 2);
            case "mm" -> padded(day.getMonthValue(), 2);
            case "dd" -> padded(day.getDayOfMonth(), 2);
            default -> counter.apply(field.group(1).length());
        });
    }

    private static String padded(long number, int width) {
        return String.format(Locale.ROOT, "%0" + width + "d", number);
    }
}
