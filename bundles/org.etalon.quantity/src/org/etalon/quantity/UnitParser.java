package org.etalon.quantity;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;

/** Reads a product of powers of named units, then reference conditions, then a pressure mode. */
final class UnitParser {

    private static final int LONGEST = 100;
    /** A unit that is at most this share of the expected one is not what a table means. */
    private static final double NEGLIGIBLE = 1e-5;

    private static final int CACHED = 1000;
    private static final Map<String, Unit> CACHE = new ConcurrentHashMap<>();
    private static final Pattern MODE = Pattern.compile("(?i)(.+?)(?:\\s*\\((g|a|d|gauge|abs|diff)\\)"
            + "|\\s+(gauge|abs|diff)|(?<=psi|bar|pa|hg|h2o|torr)\\s?([gad]))");
    private static final Pattern CONDITIONS =
            Pattern.compile("(.+?)\\s*(?:@\\s*(.+)|\\(\\s*(-?[\\d.]+\\s*(?:°|deg)?[CFK]\\b[^()]*(?:\\(a\\))?)\\))");
    private static final List<String> NAMES_WITH_DIGITS = List.of("H2O", "Nm3", "Sm3", "sm3");
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?([eE][-+]?\\d{1,2})?");
    private static final Pattern EXPONENT = Pattern.compile("(?:\\^|\\*\\*)?([-+]?\\d{1,2})(?![\\d.]\\d)");

    private final String written;
    private final String text;
    private final boolean conditionsFollow;
    private int position;

    private UnitParser(String written, String text, boolean conditionsFollow) {
        this.conditionsFollow = conditionsFollow;
        this.written = written;
        this.text = text;
    }

    static Unit parse(String written) {
        Unit unit = CACHE.get(written);
        if (unit == null) {
            if (written.length() > LONGEST) {
                throw unknown(written.substring(0, LONGEST) + "…");
            }
            unit = withMode(written, Spellings.usual(normalized(written))).named(written.equals("1") ? "" : written);
            if (CACHE.size() < CACHED) {
                CACHE.put(written, unit);
            }
        }
        return unit;
    }

    /** See {@link Unit#parseLike}. */
    static Unit parseLike(String written, Unit expected) {
        BadInputException refusal = null;
        try {
            Unit exact = parse(written);
            if (exact.dimension().equals(expected.dimension()) && !Spellings.isShouted(written)) {
                return exact;
            }
        } catch (BadInputException e) {
            refusal = e;
        }
        String text = normalized(written);
        String bare = withoutMode(text);
        List<Unit> readings = Spellings.resembling(bare).stream()
                .filter(symbol -> parse(symbol).dimension().equals(expected.dimension()))
                .filter(symbol -> !symbol.equals("mPa") || parse(symbol).convert(1, expected) > NEGLIGIBLE)
                .map(symbol -> parse(symbol + text.substring(bare.length()).toLowerCase(Locale.ROOT)))
                .toList();
        if (readings.size() > 1) {
            throw Messages.of(Unit.class)
                    .badInput(
                            "unit.either",
                            written,
                            readings.get(0).symbol(),
                            readings.get(1).symbol());
        }
        if (readings.isEmpty() && refusal != null) {
            throw refusal;
        }
        return readings.isEmpty() ? parse(written) : readings.getFirst();
    }

    /** The convention behind the first name in a symbol that has one, unless the symbol states its conditions. */
    static Optional<Convention> convention(String symbol) {
        String text = normalized(symbol);
        return CONDITIONS.matcher(text).matches()
                ? Optional.empty()
                : Stream.of(text.split("[^\\p{Alnum}]+"))
                        .flatMap(name -> Stream.ofNullable(Convention.of(name)))
                        .findFirst();
    }

    /** The unit at its nominal size, whatever state its conditions or its convention put it in. */
    static Unit withoutConditions(String symbol) {
        String text = Spellings.usual(normalized(symbol));
        Matcher stated = CONDITIONS.matcher(text);
        String bare = stated.matches() ? stated.group(1) : text;
        return new UnitParser(symbol, bare, true).all().named(bare);
    }

    static String withoutMode(String symbol) {
        Matcher mode = MODE.matcher(normalized(symbol));
        return mode.matches() ? mode.group(1) : symbol;
    }

    /** Folds ℃, ³, ₂, µ, ㎪ and full-width letters into their plain forms. */
    private static String normalized(String written) {
        if (written.chars().allMatch(c -> c < 128)) {
            return written;
        }
        String marked = written.replace('º', '°').replace('˚', '°').replaceAll("(?<=\\d)(?=[⁻⁰¹²³⁴-⁹])", "^");
        return Normalizer.normalize(marked, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('∆', 'Δ')
                .replace('∕', '/')
                .strip();
    }

    private static Unit withMode(String written, String text) {
        Matcher mode = MODE.matcher(text);
        if (!mode.matches()) {
            return withConditions(written, text);
        }
        String word = mode.group(mode.group(2) != null ? 2 : mode.group(3) != null ? 3 : 4);
        return withConditions(written, mode.group(1))
                .inMode(
                        switch (word.toLowerCase(Locale.ROOT).charAt(0)) {
                            case 'g' -> Mode.GAUGE;
                            case 'a' -> Mode.ABSOLUTE;
                            default -> Mode.DIFFERENTIAL;
                        });
    }

    private static Unit withConditions(String written, String text) {
        Matcher stated = CONDITIONS.matcher(text);
        if (!stated.matches()) {
            return new UnitParser(written, text, false).all();
        }
        Unit unit = new UnitParser(written, stated.group(1), true).all();
        return ReferenceConditions.apply(unit, stated.group(stated.group(2) != null ? 2 : 3), written);
    }

    private Unit all() {
        Unit unit = product();
        if (position < text.length()) {
            throw unknown(written);
        }
        return unit;
    }

    private Unit product() {
        Unit unit = power();
        boolean divided = false;
        while (skipSpaces() && text.charAt(position) != ')') {
            if (accept("/")) {
                unit = unit.over(power());
                divided = true;
            } else if (divided) {
                // J/kg·K is read both ways in the field, so neither is assumed.
                throw Messages.of(Unit.class).badInput("unit.ambiguous", written);
            } else {
                accept("*·⋅•×.");
                unit = unit.times(power());
            }
        }
        return unit;
    }

    private Unit power() {
        Unit unit = factor();
        Matcher exponent = match(EXPONENT);
        return exponent == null ? unit : unit.power(Integer.parseInt(exponent.group(1)));
    }

    private Unit factor() {
        skipSpaces();
        if (accept("(")) {
            Unit unit = product();
            if (!accept(")")) {
                throw unknown(written);
            }
            return unit;
        }
        if (text.startsWith("/", position)) {
            return Unit.ONE;
        }
        Matcher number = match(NUMBER);
        if (number != null) {
            // Only powers of ten, as in 1/K and 10^-6: any other number is a value that slipped into the unit.
            BigDecimal size = new BigDecimal(number.group()).stripTrailingZeros();
            if (size.precision() != 1 || size.unscaledValue().intValue() != 1) {
                throw unknown(written);
            }
            return new Unit(number.group(), Dimension.NONE, Ratio.of(size));
        }
        return accept("Δ") ? name().interval() : name();
    }

    private Unit name() {
        int start = position;
        while (position < text.length()
                && (Character.isLetter(text.charAt(position)) || "%‰°".indexOf(text.charAt(position)) >= 0)) {
            position += NAMES_WITH_DIGITS.stream().anyMatch(name -> text.startsWith(name, position)) ? 3 : 1;
        }
        String name = text.substring(start, position);
        Unit unit = UnitTable.find(name);
        if (unit == null) {
            throw unknown(written);
        }
        Convention convention = Convention.of(name);
        return convention == null || conditionsFollow ? unit : convention.apply(unit);
    }

    private @Nullable Matcher match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher;
    }

    private boolean accept(String characters) {
        boolean found = position < text.length() && characters.indexOf(text.charAt(position)) >= 0;
        position += found ? 1 : 0;
        return found;
    }

    /** Returns whether any text is left. */
    private boolean skipSpaces() {
        while (text.startsWith(" ", position)) {
            position++;
        }
        return position < text.length();
    }

    private static BadInputException unknown(String written) {
        return Messages.of(Unit.class).badInput("unit.unknown", written);
    }
}
