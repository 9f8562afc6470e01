package org.etalon.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.LargestOf;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Stroke;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected figures are appendix C of 液态红油式差压计校准规范, recomputed, or are worked out in place. */
class RedOilTest {

    private final Example gauge = new Example("red-oil");

    @ParameterizedTest
    @CsvSource({
        "10, 0.171, 1.244, 1.3", "40, 0.198, 1.244, 1.3", "50, 0.161, 2.582, 2.6",
        "100, 0.333, 4.761, 4.8", "200, 0.843, 4.761, 4.8", "400, 0.667, 4.761, 4.8"
    })
    void reproducesAppendixC(String point, double repeatability, double expanded, String printed) {
        assertThat(gauge.uncertainty("pressure", point).expanded()).isCloseTo(expanded, within(5e-4));
        assertThat(gauge.uncertainty("pressure", point).reported()).isEqualTo(printed);

        // With the other components gone, what remains is the repeatability of the mean.
        Budget budget = gauge.record.getProcedure().getBudgets().getFirst();
        ((LargestOf) budget.getInputs().getFirst().getComponents().getFirst())
                .getComponents()
                .removeLast();
        budget.getInputs().getLast().getComponents().clear();
        assertThat(gauge.uncertainty("pressure", point).standard()).isCloseTo(repeatability, within(5e-4));
    }

    @Test
    void countsRepeatabilityAloneWhereItIsTheLarger() {
        gauge.read("pressure", "10 10.0 8.0 up", "10 10.0 12.0 down");

        // s is 2√2 Pa, and the mean of two has 2 Pa; the standard adds 1 Pa, rectangular.
        assertThat(gauge.uncertainty("pressure", "10").standard()).isCloseTo(Math.sqrt(4 + 1.0 / 3), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"0, 3.2", "40, 3.2", "50, 10", "100, 18.3", "600, 18.3"})
    void limitsEachSegment(String point, double limit) {
        assertThat(gauge.tolerance("pressure", point, "error").limit()).isCloseTo(limit, within(1e-12));
        assertThat(gauge.tolerance("pressure", point, "hysteresis").limit()).isCloseTo(limit, within(1e-12));
    }

    @Test
    void letsTheSetPointPickTheSegment() {
        gauge.read("pressure", "50 49.9 54 up", "50 49.9 54 down");

        assertThat(gauge.tolerance("pressure", "50", "error").limit()).isEqualTo(10.0);
        assertThat(gauge.figure("pressure", "50", "error").exceedsLimit()).isFalse();
    }

    @Test
    void takesTheFailingPointForTheItemThoughAnotherIsLarger() {
        gauge.read("pressure", "10 10.0 14.0 up", "10 10.0 14.0 down");

        Figure item = gauge.figure("pressure", "", "error");
        assertThat(item.value()).isCloseTo(4.0, within(1e-12));
        assertThat(item.exceedsLimit()).isTrue();
    }

    @Test
    void averagesEachStrokeButTakesHysteresisWithinACycle() {
        gauge.read("pressure", "200 200 196 up", "200 200 204 down", "200 200 204 up", "200 200 200 down");

        assertThat(gauge.figure("pressure", "200", "error", Stroke.UP).value()).isZero();
        assertThat(gauge.figure("pressure", "200", "error").value()).isEqualTo(2);
        assertThat(gauge.figure("pressure", "200", "hysteresis").value()).isEqualTo(8);
    }

    @Test
    void neverPairsStrokesOfDifferentCycles() {
        gauge.read("pressure", "200 - - up", "200 200 180 down", "200 200 204 up", "200 200 200 down");

        assertThat(gauge.figure("pressure", "200", "hysteresis").value()).isEqualTo(4);
    }

    @Test
    void requiresBothChangesOfDivision() {
        assertThat(gauge.drop("pressure", "50").deviations())
                .containsExactly("Pressure: no readings at 50 Pa, where the scale division changes");
    }

    @Test
    void judgesTheLeakTestByItsIndications() {
        gauge.record.getChecks().getLast().setAfter(new BigDecimal("584"));

        CheckEvaluation leak = gauge.evaluate().checks().getLast();
        assertThat(leak.outcome()).isEqualTo(org.etalon.model.calibration.Outcome.UNSATISFACTORY);
        assertThat(leak.change()).isEqualByComparingTo("-4");
    }

    @Test
    void plansPointsOnTheScalesMarks() {
        gauge.record.getMeasurements().clear();

        Plan plan = Plan.of(gauge.record, gauge.item("pressure"), Phase.AS_FOUND);

        assertThat(plan.points()).hasToString("[0, 50, 100, 160, 300, 440, 600]");
        assertThat(plan.slots()).hasSize(14);
        assertThat(plan.slots().get(7)).isEqualTo(new Plan.Slot(new BigDecimal("600"), Stroke.DOWN, 0));
    }
}
