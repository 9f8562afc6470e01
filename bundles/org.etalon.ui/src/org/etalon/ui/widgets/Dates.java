package org.etalon.ui.widgets;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.base.Messages;

/** Reads a date in the forms that people type. One that could mean two days is refused, and both are named. */
final class Dates {

    private static final Messages MESSAGES = Messages.of(Dates.class);
    private static final String GAP = "\\s*[-/.。\\s]\\s*";
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})(?:" + GAP + "|\\s*年\\s*)(\\d{1,2})(?:" + GAP + "|\\s*月\\s*)(\\d{1,2})\\s*[日号.]?");
    private static final Pattern DIGITS = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})" + GAP + "(\\d{1,2})" + GAP + "(\\d{4})");
    private static final Pattern DAY_AND_NAME = Pattern.compile("(\\d{1,2})[-.\\s]*([a-z]{3,9})[-.,\\s]*(\\d{4})");
    private static final Pattern NAME_AND_DAY = Pattern.compile("([a-z]{3,9})[-.\\s]*(\\d{1,2})[-,\\s]+(\\d{4})");
    /** A date that is pasted from a spreadsheet often brings a time along. */
    private static final Pattern TIME = Pattern.compile("[t\\s]+\\d{1,2}:\\d\\d(:\\d\\d)?$");

    private static final int FIRST_YEAR = 1900;

    private Dates() {}

    /** @throws BadInputException unless the text is exactly one day */
    static LocalDate parse(String typed) {
        String text = Normalizer.normalize(typed, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
        List<LocalDate> days =
                meanings(TIME.matcher(text).replaceFirst("")).distinct().toList();
        if (days.size() > 1) {
            throw MESSAGES.badInput("twoDates", typed, days.getFirst(), days.getLast());
        }
        return days.stream().findFirst().orElseThrow(() -> MESSAGES.badInput("notADate", typed));
    }

    private static Stream<LocalDate> meanings(String text) {
        if (Stream.of(Language.values())
                .anyMatch(language -> MESSAGES.text("today").in(language).equalsIgnoreCase(text))) {
            return Stream.of(LocalDate.now());
        }
        return Stream.of(
                        day(YEAR_FIRST, text, 1, 2, 3),
                        day(DIGITS, text, 1, 2, 3),
                        day(YEAR_LAST, text, 3, 2, 1),
                        day(YEAR_LAST, text, 3, 1, 2),
                        day(DAY_AND_NAME, text, 3, 2, 1),
                        day(NAME_AND_DAY, text, 3, 1, 2))
                .flatMap(Optional::stream);
    }

    /** The day that a form gives, with the groups that hold its year, month and day. */
    private static Optional<LocalDate> day(Pattern form, String text, int year, int month, int day) {
        Matcher parts = form.matcher(text);
        try {
            return parts.matches() && Integer.parseInt(parts.group(year)) >= FIRST_YEAR
                    ? Optional.of(LocalDate.of(
                            Integer.parseInt(parts.group(year)),
                            month(parts.group(month)),
                            Integer.parseInt(parts.group(day))))
                    : Optional.empty();
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    /** A month's number from its digits or the start of its English name; 0 if it is neither. */
    private static int month(String text) {
        return Character.isDigit(text.charAt(0))
                ? Integer.parseInt(text)
                : Stream.of(Month.values())
                        .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                        .mapToInt(Month::getValue)
                        .findFirst()
                        .orElse(0);
    }
}
