package org.etalon.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.Language;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Figure;
import org.etalon.calibration.RecordSetup;
import org.etalon.calibration.Records;
import org.etalon.calibration.Specification;
import org.etalon.calibration.Verdict;
import org.etalon.calibration.plausibility.Assessment;
import org.etalon.calibration.plausibility.Originals;
import org.etalon.calibration.plausibility.Plausibility;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.bench.Flaws;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Role;
import org.etalon.model.calibration.Standard;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.Points;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Outputs, taps, series, holds, switches and extra values, on simulators and by hand. */
class MethodsTest {

    private static List<Figure> errors(CalibrationRecord record) {
        List<Figure> figures = Evaluator.evaluate(record).requirePrintable().figures().stream()
                .filter(figure -> figure.quantity().equals("error") && figure.point() != null)
                .toList();
        assertThat(figures).isNotEmpty();
        return figures;
    }

    private static double point(Figure figure) {
        return Objects.requireNonNull(figure.point()).doubleValue();
    }

    static List<String> specifications() {
        return Specification.all().stream().map(Specification::name).toList();
    }

    /** A faultless device on a faultless bench: the run leaves nothing out, and only its being simulated is objected to. */
    @ParameterizedTest
    @MethodSource("specifications")
    void everySpecificationRunsToACompleteRecord(String name) throws InstrumentException {
        CalibrationRecord record = Examples.load(name);
        record.getChecks().clear();
        record.getConditions().clear();

        CalibrationRecord done = Run.dry(record, new Simulation(), new Witness());
        done.setCalibrated(record.getCalibrated());
        Examples.readings(done).forEach(reading -> reading.setTime(null));
        Assessment assessment = Plausibility.check(done, new Originals() {
            @Override
            public LocalDate today() {
                return record.getCalibrated();
            }
        });

        assertThat(assessment.evaluation().requirePrintable().verdict()).isNotEqualTo(Optional.of(Verdict.FAIL));
        assertThat(assessment.objections().stream()
                        .map(finding -> finding.message().in(Language.EN)))
                .containsExactly("Readings came from a simulator, and say nothing of a real device");
    }

    /** 1 % of 16 mA at the top of the range, whether the meter is read by eye or by its driver. */
    @ParameterizedTest
    @CsvSource({"'', 0", "dmm, 1"})
    void aTransmittersOutputCarriesItsError(String meter, int named) throws InstrumentException {
        CalibrationRecord record = Examples.load("jjg882");
        if (named > 0) {
            Examples.with(record, "output", Role.REFERENCE, meter);
        }
        double span = record.getDevice().getRanges().getFirst().getUpper().doubleValue();

        CalibrationRecord done =
                Run.dry(record, new Simulation().deviceError("", Flaws.parse("gain=1%")), new Witness());

        assertThat(errors(done)).allSatisfy(error -> {
            assertThat(error.unit()).isEqualTo("mA");
            assertThat(error.value()).isCloseTo(0.16 * point(error) / span, within(0.003));
        });
        assertThat(Examples.readings(done).getFirst().getSource().contains("device: "))
                .isEqualTo(named > 0);
    }

    @Test
    void aFlowMetersPulsesAreReadAsAFrequency() throws InstrumentException {
        CalibrationRecord record = Examples.load("flow-meter");
        RecordSetup.of(record).outputRange("0..5000Hz");
        Standard counter = EcoreUtil.copy(record.getStandards().getFirst());
        counter.setRange(EcoreUtil.copy(record.getDevice().getRanges().getLast()));
        counter.getRange().setResolution(new BigDecimal("0.01"));
        record.getStandards()
                .removeIf(standard -> "output".equals(standard.getRange().getMeasurand()));
        record.getStandards().add(counter);
        Examples.with(record, "output", Role.REFERENCE, "dmm,function=frequency");

        CalibrationRecord done =
                Run.dry(record, new Simulation().deviceError("", Flaws.parse("gain=-2%")), new Witness());

        assertThat(errors(done)).allSatisfy(error -> assertThat(error.value()).isCloseTo(-2, within(0.05)));
        assertThat(Examples.readings(done))
                .allSatisfy(reading -> assertThat(reading.getValues()).hasSize(4));
    }

    /** The simulated switch trips where it senses 0.5 MPa and returns 0.005 MPa lower; it senses 8 kPa too little. */
    @ParameterizedTest
    @CsvSource({"false", "true"})
    void aSwitchIsFoundByHandOrByARamp(boolean ramp) throws InstrumentException {
        CalibrationRecord record = Examples.load("jjg544");
        record.getStandards().getFirst().getRange().setResolution(new BigDecimal("0.00001"));
        if (ramp) {
            Examples.with(record, "pressure", Role.DEVICE, "dmm,function=contact");
        }
        Witness witness = new Witness();

        Run.dry(record, witness.simulation.deviceError("", Flaws.parse("offset=-8000")), witness);

        assertThat(witness.readings)
                .hasSize(6)
                .allSatisfy(reading -> assertThat(reading.getReference().doubleValue())
                        .isCloseTo(reading.getStroke() == Stroke.UP ? 0.508 : 0.503, within(0.0004)));
        assertThat(witness.line().isVented()).isTrue();
    }

    @Test
    void aSwitchThatNeverChangesIsNotDrivenBeyondItsRange() {
        CalibrationRecord record =
                Examples.with(Examples.load("jjg544"), "pressure", Role.DEVICE, "dmm,function=contact");
        Witness witness = new Witness();

        assertThatThrownBy(() -> Run.dry(record, witness.simulation.deviceError("", Flaws.parse("gain=-90%")), witness))
                .hasMessageContaining("The contact has not changed");
        assertThat(witness.line().extremes()).containsExactly(0.0, 1e6);
        assertThat(witness.line().isVented()).isTrue();
    }

    @Test
    void aDialIsReadBeforeAndAfterTheTapAndFiguresCanBeTakenOver(@TempDir Path folder) throws InstrumentException {
        CalibrationRecord record = Examples.fresh("jjg52", "range=0..1MPa", "class=1.6", "division=0.02", "points=0 1");
        record.getProcedure().getSteps().removeIf(step -> !(step instanceof Points points) || points.isSwitching());
        record.getProcedure().getProvisos().clear();
        record.getProcedure().getConditions().clear();
        Examples.points(record).setDwellSeconds(0);
        Examples.points(record).setHoldSeconds(0);
        Examples.points(record).setHoldSecondsFrom(null);
        ScriptedOperator operator = new ScriptedOperator("=", "=", "0.000", "1.0002", "0.996", "1.004");

        new Witness().execute(record, RunOptions.to(folder.resolve("out")), operator);

        assertThat(operator.asked)
                .containsSubsequence(
                        "Standard at 1 MPa rising, reading 1",
                        "Device at 1 MPa rising, reading 1, before the tap",
                        "Device at 1 MPa rising, reading 1, after a tap");
        assertThat(Examples.readings(Records.load(folder.resolve("out"))).stream()
                        .map(reading -> reading.getReference() + " " + reading.isReferenceTakenOver() + " "
                                + reading.getValues().getFirst().getValue() + " "
                                + reading.getValues().getFirst().isTakenOver() + " " + reading.getIndication()))
                .containsExactly("0 true 0.000 true 0.000", "1.0002 false 0.996 false 1.004");
    }

    @Test
    void aWarmUpCanBeSkippedButADwellCannot() throws InstrumentException {
        List<Boolean> skipped = new ArrayList<>();
        Witness witness = new Witness() {
            @Override
            public void waiting(Duration left) {
                if (left.toSeconds() == 890 || left.toSeconds() == 9) {
                    skipped.add(run().skipWait());
                }
            }
        };
        Instant start = witness.simulation.bench().time().now();

        witness.execute(Examples.load("jjg882"), RunOptions.dry(witness.simulation), Operator.NOBODY);

        assertThat(skipped).startsWith(true, false).containsOnlyOnce(true);
        assertThat(witness.readings.getFirst().getTime()).isBefore(start.plusSeconds(60));
    }

    @Test
    void aDialIsHeldAtTheTopForThreeMinutes() throws InstrumentException {
        Witness witness = new Witness();
        Run.dry(Examples.load("jjg52"), witness.simulation, witness);

        int turn = witness.readings.size() / 2;
        assertThat(Duration.between(
                        witness.readings.get(turn - 1).getTime(),
                        witness.readings.get(turn).getTime()))
                .isBetween(Duration.ofSeconds(180), Duration.ofSeconds(220));
    }

    @Test
    void aVacuumGaugeGoesDownFirst() throws InstrumentException {
        Witness witness = new Witness();
        Run.dry(
                Examples.fresh("jjg52", "range=-0.1..0MPa", "class=1.6", "division=0.002"),
                witness.simulation,
                witness);

        List<BigDecimal> points =
                witness.readings.stream().map(Reading::getPoint).toList();
        assertThat(points.subList(0, points.size() / 2)).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(points.getFirst()).isZero();
        assertThat(points.getLast()).isZero();
    }

    @Test
    void sequenceAHasSixSeriesAndIsRemountedAndPreloadedBeforeTheFifth() throws InstrumentException {
        CalibrationRecord record = Examples.load("dkd-r-6-1");
        RecordSetup.of(record).set("sequence", "A").set("cycles", "3");
        Witness witness = new Witness();
        List<Integer> preloadedBefore = new ArrayList<>();
        witness.onActivity = words -> {
            if (words.startsWith("Preloading")) {
                preloadedBefore.add(
                        witness.readings.isEmpty()
                                ? 1
                                : witness.readings.getLast().getSeries() + 1);
            }
        };

        Run.dry(record, witness.simulation, witness);

        assertThat(witness.readings.stream()
                        .map(reading ->
                                reading.getSeries() + reading.getStroke().getLiteral())
                        .distinct())
                .containsExactly("1up", "2down", "3up", "4down", "5up", "6down");
        assertThat(preloadedBefore).containsExactly(1, 1, 1, 5);
    }

    @Test
    void theRedOilLeakTestIsAtTheTopOfTheFirstRisingStroke() throws InstrumentException {
        Witness witness = new Witness();
        List<String> after = new ArrayList<>();
        witness.onActivity = words -> {
            if (words.contains("source shut off")) {
                after.add(witness.readings.size() + ": "
                        + witness.readings.getLast().getPoint());
            }
        };

        Run.dry(Examples.load("red-oil"), witness.simulation, witness);

        assertThat(after).containsExactly("8: 600");
    }

    @Test
    void theLiveErrorIsTheProceduresOwn() {
        CalibrationRecord record = Examples.fresh("jjg882", "range=0..400kPa", "output-range=4..20mA", "class=0.5");
        Position position = new Position("pressure", Phase.AS_FOUND, new BigDecimal(200), Stroke.UP, 3, 10);

        Figure error = new LiveError(record, record)
                .at(position, new BigDecimal("200.0"), Optional.of(new BigDecimal("12.09")))
                .orElseThrow();

        assertThat(error.value()).isCloseTo(0.09, within(1e-9));
        assertThat(error.exceedsLimit()).as("0.5 % of 16 mA is 0.08 mA").isTrue();
    }
}
