package org.etalon.uncertainty.internal.formula;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNull;
import org.etalon.base.Finding.Severity;
import org.etalon.quantity.Dimension;
import org.etalon.quantity.Mode;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.internal.formula.Degrees.Place;
import org.etalon.uncertainty.internal.formula.Node.Operand;

/** Adds and subtracts, minding what pressures and temperatures are counted from. */
record Sums<@NonNull T>(Interpreter<T> interpreter, Arithmetic<T> arithmetic) {

    /** @param inverse whether its value is to be subtracted */
    record Term<@NonNull T>(Node node, boolean inverse, Measure<T> value) {

        /** Whether it is taken away, by its operator or by a sign of its own: −a + b is b − a. */
        boolean negative() {
            return inverse != hasMinusSign(node);
        }

        boolean isLiteral() {
            return unsigned(node) instanceof Node.Literal;
        }

        Temperature temperature() {
            return value.temperature();
        }
    }

    private static final double ICE_POINT = 273.15;

    Measure<T> evaluate(Node.Sum sum) {
        List<Term<T>> terms = terms(sum);
        if (terms.isEmpty()) {
            return new Measure<>(arithmetic.constant(0), Unit.ONE);
        }
        if (terms.stream()
                .anyMatch(term ->
                        term.value.unit().hasOffset() || term.temperature().isThermodynamic())) {
            terms = terms.stream().map(this::withIcePointInKelvins).toList();
        }
        Term<T> first = terms.getFirst();
        Unit unit = first.value.unit();
        for (Term<T> term : terms) {
            if (!term.value.unit().dimension().equals(unit.dimension())) {
                throw Interpreter.mismatch(first.node, unit, term.node, term.value.unit());
            }
        }
        if (unit.dimension().equals(Dimension.TEMPERATURE)) {
            return new TemperatureSum<>(interpreter, arithmetic, terms, sum.span()).evaluate();
        }
        T total = total(interpreter, arithmetic, terms, unit, sum.span());
        return new Measure<>(total, unit.dimension().equals(Dimension.PRESSURE) ? unit.inMode(mode(terms)) : unit);
    }

    /** A gauge pressure that is wanted as absolute: right if a barometer, whose unit names no mode, was added to it. */
    Measure<T> withAtmosphere(Node.Sum sum, Measure<T> gauge) {
        List<Span> barometers = terms(sum).stream()
                .filter(term -> !term.negative() && term.value.unit().mode() == Mode.UNSTATED)
                .map(term -> term.node.span())
                .toList();
        if (barometers.size() != 1) {
            return gauge;
        }
        arithmetic.caution(Severity.WARNING, Span.MESSAGES.text("caution.atmosphere", barometers.getFirst()));
        return new Measure<>(gauge.number(), gauge.unit().inMode(Mode.ABSOLUTE));
    }

    /** The terms, without bare zeros. */
    private List<Term<T>> terms(Node.Sum sum) {
        List<Term<T>> terms = new ArrayList<>();
        Place place = isIncrement(sum) ? Place.INCREMENT : Place.TERM;
        boolean perKelvin = false;
        boolean thermodynamic = false;
        for (Operand term : sum.terms()) {
            if (Interpreter.isProduct(term.node())) {
                Products<T> product = interpreter.product(term.node(), place);
                Measure<T> value = product.evaluate();
                boolean pure = value.unit().dimension().isNone();
                perKelvin |= pure && product.hasCelsiusPerKelvin();
                thermodynamic |= pure && product.hasCelsiusAsThermodynamic();
                terms.add(new Term<>(term.node(), term.inverse(), value));
            } else {
                terms.add(new Term<>(term.node(), term.inverse(), interpreter.evaluate(term.node())));
            }
        }
        // B·T + D / T is written for kelvins, and B·t alone for °C.
        if (perKelvin && thermodynamic) {
            throw sum.span().error("degrees.twoWays", sum.span());
        }
        terms.removeIf(term -> term.value.bareZero());
        return terms;
    }

    private static boolean isIncrement(Node.Sum sum) {
        return sum.terms().size() == 2
                && sum.terms().stream().noneMatch(term -> term.inverse() || hasMinusSign(term.node()))
                && sum.terms().stream()
                        .anyMatch(term -> term.node() instanceof Node.Literal one
                                && one.value() == 1
                                && one.unit().equals(Unit.ONE));
    }

    /** Beside a temperature, 273.15 needs no unit. */
    private Term<T> withIcePointInKelvins(Term<T> term) {
        return unsigned(term.node) instanceof Node.Literal literal
                        && literal.value() == ICE_POINT
                        && literal.unit().equals(Unit.ONE)
                ? new Term<>(
                        term.node,
                        term.inverse,
                        new Measure<>(term.value.number(), Unit.KELVIN, Temperature.of(Unit.KELVIN, ICE_POINT)))
                : term;
    }

    /** The sum in a unit, to which the terms are converted by size alone. */
    static <@NonNull T> T total(
            Interpreter<T> interpreter, Arithmetic<T> arithmetic, List<Term<T>> terms, Unit unit, Span span) {
        T total = arithmetic.constant(0);
        for (Term<T> term : terms) {
            T number = term.value.unit().equals(unit)
                    ? term.value.number()
                    : interpreter.convert(
                            new Measure<>(term.value.number(), term.value.unit().difference()),
                            unit.difference(),
                            span);
            total = term == terms.getFirst() && !term.inverse
                    ? number
                    : arithmetic.apply(term.inverse ? Operation.SUBTRACT : Operation.ADD, total, number, span);
        }
        return total;
    }

    private static boolean hasMinusSign(Node node) {
        if (node instanceof Node.Product product) {
            return product.factors().stream()
                                    .filter(each -> hasMinusSign(each.node()))
                                    .count()
                            % 2
                    == 1;
        }
        return node instanceof Node.Call call
                && call.operation() == Operation.NEGATE
                && !hasMinusSign(call.arguments().getFirst());
    }

    private static Node unsigned(Node node) {
        return node instanceof Node.Call call && call.operation() == Operation.NEGATE
                ? unsigned(call.arguments().getFirst())
                : node;
    }

    /** Gauge plus absolute is absolute, and like minus like is free of either; gauge minus absolute is a mistake. */
    private Mode mode(List<Term<T>> terms) {
        int gauge = 0;
        int absolute = 0;
        int lastGauge = 0;
        int lastAbsolute = 0;
        for (int i = 0; i < terms.size(); i++) {
            int sign = terms.get(i).negative() ? -1 : 1;
            if (terms.get(i).value.unit().mode() == Mode.GAUGE) {
                gauge += sign;
                lastGauge = i;
            } else if (terms.get(i).value.unit().mode() == Mode.ABSOLUTE) {
                absolute += sign;
                lastAbsolute = i;
            }
        }
        if (gauge * absolute < 0) {
            int first = Math.min(lastGauge, lastAbsolute);
            int second = Math.max(lastGauge, lastAbsolute);
            throw Interpreter.mismatch(
                    terms.get(first).node(),
                    terms.get(first).value.unit(),
                    terms.get(second).node(),
                    terms.get(second).value.unit());
        }
        if (absolute != 0 || gauge != 0) {
            return absolute != 0 ? Mode.ABSOLUTE : Mode.GAUGE;
        }
        boolean differential = terms.stream().allMatch(term -> term.value.unit().mode() == Mode.DIFFERENTIAL);
        return differential ? Mode.DIFFERENTIAL : Mode.UNSTATED;
    }
}
