package org.etalon.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.etalon.model.calibration.Stroke;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Six series with remounting, by the formulas of DKD-R 6-1. Example data; the figures were calculated apart from Etalon. */
class SeriesTest {

    private static final List<String> SERIES = List.of(
            "0 0.0000, 2.5 2.5008, 5 5.0012, 7.5 7.5014, 10 10.0012",
            "10 10.0014, 7.5 7.5020, 5 5.0022, 2.5 2.5016, 0 0.0004",
            "0 0.0002, 2.5 2.5011, 5 5.0016, 7.5 7.5015, 10 10.0015",
            "10 10.0016, 7.5 7.5024, 5 5.0025, 2.5 2.5020, 0 0.0005",
            "0 -0.0001, 2.5 2.5010, 5 5.0016, 7.5 7.5019, 10 10.0018",
            "10 10.0019, 7.5 7.5026, 5 5.0027, 2.5 2.5017, 0 0.0001");

    static Job gauge(String sequence, int series) {
        Job job = Job.of("series", "0..10bar");
        job.setup.set("sequence", sequence).accuracyClass("0.05");
        IntStream.range(0, series).forEach(i -> job.series(i + 1, SERIES.get(i)));
        return job;
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0.000150, 0.0001, 0.0002, 0.000300, 0.000337, 0.000487",
        "2.5, 0.001333, 0.0002, 0.0003, 0.000800, 0.000613, 0.001946",
        "7.5, 0.001933, 0.0002, 0.0007, 0.000733, 0.000987, 0.002921",
        "10, 0.001533, 0.0001, 0.0007, 0.000133, 0.001109, 0.002642"
    })
    void letsResultsAndBudgetsUseEachOther(
            String point,
            double error,
            double repeatability,
            double reproducibility,
            double hysteresis,
            double expanded,
            double span) {
        Job job = gauge("A", 6);

        Map.of(
                        "error",
                        error,
                        "repeatability",
                        repeatability,
                        "reproducibility",
                        reproducibility,
                        "hysteresis",
                        hysteresis,
                        "error-span",
                        span)
                .forEach((quantity, value) -> assertThat(
                                job.figure(point, quantity).value())
                        .as(quantity)
                        .isCloseTo(value, within(5e-7)));
        assertThat(job.uncertainty(point).expanded()).isCloseTo(expanded, within(5e-7));
        assertThat(job.figure("", "zero-deviation").value()).isCloseTo(0.0004, within(1e-12));
    }

    @Test
    void statesTheFloorAndKeepsTheCalculatedStandardUncertainty() {
        Uncertainty raised = gauge("B", 3).uncertainty("5");

        // Widths of 0.0001, 0.0004, 0.0002 and 0.0010 bar, and a standard with u = 0.00025 bar.
        assertThat(raised.standard()).isCloseTo(Math.sqrt(121e-8 / 12 + 625e-10), within(1e-10));
        assertThat(raised.expanded()).isCloseTo(0.004, within(1e-15));
        assertThat(raised.isRaised()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "A, 3, false",
        "A, 4, true",
        "A, 5, false",
        "A, 6, true",
        "B, 2, false",
        "B, 3, true",
        "C, 2, true",
        "C, 4, true"
    })
    void isCompleteWithTheSeriesOfItsSequence(String sequence, int series, boolean complete) {
        assertThat(gauge(sequence, series).evaluate().conclusion().complete()).isEqualTo(complete);
    }

    @Test
    void refusesNothingAtAnyMomentOfARun() {
        for (int taken = 0; taken < 30; taken++) {
            Job job = gauge("A", 6);
            job.readings().subList(taken, 30).clear();

            assertThat(job.refusals()).as("after %d readings", taken).isEmpty();
            assertThat(job.evaluate().verdict().isPresent())
                    .as("after %d readings", taken)
                    .isEqualTo(taken == 20);
        }
    }

    @Test
    void placesEveryReadingOnThePlanWithOrWithoutItsNumber() {
        Job job = gauge("A", 6);
        Plan plan = job.plan();
        assertThat(plan.placed(job.readings()).keySet()).containsExactlyElementsOf(plan.slots());
        assertThat(plan.series().get(4).remounted()).isTrue();
        plan.placed(job.readings()).forEach((slot, reading) -> {
            assertThat(plan.number(slot)).isEqualTo(reading.getSeries());
            reading.setStroke(slot.stroke());
            reading.setSeries(0);
        });

        assertThat(job.plan().placed(job.readings()).keySet()).containsExactlyElementsOf(plan.slots());
    }

    @Test
    void needsASeriesOfSomePointsAtAsManyPoints() {
        Job job = gauge("B", 2);
        job.item().getSeries().get(2).setShares(List.of(BigDecimal.ZERO, new BigDecimal(50)));
        assertThat(job.plan().series().getLast().points()).hasToString("[0, 5]");

        job.series(3, "0 0.0002");
        assertThat(job.lacking()).containsExactly("pressure: series 3 needs readings at 2 points");

        job.series(3, "7.5 7.5015");
        assertThat(job.lacking()).isEmpty();
    }

    @Test
    void countsThePlacesOfTwoRisingSeriesInARow() {
        Job job = gauge("A", 0);
        job.item().getSeries().get(3).setStroke(Stroke.UP);
        Plan plan = job.plan();

        assertThat(IntStream.rangeClosed(1, 6)
                        .map(number -> plan.slot(BigDecimal.ONE, number, 0).index()))
                .containsExactly(0, 0, 1, 2, 3, 1);
    }

    @Test
    void refusesAStrokeThatContradictsItsSeries() {
        Job job = gauge("C", 2);
        job.readings().getFirst().setStroke(Stroke.DOWN);

        assertThat(job.refusals()).singleElement().asString().contains("its stroke is not that of series 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"result.error_span", "U.error", "max(all.result.hysteresis)"})
    void refusesResultsThatLeadInACircle(String formula) {
        Job job = gauge("C", 2);
        job.item().getResults().get(4).setFormula(formula);

        assertThat(job.refusals()).anyMatch(text -> text.contains("depends on itself"));
    }
}
