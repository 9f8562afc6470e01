package org.etalon.lab.validation;

import java.util.List;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.lab.register.IntervalAdvice;
import org.etalon.validation.Basis;
import org.etalon.validation.Comparison;
import org.etalon.validation.ValidationCase;
import org.etalon.validation.ValidationSuite;

/** The published case of the interval test. */
public final class IntervalSuite implements ValidationSuite {

    private static final Messages MESSAGES = Messages.of(IntervalSuite.class);

    @Override
    public Text title() {
        return MESSAGES.text("interval.suite");
    }

    @Override
    public List<ValidationCase> cases() {
        return List.of(new ValidationCase(
                "interval-a3", MESSAGES.text("interval.title"), MESSAGES.text("interval.source"), () -> {
                    IntervalAdvice advice = new IntervalAdvice(15, 20, 365, 0.95);
                    return List.of(
                            Comparison.of(
                                    MESSAGES.text("interval.days"),
                                    231,
                                    advice.suggestedDays(),
                                    0.5,
                                    Basis.SECOND_HAND),
                            Comparison.of(
                                    MESSAGES.text("interval.confidence"),
                                    0.9949,
                                    advice.rejectionConfidence(),
                                    5e-5,
                                    Basis.SECOND_HAND));
                }));
    }
}
