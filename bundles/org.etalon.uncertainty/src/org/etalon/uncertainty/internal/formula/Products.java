package org.etalon.uncertainty.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Finding.Severity;
import org.etalon.quantity.Dimension;
import org.etalon.quantity.Mode;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.internal.formula.Degrees.Factor;
import org.etalon.uncertainty.internal.formula.Degrees.Meaning;
import org.etalon.uncertainty.internal.formula.Degrees.Place;
import org.etalon.uncertainty.internal.formula.Node.Operand;
import org.etalon.uncertainty.internal.formula.Temperature.Kind;

/** Multiplies, divides and raises to powers. A power by itself is a product of one factor. */
final class Products<@NonNull T> {

    /** A factor, evaluated but not yet raised to its power, since {@link Degrees} must first say what it means. */
    private record Part<@NonNull T>(
            Node node, boolean inverse, Measure<T> base, Node.@Nullable Call power, T exponent) {}

    private final Interpreter<T> interpreter;
    private final Arithmetic<T> arithmetic;
    private final Span span;
    private final List<Part<T>> parts = new ArrayList<>();
    private final Degrees degrees;
    private boolean negative;

    Products(Interpreter<T> interpreter, Arithmetic<T> arithmetic, Node product, Place place) {
        this.interpreter = interpreter;
        this.arithmetic = arithmetic;
        span = product.span();
        if (product instanceof Node.Product several) {
            for (Operand factor : several.factors()) {
                add(factor.node(), factor.inverse());
            }
        } else {
            add(product, false);
        }
        degrees = new Degrees(parts.stream().map(this::describe).toList(), place);
    }

    /** Whether a temperature in °C is one of its factors and is multiplied by a coefficient per kelvin. */
    boolean hasCelsiusPerKelvin() {
        return degrees.factors().stream()
                .anyMatch(factor -> factor.unit().hasOffset() && degrees.restsOnKelvinCoefficient(factor));
    }

    /** Whether a temperature in °C is one of its factors and is counted from absolute zero. */
    boolean hasCelsiusAsThermodynamic() {
        return degrees.factors().stream()
                .anyMatch(factor -> factor.unit().hasOffset() && degrees.of(factor) == Meaning.THERMODYNAMIC);
    }

    /** The sign is set aside: −t / T is not a temperature of −t divided by T. */
    private void add(Node node, boolean inverse) {
        if (node instanceof Node.Call call && call.operation() == Operation.NEGATE) {
            negative = !negative;
            add(call.arguments().getFirst(), inverse);
        } else if (node instanceof Node.Call call && call.operation() == Operation.POWER) {
            Node base = call.arguments().getFirst();
            Measure<T> value = interpreter.evaluate(base);
            parts.add(new Part<>(
                    base,
                    inverse,
                    value,
                    call,
                    interpreter.exponent(call.arguments().getLast())));
        } else {
            parts.add(new Part<>(node, inverse, interpreter.evaluate(node), null, arithmetic.constant(1)));
        }
    }

    private Factor describe(Part<T> part) {
        double exponent = arithmetic.known(part.exponent).orElse(Double.NaN) * (part.inverse ? -1 : 1);
        Unit unit = part.base.unit();
        boolean plain = unit.dimension().isNone() && (part.power == null || part.node instanceof Node.Literal);
        return new Factor(part.node, unit, part.base.temperature(), exponent, plain);
    }

    Measure<T> evaluate() {
        List<Measure<T>> values = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            values.add(raised(parts.get(i), meant(i)));
        }
        int sole = soleUnit(values);
        Measure<T> total = values.getFirst();
        for (int i = 0; i < parts.size(); i++) {
            Part<T> part = parts.get(i);
            Measure<T> value = i == sole ? values.get(i) : interpreter.simplified(values.get(i), span);
            if (value.unit().mode() == Mode.GAUGE && isGasLaw(values, part.inverse)) {
                arithmetic.caution(Severity.WARNING, Span.MESSAGES.text("caution.gauge", part.node.span(), span));
            }
            total = i == 0 ? value : combine(total, value, part.inverse);
        }
        T number = negative ? arithmetic.apply(Operation.NEGATE, total.number(), total.number(), span) : total.number();
        if (sole < 0) {
            return interpreter.simplified(new Measure<>(number, total.unit(), temperature(total, values)), span);
        }
        return new Measure<>(number, values.get(sole).unit(), temperature(values.get(sole), values));
    }

    /** The factor, counted from absolute zero if that is how it is meant. */
    private Measure<T> meant(int index) {
        Part<T> part = parts.get(index);
        Factor factor = degrees.factors().get(index);
        if (degrees.isDoubtful(factor)) {
            throw span.error("degrees.kelvins", span, part.node.span());
        }
        if (!factor.unit().hasOffset()) {
            return part.base;
        }
        Meaning meaning = degrees.of(factor);
        if (meaning == Meaning.NUMBER_ON_SCALE) {
            return part.base;
        }
        int averaged = averaged(part);
        if (meaning == Meaning.EITHER && averaged == 1) {
            throw span.error("degrees.factor", span, part.node.span(), factor.unit());
        }
        if (averaged == 1) {
            return interpreter.thermodynamic(part.base, part.node.span());
        }
        T count = arithmetic.constant(averaged);
        T mean = arithmetic.apply(Operation.DIVIDE, part.base.number(), count, span);
        Measure<T> kelvins = interpreter.thermodynamic(new Measure<>(mean, factor.unit()), part.node.span());
        return kelvins.with(arithmetic.apply(Operation.MULTIPLY, kelvins.number(), count, span));
    }

    /** How many temperatures a factor is the mean of, as t₁ + t₂ is beside a divisor of 2; otherwise 1. */
    private int averaged(Part<T> part) {
        if (part.node instanceof Node.Sum sum && sum.terms().stream().noneMatch(Operand::inverse)) {
            int count = sum.terms().size();
            for (Part<T> other : parts) {
                if (other.node instanceof Node.Literal literal
                        && literal.value() == (other.inverse == part.inverse ? 1.0 / count : count)) {
                    return count;
                }
            }
        }
        return 1;
    }

    private Measure<T> raised(Part<T> part, Measure<T> base) {
        Node.Call call = part.power;
        if (call == null) {
            return base;
        }
        Unit from = Unit.ONE;
        Unit to = Unit.ONE;
        if (!base.unit().dimension().isNone()) {
            OptionalDouble known = arithmetic.known(part.exponent);
            if (known.isEmpty()) {
                throw call.span()
                        .error("unit.exponent", part.node.span(), base.unit().label());
            }
            double power = known.getAsDouble();
            boolean whole = power == Math.rint(power) && Math.abs(power) <= 8;
            from = whole ? base.unit() : Unit.coherent(base.unit().dimension());
            to = whole ? base.unit().power((int) power) : Interpreter.raised(base.unit(), power, call.span());
        }
        T number = interpreter.convert(new Measure<>(base.number(), base.unit().difference()), from, call.span());
        return new Measure<>(arithmetic.apply(Operation.POWER, number, part.exponent, call.span()), to);
    }

    /** The index of the one factor whose unit, mode and all, the product keeps because the rest are numbers; or -1. */
    private int soleUnit(List<Measure<T>> values) {
        boolean dimensioned =
                values.stream().anyMatch(value -> !value.unit().dimension().isNone());
        int sole = -1;
        for (int i = 0; i < values.size(); i++) {
            Unit unit = values.get(i).unit();
            if (dimensioned ? !unit.dimension().isNone() : !unit.equals(Unit.ONE)) {
                if (sole >= 0 || parts.get(i).inverse) {
                    return -1;
                }
                sole = i;
            }
        }
        return sole;
    }

    /** A product that is a temperature is of the kind of its factors; a mean of temperatures is a temperature. */
    private Temperature temperature(Measure<T> product, List<Measure<T>> values) {
        Temperature byUnit = Temperature.of(product.unit());
        if (product.temperature().is(Kind.EITHER)) {
            return product.temperature();
        }
        if (!byUnit.is(Kind.KELVINS)) {
            return byUnit;
        }
        if (values.stream().anyMatch(value -> value.temperature().is(Kind.DIFFERENCE))) {
            return Temperature.of(Kind.DIFFERENCE);
        }
        return values.stream().anyMatch(value -> value.temperature().isThermodynamic())
                ? Temperature.of(Kind.THERMODYNAMIC)
                : byUnit;
    }

    /** Beside a temperature or an absolute pressure, and no temperature coefficient, a pressure is in a gas law. */
    private boolean isGasLaw(List<Measure<T>> values, boolean inverse) {
        return values.stream()
                        .map(Measure::unit)
                        .anyMatch(unit ->
                                unit.mode() == Mode.ABSOLUTE || unit.dimension().exponentOf(Dimension.TEMPERATURE) != 0)
                && parts.stream().noneMatch(part -> part.inverse == inverse && Degrees.isCoefficient(part.base.unit()));
    }

    private Measure<T> combine(Measure<T> a, Measure<T> b, boolean divide) {
        return new Measure<>(
                arithmetic.apply(divide ? Operation.DIVIDE : Operation.MULTIPLY, a.number(), b.number(), span),
                divide ? a.unit().over(b.unit()) : a.unit().times(b.unit()));
    }
}
