package org.etalon.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.Text;

/**
 * A unit of measurement. Immutable. Two units are equal if they measure alike, however they are spelt.
 * <p>
 * Gauge, absolute and differential pressure do not convert into each other, nor do standard and actual flow. A pressure
 * unit that states no mode, such as {@code kPa}, converts to and from all three by its size alone; convert to
 * {@code kPa(a)} where only an absolute pressure will do.
 */
public final class Unit {

    /** The unit of a pure number; its symbol is empty. */
    public static final Unit ONE = new Unit("", Dimension.NONE, Ratio.ONE);

    public static final Unit PERCENT = new Unit("%", Dimension.NONE, Ratio.of("0.01"));
    public static final Unit PASCAL = new Unit("Pa", Dimension.PRESSURE, Ratio.ONE);
    public static final Unit KELVIN = new Unit("K", Dimension.TEMPERATURE, Ratio.ONE);

    private static final Messages MESSAGES = Messages.of(Unit.class);
    private static final MathContext INEXACT = new MathContext(15);

    private final String symbol;
    private final Dimension dimension;
    private final Ratio size;
    /** How many of this unit lie between the true zero and the zero of its scale: 273.15 for °C. */
    private final BigDecimal zero;

    private final Mode mode;

    Unit(String symbol, Dimension dimension, Ratio size) {
        this(symbol, dimension, size, BigDecimal.ZERO, Mode.UNSTATED);
    }

    Unit(String symbol, Dimension dimension, Ratio size, BigDecimal zero, Mode mode) {
        this.symbol = symbol;
        this.dimension = dimension;
        this.size = size;
        this.zero = zero;
        this.mode = mode;
    }

    /**
     * Reads a unit such as {@code kPa}, {@code m³/h}, {@code inH2O(20 °C)} or {@code psig}. No text is {@link #ONE}.
     *
     * @throws BadInputException if the unit is unknown
     */
    public static Unit parse(@Nullable String text) {
        return text == null || text.isBlank() ? ONE : UnitParser.parse(text.strip());
    }

    /**
     * Reads a unit where one like another is expected, as in a column of pressures. Then a logger's {@code MBAR} and a
     * dial's {@code kg/cm2} have one sensible meaning, and the result has that meaning's symbol. A unit that is well
     * written but of another dimension is returned as it is.
     *
     * @throws BadInputException if the unit is unknown, or has two sensible meanings
     */
    public static Unit parseLike(String text, Unit expected) {
        return text.isBlank() ? ONE : UnitParser.parseLike(text.strip(), expected);
    }

    /** Whether {@link #parseLike} can read the text where a unit of the right dimension is expected. */
    public static boolean resemblesUnit(String text) {
        return !Spellings.resembling(UnitParser.withoutMode(text.strip())).isEmpty();
    }

    /** The coherent SI unit of a dimension. */
    public static Unit coherent(Dimension dimension) {
        return new Unit(dimension.toString(), dimension, Ratio.ONE);
    }

    /** The unit as it was written. */
    public String symbol() {
        return symbol;
    }

    /** The symbol for use in a sentence, where a pure number needs a word. */
    public Text label() {
        return symbol.isEmpty() ? MESSAGES.text("unit.one") : Text.of(symbol);
    }

    /** What was assumed about a name that trades understand differently, such as {@code scfm} or {@code gpm}. */
    public Optional<Text> convention() {
        return UnitParser.convention(symbol).map(convention -> convention.describe(symbol));
    }

    public Dimension dimension() {
        return dimension;
    }

    public Mode mode() {
        return mode;
    }

    /** Whether the scale starts above the true zero, as those of °C and °F do. */
    public boolean hasOffset() {
        return zero.signum() != 0;
    }

    /** The unit of a difference between two values in this unit, and so of an uncertainty: no offset, no mode. */
    public Unit difference() {
        if (hasOffset()) {
            return interval();
        }
        return mode == Mode.UNSTATED || !dimension.equals(Dimension.PRESSURE)
                ? this
                : new Unit(UnitParser.withoutMode(symbol), dimension, size);
    }

    /**
     * The unit as an instrument names it that states its basis apart: a standard flow or volume as the actual one of the
     * same nominal size, a pressure without its mode, and any other as it is. It relabels and converts nothing.
     */
    public Unit atFaceValue() {
        if (dimension.exponentOf(Dimension.STANDARD_VOLUME) != 1) {
            return dimension.equals(Dimension.PRESSURE) ? difference() : this;
        }
        Unit nominal = UnitParser.withoutConditions(symbol);
        Unit actual = new Unit("", dimension.times(Dimension.VOLUME).over(Dimension.STANDARD_VOLUME), nominal.size);
        return Stream.of("cfm", "cfh", "L", "mL", "m3", "ft3")
                .flatMap(volume -> Stream.of("", "/min", "/h", "/s", "/d").map(time -> parse(volume + time)))
                .filter(actual::equals)
                .findFirst()
                .orElseGet(() -> parse("(" + nominal.symbol + ")·m3/Nm3"));
    }

    /** This unit of pressure, counted from another reference. It relabels and converts nothing. */
    public Unit inMode(Mode newMode) {
        if (!dimension.equals(Dimension.PRESSURE)) {
            throw MESSAGES.badInput("unit.modeOfPressureOnly", label());
        }
        String suffix = switch (newMode) {
            case UNSTATED -> "";
            case GAUGE -> "(g)";
            case ABSOLUTE -> "(a)";
            case DIFFERENTIAL -> "(d)";
        };
        return newMode == mode ? this : new Unit(difference().symbol + suffix, dimension, size, zero, newMode);
    }

    /** The product. Offsets and modes drop out, so °C in a compound unit is a difference. */
    public Unit times(Unit other) {
        if (symbol.isEmpty() || other.symbol.isEmpty()) {
            return (symbol.isEmpty() ? other : this).difference();
        }
        String first = symbol.contains("/") ? grouped() : symbol;
        return compound(first + "·" + other.symbol, dimension.times(other.dimension), size.times(other.size), other);
    }

    /** The quotient; see {@link #times}. */
    public Unit over(Unit other) {
        if (other.symbol.isEmpty()) {
            return difference();
        }
        return compound(
                (symbol.isEmpty() ? "1" : symbol) + "/" + other.grouped(),
                dimension.over(other.dimension),
                size.over(other.size),
                other);
    }

    /** A whole power; see {@link #times}. */
    public Unit power(int exponent) {
        if (exponent == 1 || symbol.isEmpty()) {
            return difference();
        }
        Optional<Dimension> raised = Math.abs(exponent) > 24 ? Optional.empty() : dimension.power(exponent);
        return compound(grouped() + "^" + exponent, raised.orElseThrow(this::outOfRange), size.power(exponent), this);
    }

    private Unit compound(String text, Dimension product, Ratio productSize, Unit other) {
        if (productSize.isExtreme()) {
            throw outOfRange();
        }
        boolean degrees = (countsDegrees() || other.countsDegrees()) && product.exponentOf(Dimension.TEMPERATURE) != 0;
        return new Unit(text, product, productSize, BigDecimal.ZERO, degrees ? Mode.DIFFERENTIAL : Mode.UNSTATED);
    }

    private boolean countsDegrees() {
        return hasOffset() || mode == Mode.DIFFERENTIAL && !dimension.equals(Dimension.PRESSURE);
    }

    private BadInputException outOfRange() {
        return MESSAGES.badInput("unit.outOfRange", label());
    }

    private String grouped() {
        return symbol.chars().anyMatch(c -> "/·*^ ".indexOf(c) >= 0) ? "(" + symbol + ")" : symbol;
    }

    public boolean isConvertibleTo(Unit target) {
        return dimension.equals(target.dimension) && mode.agreesWith(target.mode);
    }

    /**
     * The step from this unit to another. If either is a temperature difference, the value is one and no offset applies.
     *
     * @throws BadInputException if dimensions or pressure modes differ
     */
    public Conversion to(Unit target) {
        requireConvertible(target);
        if (size.sameAs(target.size) && zero.equals(target.zero)) {
            return Conversion.IDENTITY;
        }
        Ratio factor = size.over(target.size);
        double shift = shifts(target) ? shift(factor, target).doubleValue() : 0;
        return factor.isSmall()
                ? new Conversion(
                        factor.numerator().doubleValue(), factor.denominator().doubleValue(), shift)
                : new Conversion(factor.decimal().doubleValue(), 1, shift);
    }

    /** Converts a value; see {@link #to}. */
    public double convert(double value, Unit target) {
        return to(target).apply(value);
    }

    /**
     * Converts a reading. Where the factor is a decimal the result is exact and keeps the reading's digits (0.2500 kPa is
     * 250.0 Pa); otherwise it has 15 significant digits.
     */
    public BigDecimal convert(BigDecimal value, Unit target) {
        requireConvertible(target);
        Ratio factor = size.over(target.size);
        BigDecimal decimal = factor.decimal();
        BigDecimal result = value.multiply(decimal);
        if (shifts(target) && !zero.equals(target.zero)) {
            result = result.add(shift(factor, target));
        }
        if (!Ratio.of(decimal).sameAs(factor)) {
            result = hasOffset() ? Rounding.halfEven(result, 12) : result;
            result = result.round(INEXACT).stripTrailingZeros();
        }
        return result.scale() < 0 ? result.setScale(0) : result;
    }

    private boolean shifts(Unit target) {
        return (hasOffset() || target.hasOffset()) && mode != Mode.DIFFERENTIAL && target.mode != Mode.DIFFERENTIAL;
    }

    private BigDecimal shift(Ratio factor, Unit target) {
        return zero.multiply(factor.decimal()).subtract(target.zero).stripTrailingZeros();
    }

    private void requireConvertible(Unit target) {
        if (!isConvertibleTo(target)) {
            String key = dimension.equals(target.dimension)
                    ? "convert.mode"
                    : dimension.differsByReferenceConditions(target.dimension) ? "convert.flow" : "convert.dimension";
            throw MESSAGES.badInput(key, label(), target.label());
        }
    }

    /** The unit that a Δ before this one's symbol stands for. */
    Unit interval() {
        return new Unit("Δ" + symbol, dimension, size, BigDecimal.ZERO, Mode.DIFFERENTIAL);
    }

    Unit named(String name) {
        return new Unit(name, dimension, size, zero, mode);
    }

    Unit scaled(Ratio factor) {
        return new Unit(symbol, dimension, size.times(factor), zero, mode);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unit unit
                && dimension.equals(unit.dimension)
                && size.sameAs(unit.size)
                && zero.equals(unit.zero)
                && mode == unit.mode;
    }

    @Override
    public int hashCode() {
        return 31 * dimension.hashCode() + size.numerator().hashCode();
    }

    @Override
    public String toString() {
        return symbol;
    }
}
