package org.etalon.piston.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Figure;
import org.etalon.calibration.RecordSetup;
import org.etalon.calibration.Records;
import org.etalon.calibration.ReferenceInputs;
import org.etalon.calibration.Standards;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.ContributedAccuracy;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Standard;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.common.CommonFactory;
import org.etalon.model.common.Setting;
import org.etalon.piston.internal.gauge.Entry;
import org.etalon.piston.internal.gauge.LoadSheet;
import org.etalon.piston.internal.gauge.PistonGauge;
import org.etalon.piston.internal.gauge.WeightTable;
import org.etalon.quantity.Quantity;
import org.etalon.testing.Folders;
import org.etalon.uncertainty.gum.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example gauge gives 1 MPa for about 5 kg. Its whole equation is among the cases of {@code etalon validate}. */
class PistonGaugeTest {

    private final CalibrationRecord record = Records.load(Folders.example("piston-gauge.calibration"));
    private final Standard standard = record.getStandards().getFirst();

    @ParameterizedTest
    @CsvSource({
        "0 MPa, vented",
        "100 kPa, piston",
        "0.5 MPa, 5",
        "1.1 MPa, 1",
        "30 bar, 1 2 5 6 8",
        "5.2 MPa, 1 2 3 4 5 6 7 8"
    })
    void saysWhichWeightsToLoad(String setPoint, String masses) {
        assertThat(PistonGauge.of(standard).massesFor(Quantity.parse(setPoint))).isEqualTo(masses);
    }

    @Test
    void leavesOutAWeightThatWouldSpoilTheSum() {
        set(record.getStandards().getLast(), "weights", "a 5 25, b 2 10, c 2 10, d 2 10");
        assertThat(PistonGauge.of(standard).massesFor(Quantity.parse("1.3 MPa")))
                .isEqualTo("b c d");
    }

    @ParameterizedTest
    @CsvSource({
        "6 MPa, no load gives 6 MPa",
        "50 kPa, no load gives 50 kPa",
        "-20 kPa, no load gives",
        "1 MPa(a), MPa(a)"
    })
    void refusesAPointThatItCannotReach(String setPoint, String cause) {
        assertThatThrownBy(() -> PistonGauge.of(standard).massesFor(Quantity.parse(setPoint)))
                .hasMessageContaining(cause);
    }

    /** Four weights of U = 25 mg are 50 mg in standard uncertainty; were they independent, it would be 25 mg. */
    @Test
    void theWeightsOfASetErrTogether() {
        Map<String, String> load = ReferenceInputs.of(reading(1));
        load.put("masses", "1 2 3 4");
        Estimate pressure = PistonGauge.of(standard).pressure(load).orElseThrow();
        assertThat(pressure.contributions().stream()
                        .filter(part -> part.input().name().equals("m_1"))
                        .findFirst()
                        .orElseThrow()
                        .uncertainty())
                .isCloseTo(50e-6 * 9.8015 / 49.0268e-6, within(0.005));
    }

    @Test
    void thePressuresUncertaintyEntersTheProceduresBudget() {
        Estimate pressure = PistonGauge.of(standard)
                .pressure(ReferenceInputs.of(reading(8)))
                .orElseThrow();
        assertThat(Standards.accuracy(standard, Quantity.parse("5 MPa")).expandedUncertainty() * 1e6)
                .isCloseTo(pressure.expandedUncertainty(), within(0.1));
        record.getStandards().removeLast();
        assertThatThrownBy(() -> Standards.accuracy(standard, Quantity.parse("5 MPa")))
                .hasMessageContaining("has no masses");
    }

    /**
     * With a trim mass that is known within 1 g, the reference has 1/√3 g of standard uncertainty more, at 199.89 Pa a
     * gram. The load that Etalon proposes has no trim mass.
     */
    @Test
    void theBudgetTakesTheLoadThatWasRecorded() {
        set(standard, "trim-tolerance", "1000");
        double before = uncertaintyAtOneMegapascal();
        LoadSheet sheet = new LoadSheet(record);
        sheet.lines().get(2).enter(Entry.TRIM, "0.001");
        sheet.apply();

        assertThat(uncertaintyAtOneMegapascal()).isCloseTo(Math.hypot(before, 199.89 / Math.sqrt(3)), within(0.3));
    }

    /** The weights of a hanging piston are in the room's air, so its pressure is the upright one's with the other sign. */
    @Test
    void aHangingPistonGivesNegativeGaugePressure() {
        Map.of("medium", "gas", "medium-density", "1.2", "area", "980.5", "below-atmosphere", "hanging")
                .forEach((name, value) -> set(standard, name, value));
        PistonGauge gauge = PistonGauge.of(standard);
        Map<String, String> load = gauge.rehearse(Quantity.parse("-55 kPa"), Map.of(), false);

        assertThat(load).containsEntry("masses", "1").containsEntry("sign", "negative");
        assertThat(gauge.pressure(load).orElseThrow().value())
                .isCloseTo(
                        -(0.500004 * (1 - 1.1993 / 7200) + 5.000021 * (1 - 1.1993 / 7920)) * 9.8015 / 980.5e-6,
                        within(0.01));
        load.put("masses", "1 2");
        assertThatThrownBy(() -> gauge.pressure(load)).hasMessageContaining("more suction");
    }

    private double uncertaintyAtOneMegapascal() {
        Figure error = Evaluator.evaluate(record)
                .items()
                .getFirst()
                .points()
                .get(2)
                .figure("error", Stroke.NONE)
                .orElseThrow();
        return 1e6 * Objects.requireNonNull(error.uncertainty()).standard();
    }

    @Test
    void aReferenceThatNoLongerFollowsFromItsLoadIsRefused() {
        assertThat(Evaluator.evaluate(record).requirePrintable().deviations()).isEmpty();
        set(standard, "area", "49.0300");
        assertThatThrownBy(() -> Evaluator.evaluate(record).requireSound())
                .hasMessageContaining("enter the references anew");
        BigDecimal before = reading(8).getReference();
        new LoadSheet(record).apply();
        Evaluator.evaluate(record).requireSound();
        assertThat(reading(8).getReference().doubleValue() / before.doubleValue())
                .isCloseTo(49.0268 / 49.03, within(3e-7));
    }

    @Test
    void aLoadThatIsWrongChangesNothing() {
        CalibrationRecord before = EcoreUtil.copy(record);
        LoadSheet sheet = new LoadSheet(record);
        sheet.lines().get(1).enter(Entry.MASSES, "6");
        sheet.lines().get(3).enter(Entry.MASSES, "1 1");
        assertThatThrownBy(sheet::apply).hasMessageContaining("1.5 MPa").hasMessageContaining("named twice");
        assertThat(EcoreUtil.equals(before, record)).isTrue();
    }

    @Test
    void aReferenceThatWasReadStays() {
        reading(2).getReferenceInputs().clear();
        reading(2).setReference(new BigDecimal("1.0007"));
        new LoadSheet(record).apply();
        assertThat(reading(2).getReference()).isEqualByComparingTo("1.0007");
    }

    @Test
    void theHeadIsNotCountedTwice() {
        RecordSetup.of(record).set("medium", "sebacate").set("height", "0.12");
        assertThatThrownBy(() -> Evaluator.evaluate(record).requireSound()).hasMessageContaining("count twice");
    }

    @ParameterizedTest
    @CsvSource({
        "area, 49 kg, Effective area",
        "expansion, 9, check its unit",
        "gravity, 981, Local gravity",
        "latitude, 40, not both",
        "piston-mass-kind, '', choose one of",
        "area-uncertainty, '', a value is needed",
        "aera, 1, no entry"
    })
    void nothingAboutTheGaugeIsGuessed(String name, String value, String cause) {
        set(standard, name, value);
        assertThatThrownBy(() -> Standards.accuracy(standard, Quantity.parse("1 MPa")))
                .hasMessageContaining(cause);
    }

    @Test
    void aTableGivesTheWeights() {
        assertThat(WeightTable.read(Folders.example("piston-weights.csv")).weights())
                .startsWith("1 5.000021kg 25mg, 2 4.999987kg 25mg");
    }

    private Reading reading(int index) {
        return record.getMeasurements().getFirst().getReadings().get(index);
    }

    private static void set(Standard of, String name, String value) {
        List<Setting> settings = ((ContributedAccuracy) of.getAccuracy()).getSettings();
        settings.removeIf(old -> old.getName().equals(name));
        Setting setting = CommonFactory.eINSTANCE.createSetting();
        setting.setName(name);
        setting.setValue(value);
        settings.add(setting);
    }
}
