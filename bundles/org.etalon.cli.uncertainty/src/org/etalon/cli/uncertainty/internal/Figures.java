package org.etalon.cli.uncertainty.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.cli.TextTable;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Numbers on their way in from the command line, and out to the terminal or to JSON. */
final class Figures {

    static final Messages MESSAGES = Messages.of(Figures.class);

    private Figures() {}

    /** A finite number; with %, a hundredth of it. */
    static final class Fraction implements ITypeConverter<BigDecimal> {
        @Override
        public BigDecimal convert(@Nullable String argument) {
            String text = String.valueOf(argument).strip();
            return text.endsWith("%")
                    ? parse(text.substring(0, text.length() - 1)).movePointLeft(2)
                    : parse(text);
        }
    }

    /** A number, or a percentage. */
    static final class Uncertainty implements ITypeConverter<Quantity> {
        @Override
        public Quantity convert(@Nullable String argument) {
            String text = String.valueOf(argument).strip();
            return new Quantity(parse(text.replaceFirst("%$", "")), text.endsWith("%") ? Unit.PERCENT : Unit.ONE);
        }
    }

    /** A finite number. Java's own parser would take NaN, and 1d. */
    static final class Finite implements ITypeConverter<Double> {
        @Override
        public Double convert(@Nullable String argument) {
            return parse(String.valueOf(argument)).doubleValue();
        }
    }

    /** A number, or inf for no limit. */
    static final class Limit implements ITypeConverter<Double> {
        @Override
        public Double convert(@Nullable String argument) {
            String text = String.valueOf(argument);
            if (text.matches("(?i)[-+]?(inf|infinity|∞)")) {
                return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            }
            return parse(text).doubleValue();
        }
    }

    private static BigDecimal parse(String text) {
        try {
            return Numbers.parse(text);
        } catch (BadInputException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    /** A table whose headings are the messages of these keys. */
    static TextTable table(String... keys) {
        return new TextTable(
                Stream.of(keys).map(key -> MESSAGES.get("heading." + key)).toArray(String[]::new));
    }

    /** Null for infinity. */
    static JsonElement json(double number) {
        return Double.isInfinite(number) ? JsonNull.INSTANCE : new JsonPrimitive(number + 0.0);
    }

    static JsonElement json(OptionalDouble number) {
        return json(number.orElse(Double.POSITIVE_INFINITY));
    }

    static JsonArray array(Stream<? extends JsonElement> elements) {
        JsonArray array = new JsonArray();
        elements.forEach(array::add);
        return array;
    }
}
