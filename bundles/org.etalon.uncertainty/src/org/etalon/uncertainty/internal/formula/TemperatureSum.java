package org.etalon.uncertainty.internal.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNull;
import org.etalon.base.Finding.Severity;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.internal.formula.Sums.Term;
import org.etalon.uncertainty.internal.formula.Temperature.Kind;
import org.etalon.uncertainty.internal.formula.Temperature.Size;

/**
 * Adds degrees as they are written, so that t + δt and t + 273.15 K are both right. What the sum means follows from how
 * many terms of each kind it adds and takes away, and so never from their order.
 */
record TemperatureSum<@NonNull T>(
        Interpreter<T> interpreter, Arithmetic<T> arithmetic, List<Term<T>> terms, Span span) {

    Measure<T> evaluate() {
        List<Term<T>> onScale = having(term -> term.value().unit().hasOffset() && !isScaleZero(term));
        List<Term<T>> absolute = having(term -> term.temperature().isThermodynamic() || isScaleZero(term));
        List<Term<T>> zeros = having(this::isScaleZero);
        if (onScale.isEmpty()) {
            return inKelvins(absolute);
        }
        Unit scale = onScale.getFirst().value().unit();
        if (zeros.size() == 1 && added(onScale) > 0) {
            return converted(scale, zeros.getFirst(), balance(absolute), balance(onScale));
        }
        List<Term<T>> counted = withoutCorrections(onScale, absolute);
        if (absolute.isEmpty()) {
            Temperature temperature = onScale(counted);
            if (!temperature.is(Kind.DIFFERENCE)) {
                having(term -> term.negative() && term.temperature().is(Kind.KELVINS))
                        .forEach(term -> arithmetic.caution(
                                Severity.WARNING,
                                Span.MESSAGES.text(
                                        "caution.correction", term.node().span(), span)));
            }
            return new Measure<>(
                    total(scale), temperature.is(Kind.DIFFERENCE) ? scale.difference() : scale, temperature);
        }
        if (counted.isEmpty()) {
            return inKelvins(absolute);
        }
        int balance = balance(counted);
        if (Math.abs(balance) != counted.size() || balance + balance(absolute) != 0) {
            throw span.error(
                    "degrees.mixed",
                    span,
                    counted.getFirst().node().span(),
                    absolute.getFirst().node().span(),
                    scale);
        }
        T shift = arithmetic.constant(balance * scale.convert(0, Unit.KELVIN));
        return new Measure<>(
                arithmetic.apply(Operation.ADD, total(Unit.KELVIN), shift, span),
                Unit.KELVIN,
                Temperature.of(Kind.DIFFERENCE));
    }

    /** The formula adds the zero of a scale itself, which therefore must not be added a second time. */
    private Measure<T> converted(Unit scale, Term<T> zero, int absolute, int onScale) {
        Unit zeroScale = zero.value().unit().hasOffset() ? zero.value().unit() : Temperature.CELSIUS;
        T kelvins = total(Unit.KELVIN);
        if (!zeroScale.equals(scale)) {
            if (onScale < having(term -> term.value().unit().equals(scale)).size()) {
                throw span.error("degrees.either", span, scale);
            }
            kelvins = arithmetic.apply(
                    Operation.ADD,
                    kelvins,
                    arithmetic.constant(scale.convert(0, Unit.KELVIN) - zeroScale.convert(0, Unit.KELVIN)),
                    span);
        }
        return new Measure<>(kelvins, Unit.KELVIN, Temperature.of(absolute == 0 ? Kind.DIFFERENCE : Kind.CONVERTED));
    }

    private Measure<T> inKelvins(List<Term<T>> absolute) {
        List<Term<T>> unclear = having(term -> term.temperature().is(Kind.KELVINS));
        Kind kind;
        if (balance(absolute) + balance(unclear) == 0 && (absolute.isEmpty() || unclear.isEmpty())) {
            kind = Kind.DIFFERENCE;
        } else if (balance(absolute) == 0) {
            kind = absolute.isEmpty() ? Kind.KELVINS : Kind.DIFFERENCE;
        } else {
            kind = absolute.stream().anyMatch(term -> term.temperature().is(Kind.CONVERTED))
                    ? Kind.CONVERTED
                    : Kind.THERMODYNAMIC;
        }
        Unit first = terms.getFirst().value().unit();
        Unit unit = terms.stream().allMatch(term -> term.value().unit().equals(first)) && !first.hasOffset()
                ? first
                : Unit.KELVIN;
        return new Measure<>(total(unit), unit, Temperature.of(kind));
    }

    /** A named 0 °C that is added to another temperature is a correction, such as a budget has many of. */
    private List<Term<T>> withoutCorrections(List<Term<T>> onScale, List<Term<T>> absolute) {
        List<Term<T>> others = new ArrayList<>(onScale);
        others.removeIf(term -> !term.isLiteral() && term.temperature().size() == Size.ZERO);
        boolean anotherTemperature =
                added(absolute) > 0 || others.stream().anyMatch(term -> !term.negative() && !term.isLiteral());
        // A 0 °C that is taken away may be the ice point, unless the sum is a difference without it.
        boolean takesZeroAway = onScale.size() - added(onScale) > others.size() - added(others);
        boolean difference = balance(others) + balance(absolute) == 0;
        return anotherTemperature && (!takesZeroAway || difference) ? others : onScale;
    }

    private Temperature onScale(List<Term<T>> onScale) {
        long added = added(onScale);
        if (added == 0 || balance(onScale) == 0) {
            return Temperature.of(Kind.DIFFERENCE);
        }
        if (added < onScale.size()) {
            boolean fromReference = onScale.stream()
                    .anyMatch(term -> term.negative()
                            && term.isLiteral()
                            && !term.temperature().isSmall());
            return Temperature.of(fromReference ? Kind.DIFFERENCE : Kind.EITHER);
        }
        if (onScale.size() == 1) {
            Temperature only = onScale.getFirst().temperature();
            return Temperature.of(only.kind());
        }
        List<Term<T>> sizeable =
                onScale.stream().filter(term -> !term.temperature().isSmall()).toList();
        Kind kind = Kind.ON_SCALE;
        if (onScale.stream().anyMatch(term -> term.temperature().is(Kind.EITHER))) {
            kind = Kind.EITHER;
        } else if (sizeable.stream().anyMatch(Term::isLiteral)
                && (sizeable.size() > 1
                        || onScale.stream().anyMatch(term -> term.temperature().isSmall() && !term.isLiteral()))) {
            kind = Kind.SHIFTED;
        } else if (sizeable.stream()
                        .filter(term -> term.node() instanceof Node.Name)
                        .count()
                > 1) {
            kind = Kind.TOTAL;
        }
        return new Temperature(
                kind,
                onScale.stream()
                        .map(term -> term.temperature().size())
                        .max(Comparator.naturalOrder())
                        .orElseThrow());
    }

    /** The terms as numbers of degrees of a unit's size. */
    private T total(Unit unit) {
        return Sums.total(interpreter, arithmetic, terms, unit, span);
    }

    private boolean isScaleZero(Term<T> term) {
        return !term.negative() && term.temperature().size() == Size.SCALE_ZERO && isConstantOrKelvins(term);
    }

    /** A named 273.15 °C is the scale's zero only where nothing else could be: beside a temperature of some size. */
    private boolean isConstantOrKelvins(Term<T> term) {
        return term.isLiteral()
                || !term.value().unit().hasOffset()
                || terms.size() == 2
                        && terms.stream()
                                .noneMatch(each ->
                                        each.negative() || each.temperature().isSmall());
    }

    private List<Term<T>> having(Predicate<Term<T>> test) {
        return terms.stream().filter(test).toList();
    }

    private long added(List<Term<T>> some) {
        return some.stream().filter(term -> !term.negative()).count();
    }

    /** How many more of the terms are added than are taken away. */
    private int balance(List<Term<T>> some) {
        return (int) (2 * added(some) - some.size());
    }
}
