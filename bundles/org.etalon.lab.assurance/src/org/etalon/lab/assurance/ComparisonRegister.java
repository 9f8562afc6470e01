package org.etalon.lab.assurance;

import static org.etalon.lab.assurance.CheckRegister.MESSAGES;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.etalon.lab.assurance.model.AssurancePackage;
import org.etalon.lab.assurance.model.Comparison;
import org.etalon.lab.data.Keys;
import org.etalon.lab.register.DocumentCategory;
import org.etalon.lab.register.Lab;
import org.etalon.quantity.Unit;

/** The laboratory's results in comparisons and proficiency tests, by their names. */
public final class ComparisonRegister {
    private static final DocumentCategory<Comparison> COMPARISONS =
            new DocumentCategory<>("comparison", Comparison.class, true, List.of(AssurancePackage.eINSTANCE));

    private final Lab lab;

    public ComparisonRegister(Lab lab) {
        this.lab = lab;
    }

    /** E<sub>n</sub> = (x − X) / √(U²(x) + U²(X)), for a reference value that is independent of the laboratory's. */
    public static double normalizedError(Comparison comparison) {
        return comparison.getValue().subtract(comparison.getReference()).doubleValue()
                / Math.hypot(
                        comparison.getUncertainty().doubleValue(),
                        comparison.getReferenceUncertainty().doubleValue());
    }

    /** Whether |E<sub>n</sub>| ≤ 1, decided in decimal. */
    public static boolean isSatisfactory(Comparison comparison) {
        BigDecimal allowed = comparison
                .getUncertainty()
                .pow(2)
                .add(comparison.getReferenceUncertainty().pow(2));
        return comparison.getValue().subtract(comparison.getReference()).pow(2).compareTo(allowed) <= 0;
    }

    /** The latest first. */
    public List<Comparison> all() {
        return lab.documents(COMPARISONS).all("").values().stream()
                .sorted(Comparator.comparing(Comparison::getDate).reversed())
                .toList();
    }

    public Optional<Comparison> find(String name) {
        return lab.documents(COMPARISONS).find(name.strip());
    }

    /** Adds a result, or replaces the one of its name. Without a date it is today's. */
    public void put(Comparison comparison) {
        String name = Keys.text(comparison.getName());
        if (name.isEmpty()
                || Stream.of(
                                comparison.getValue(),
                                comparison.getUncertainty(),
                                comparison.getReference(),
                                comparison.getReferenceUncertainty())
                        .anyMatch(Objects::isNull)) {
            throw MESSAGES.badInput("comparison.incomplete");
        }
        if (comparison.getUncertainty().signum() <= 0
                || comparison.getReferenceUncertainty().signum() < 0) {
            throw MESSAGES.badInput("comparison.uncertainty");
        }
        Unit.parse(comparison.getUnit());
        comparison.setName(name);
        comparison.setDate(Objects.requireNonNullElse(comparison.getDate(), lab.today()));
        if (comparison.getDate().isAfter(lab.today())) {
            throw MESSAGES.badInput("future", comparison.getDate());
        }
        lab.documents(COMPARISONS).put(name, comparison, "");
    }
}
