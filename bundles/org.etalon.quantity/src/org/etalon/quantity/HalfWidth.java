package org.etalon.quantity;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;

/**
 * A half-width as data sheets write it: a sum of amounts and shares, such as {@code ±(0.01 % rdg + 0.02 kPa)} or
 * {@code 0.05 %FS of 1 MPa}. A share is one of the value, unless it says what it is of.
 */
public record HalfWidth(List<Term> terms) {
    private static final Messages MESSAGES = Messages.of(HalfWidth.class);
    private static final int LONGEST = 300;
    private static final Pattern PLUS = Pattern.compile("(?<=\\S)(?<!\\d[eE])\\s*\\+(?!/)");
    private static final Pattern SHARE = Pattern.compile("(?i)(.*?(?:%|‰|ppm|ppb))\\s*(?:of\\s+)?"
            + "(?:(f\\.?s\\.?|full[ -]scale|span|range|满量程|量程)|rd|rdg|reading|value|o\\.?r\\.?|读数|示值)?"
            + "\\s*(?:(?:of|×|\\*)?\\s*(\\d.*))?");

    /**
     * One term of the sum.
     *
     * @param amount a number alone is in the unit of the quantity that the half-width is for
     * @param whole what the amount is a share of, if it is a share of something other than the value
     */
    public record Term(Quantity amount, Optional<Quantity> whole) {
        @Override
        public String toString() {
            return amount + whole.map(of -> " of " + of).orElse("");
        }
    }

    public HalfWidth {
        terms = List.copyOf(terms);
    }

    /** @throws BadInputException if a term cannot be read, or is a share of a span that it does not state */
    public static HalfWidth parse(String text) {
        return parse(text, Optional.empty());
    }

    /** Like {@link #parse(String)}, with the span for the terms that are a share of it. */
    public static HalfWidth parse(String text, Optional<Quantity> span) {
        if (text.length() > LONGEST) {
            throw Numbers.refusal(text);
        }
        String sum = Numbers.plain(text).replaceFirst("^(?:±|\\+/-)\\s*", "").replaceFirst("^\\((.*)\\)$", "$1");
        return new HalfWidth(Stream.of(PLUS.split(sum, -1))
                .map(term -> term(term.strip(), span))
                .toList());
    }

    private static Term term(String text, Optional<Quantity> span) {
        Matcher share = SHARE.matcher(text);
        if (!share.matches()) {
            return new Term(Quantity.parse(text), Optional.empty());
        }
        Quantity amount = Quantity.parse(share.group(1));
        if (share.group(3) != null) {
            return new Term(amount, Optional.of(Quantity.parse(share.group(3))));
        }
        if (share.group(2) != null && span.isEmpty()) {
            throw MESSAGES.badInput("halfWidth.span", text, amount.toString());
        }
        return new Term(amount, share.group(2) == null ? Optional.empty() : span);
    }

    /** Text that {@link #parse(String)} reads back. */
    @Override
    public String toString() {
        return terms.stream().map(Term::toString).collect(Collectors.joining(" + "));
    }
}
