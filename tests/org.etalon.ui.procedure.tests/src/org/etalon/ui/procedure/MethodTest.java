package org.etalon.ui.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Figure;
import org.etalon.calibration.Plan;
import org.etalon.calibration.RecordSetup;
import org.etalon.calibration.Records;
import org.etalon.calibration.Verdict;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.Points;
import org.etalon.ui.procedure.edit.StepKind;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edits the parts of a method that a transmitter does not need, and finds each in the results. */
@NonNullByDefault({})
@ExtendWith(InWorkbench.class)
class MethodTest {

    private ProcedureEditor editor;

    @BeforeEach
    void startWithOneStepOfPoints() {
        Ui.menu("File", "New procedure");
        editor = Ui.editor(ProcedureEditor.class);
        Ui.choose("Decision rule", "Simple acceptance");
        Ui.page("Steps");
        Procedures.add(StepKind.POINTS);
        Ui.type("Set points", "0 100");
    }

    /** A metre of water is 1000 kg/m³ × 9.80665 m/s² × 1 m = 9.80665 kPa. */
    @Test
    void theHeadCorrectionTakesHeightAndDensityFromTheRecord() {
        Ui.click("Head correction");
        CalibrationRecord record = record("100", "110");
        RecordSetup.of(record).set("height", "1").set("density", "1000");

        assertThat(error(record).value()).isCloseTo(110 - 109.80665, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"100.4,PASS", "100.6,FAIL", "99.85,PASS", "99.7,FAIL"})
    void aLimitMayDifferBySideAndByBand(String indication, Verdict verdict) {
        Ui.page("Results");
        Ui.contextMenu(Ui.grid("Segment").control(), "Add");
        Ui.type("Limit", "0.01[kPa]");
        Ui.contextMenu(Ui.grid("Segment").control(), "Add");
        Ui.type("Limit", "");
        Ui.type("At least", "-0.2[kPa]");
        Ui.type("At most", "0.5[kPa]");

        assertThat(error(record("100", indication)).verdict()).contains(verdict);
    }

    @Test
    void aFloorRaisesTheStatedUncertainty() {
        Ui.page("Results");
        Ui.type("Least U", "2[%] * device.span");
        Ui.click("New budget");

        assertThat(Objects.requireNonNull(error(record("100", "100")).uncertainty())
                        .expanded())
                .isCloseTo(2, within(1e-9));
    }

    @Test
    void seriesAndExtraValuesReachThePlanAndTheirNamesTheFormulas() {
        Ui.type("Hold at top (s)", "if(verification.initial, 300, 180)");
        Ui.page("Readings");
        IntStream.range(0, 3)
                .forEach(series -> Ui.contextMenu(Ui.grid("Remounted").control(), "Add"));
        Ui.grid("Remounted").type(2, "Only at (% of span)", "100");
        Ui.click("Add");
        Ui.pick("Before tap");
        Ui.page("Results");
        Ui.click("Add");
        Ui.pick("Tap displacement");
        Ui.page("Readings");
        Ui.grid("Simulated").type(0, "Name", "untapped");

        Points step = (Points) editor.document().getSteps().getFirst();
        Plan plan = Plan.of(editor.trial().record(editor.document()), step, Phase.AS_FOUND);
        assertThat(plan.slots().stream().map(slot -> "M" + plan.number(slot) + " " + slot.point()))
                .containsExactly("M1 0", "M1 100", "M2 100", "M2 0", "M3 100");
        assertThat(plan.holdSeconds()).isEqualTo(180);
        assertThat(step.getResults().getLast().getFormula()).isEqualTo("max(abs(indication - untapped))");
        assertThat(editor.findings()).isEmpty();
    }

    @Test
    void anOutputMayBeATotalOfAValueThatIsAskedForOnlyWithIt() {
        Ui.page("Readings");
        Ui.click("Add");
        Ui.pick("Line pressure");
        Ui.type("Only when", "has.output");
        Ui.page("Quantities");
        Ui.click("Add");
        Ui.pick("Output for Pressure");
        Ui.type("Total of a run", "line_pressure * 2[mA/kPa]");
        Ui.page("Readings");
        Ui.grid("Simulated").type(0, "Name", "counted");

        CalibrationRecord record = record("100", "15");
        record.getMeasurements()
                .getFirst()
                .getReadings()
                .forEach(reading -> Records.setValue(reading, "counted", new BigDecimal("7"), false));
        assertThat(editor.findings()).isEmpty();
        assertThat(((Points) editor.document().getSteps().getFirst())
                        .getExtras()
                        .getFirst()
                        .getWhen())
                .isEqualTo("has.output");
        assertThat(error(record).value()).isCloseTo(15 - 14, within(1e-9));
    }

    @Test
    void aStepsConditionFollowsItsCopyAndGoesWithIt() {
        Procedures.add(StepKind.WAIT);
        Ui.type("Only when", "verification.initial");
        Control steps = Ui.field("Steps");
        Ui.run(() -> Ui.key(steps, 'd', SWT.MOD1));
        CalibrationRecord record = Records.create(editor.document());
        assertThat(record.getProcedure().getSteps().stream().map(step -> Records.applies(record, step)))
                .containsExactly(true, false, false);

        Ui.run(() -> Ui.key(steps, SWT.DEL, SWT.NONE));

        assertThat(editor.document().getProvisos()).hasSize(1);
        assertThat(editor.findings()).isEmpty();
    }

    /** The imagined device of 0 to 100 kPa, read up and down at its upper limit. */
    private CalibrationRecord record(String reference, String indication) {
        CalibrationRecord record = Ui.call(() -> editor.trial().record(editor.document()));
        for (Stroke stroke : List.of(Stroke.UP, Stroke.DOWN)) {
            Reading reading = CalibrationFactory.eINSTANCE.createReading();
            reading.setPoint(new BigDecimal("100"));
            reading.setStroke(stroke);
            reading.setReference(new BigDecimal(reference));
            reading.setIndication(new BigDecimal(indication));
            record.getMeasurements().getFirst().getReadings().add(reading);
        }
        return record;
    }

    private static Figure error(CalibrationRecord record) {
        return Evaluator.evaluate(record).items().getFirst().figure("error").orElseThrow();
    }
}
