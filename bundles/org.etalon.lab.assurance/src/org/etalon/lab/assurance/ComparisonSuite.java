package org.etalon.lab.assurance;

import static org.etalon.lab.assurance.CheckRegister.MESSAGES;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.etalon.base.Text;
import org.etalon.lab.assurance.model.AssuranceFactory;
import org.etalon.validation.Basis;
import org.etalon.validation.Comparison;
import org.etalon.validation.ValidationCase;
import org.etalon.validation.ValidationSuite;

/** E<sub>n</sub> against a reference value of 500.00 ± 0.03, with U = 0.04, so that the divisor is exactly 0.05. */
public final class ComparisonSuite implements ValidationSuite {

    @Override
    public Text title() {
        return MESSAGES.text("validation.suite");
    }

    @Override
    public List<ValidationCase> cases() {
        return List.of(new ValidationCase(
                "comparison-en",
                MESSAGES.text("validation.title"),
                MESSAGES.text("validation.source"),
                () -> Stream.of(of("500.03", 0.6, true), of("500.05", 1, true), of("499.94", -1.2, false))
                        .flatMap(List::stream)
                        .toList()));
    }

    private static List<Comparison> of(String value, double normalizedError, boolean satisfactory) {
        var point = AssuranceFactory.eINSTANCE.createComparison();
        point.setValue(new BigDecimal(value));
        point.setUncertainty(new BigDecimal("0.04"));
        point.setReference(new BigDecimal("500.00"));
        point.setReferenceUncertainty(new BigDecimal("0.03"));
        return List.of(
                Comparison.of(
                        Text.of(value + ": En"),
                        normalizedError,
                        ComparisonRegister.normalizedError(point),
                        1e-12,
                        Basis.EXACT),
                Comparison.of(
                        Text.of(value + ": |En|"),
                        relation(satisfactory),
                        relation(ComparisonRegister.isSatisfactory(point)),
                        Basis.EXACT));
    }

    private static String relation(boolean satisfactory) {
        return satisfactory ? "≤ 1" : "> 1";
    }
}
