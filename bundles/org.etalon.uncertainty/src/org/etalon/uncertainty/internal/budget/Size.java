package org.etalon.uncertainty.internal.budget;

import static org.etalon.uncertainty.internal.budget.Findings.MESSAGES;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.quantity.HalfWidth;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;

/** The size of a type B component as it is written: {@code 0.05}, {@code 3 Pa}, {@code 1 %} or a sum of such. */
record Size(List<HalfWidth.Term> terms) {

    private static final Set<String> FRACTIONS = Set.of("‰", "ppm", "ppb");
    private static final int CACHED = 10_000;
    private static final Map<String, Size> CACHE = new ConcurrentHashMap<>();

    static Size parse(@Nullable String text) {
        if (text == null || text.isBlank()) {
            throw MESSAGES.badInput("size.missing");
        }
        if (CACHE.size() > CACHED) {
            CACHE.clear();
        }
        return CACHE.computeIfAbsent(text, key -> {
            List<HalfWidth.Term> terms = HalfWidth.parse(text).terms();
            if (terms.stream().anyMatch(term -> term.amount().value().signum() < 0)) {
                throw MESSAGES.badInput("size.negative", text);
            }
            return new Size(terms);
        });
    }

    /** The first number that is written. */
    double number() {
        return terms.getFirst().amount().value().doubleValue();
    }

    /** Whether all of the size is a share of the value. */
    boolean isRelative(Unit inputUnit) {
        return terms.stream()
                .allMatch(
                        term -> term.whole().isEmpty() && isShare(term.amount().unit(), inputUnit));
    }

    /** The size in the unit of an input that has the given value. */
    double in(Unit inputUnit, double value) {
        double sum = 0;
        for (HalfWidth.Term term : terms) {
            Quantity amount = term.amount();
            if (term.whole().isPresent() || isShare(amount.unit(), inputUnit)) {
                double whole = term.whole().map(of -> difference(of, inputUnit)).orElse(value);
                sum += amount.unit().convert(amount.value().doubleValue() * Math.abs(whole), Unit.ONE);
            } else {
                sum += difference(amount, inputUnit);
            }
        }
        return sum;
    }

    /** % is always a share of the value. So is ppm, unless the input itself is counted in parts of something. */
    private static boolean isShare(Unit unit, Unit inputUnit) {
        return unit.symbol().equals("%")
                || FRACTIONS.contains(unit.symbol())
                        && !(FRACTIONS.contains(inputUnit.symbol()) || inputUnit.equals(Unit.PERCENT));
    }

    private static double difference(Quantity quantity, Unit inputUnit) {
        double number = quantity.value().doubleValue();
        return quantity.unit().symbol().isEmpty()
                ? number
                : number
                        * quantity.unit()
                                .difference()
                                .to(inputUnit.difference())
                                .factor();
    }
}
