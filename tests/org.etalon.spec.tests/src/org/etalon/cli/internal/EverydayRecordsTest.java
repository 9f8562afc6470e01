package org.etalon.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.etalon.calibration.RecordSetup;
import org.etalon.calibration.Records;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Result;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The commands as a technician types them, on the ranges and units that the validation cases lack. Each expected figure is
 * worked out from the rule on the specification's page.
 */
class EverydayRecordsTest {

    @TempDir
    Path folder = Path.of("");

    @ParameterizedTest
    @CsvSource({
        "jjg52, --range 0..1.6MPa --class 1.6 --division 0.05",
        "jjg49, --range 0..2.5MPa --class 0.4 --division 0.02",
        "jjg882, --range 0..1600kPa --output-range 4..20mA --class 0.5 --resolution 0.001",
        "jjg544, --range 0..1MPa --class 1.5 --set points=0.5"
    })
    void theManualsReadingsPassOnceTheChecksAreRecorded(String name, String options) {
        Commands etalon = new Commands(folder);
        etalon.run("new " + name + " r.calibration " + options).success();
        Path readings = Folders.example(name + "-readings.csv");
        assertThat(Commands.verdict(etalon.json("evaluate r.calibration", "--readings", readings)))
                .isEqualTo("none");
        assertThat(Commands.verdict(etalon.json("evaluate r.calibration --enter checks=pass", "--readings", readings)))
                .isEqualTo("pass");
    }

    @ParameterizedTest
    @CsvSource({
        "0..1.6MPa, 1.6, 1.44, 0.04", "0..1.6MPa, 1.5, 1.43, 0.0256", "0..600kPa, 1.0, 600, 9.6",
                "0..100psi, 4.0, 100, 4",
        "-0.1..0MPa, 2.5, 0, 0.0025", "-0.1..0MPa, 2.5, -0.09, 0.004", "-100..150kPa, 1.6, -90, 4",
                "-100..150kPa, 1.6, 135, 6.25"
    })
    void aDialGaugesLimitFollowsItsClassAndItsBand(String range, String grade, double point, double limit)
            throws IOException {
        JsonObject evaluation = evaluate(
                "jjg52 --division 0.002 --range " + range + " --class " + grade,
                "point,stroke,reference,indication",
                point + ",up," + point + "," + point,
                point + ",down," + point + "," + point);
        assertThat(figure(evaluation, "error", point, "limit")).isCloseTo(limit, within(1e-12));
    }

    /** A quarter of the span is half of the output. */
    @Test
    void aTransmitterMayTakeTheRoot() throws IOException {
        JsonObject evaluation = evaluate(
                "jjg882 --range 0..40kPa(d) --output-range 4..20mA --class 0.5 --set transfer=square-root",
                "point,stroke,reference,indication",
                "0,up,0,4.01",
                "10,up,10,12.09",
                "10,down,10,12.05",
                "0,down,0,4.02");
        assertThat(figure(evaluation, "error", 10, "value")).isCloseTo(0.09, within(1e-12));
        assertThat(Commands.verdict(evaluation)).isEqualTo("fail");
    }

    /** At 10 kPa the slope is 0.4 mA/kPa. The example's standards then give 2·√((0.32² + 0.0022²)/3) mA. */
    @Test
    void theStandardOfASquareRootIsJudgedAboveItsLowerLimitAndInItsUnit() throws IOException {
        CalibrationRecord record = Records.load(Folders.example("jjg882.calibration"));
        RecordSetup.of(record).range("0..40kPa").set("transfer", "square-root");
        Documents.save(record, folder.resolve("r.calibration"));
        Files.write(folder.resolve("r.csv"), List.of("point,stroke,reference,indication", "0,up,0,4", "10,up,10,12"));
        assertThat(new Commands(folder)
                        .json("evaluate r.calibration --readings r.csv")
                        .get("objections")
                        .toString())
                .containsPattern("0.3695\\d* mA, and should be at most 0.02 mA \\(first at the point 10 kPa");
    }

    @ParameterizedTest
    @CsvSource({
        "'', 0.008",
        "--set hysteresis-limit=relieved, 0.01",
        "--set hysteresis-limit=relieved --set verification=initial, 0.008"
    })
    void anAbsoluteTransmittersLimitsAreInVolts(String options, double limit) throws IOException {
        JsonObject evaluation = evaluate(
                "jjg882 --range 20..120kPa(a) --output-range 1..5V --class 0.25 " + options,
                "point,stroke,reference,indication",
                "70,up,70,3.001",
                "70,down,70,3.004");
        assertThat(figure(evaluation, "hysteresis", 70, "limit")).isCloseTo(limit, within(1e-12));
    }

    @Test
    void anAbsoluteDigitalGaugeNeedsNoDriftAndNoZero() throws IOException {
        List<String> rows = new ArrayList<>(List.of("point,stroke,reference,indication"));
        Stream.of(10, 50, 100, 150, 200).forEach(point -> rows.add(point + ",up," + point + "," + point + ".1"));
        Stream.of(200, 150, 100, 50, 10).forEach(point -> rows.add(point + ",down," + point + "," + point + ".2"));
        JsonObject evaluation = evaluate(
                "jjg875 --range 0..200kPa(a) --class 0.2 --resolution 0.1 --set checks=pass",
                rows.toArray(String[]::new));
        assertThat(Commands.verdict(evaluation))
                .as(evaluation.get("lacking").toString())
                .isEqualTo("pass");
    }

    @Test
    void theLastCertificatesErrorsMayComeInTheTable() throws IOException {
        JsonObject evaluation = evaluate(
                "jjg875 --range 0..2500kPa --class 0.05 --resolution 0.1",
                "point,stroke,reference,indication,previous error",
                "2500,up,2500,2500.9,-0.5",
                "2500,down,2500,2500.9,0.4");
        assertThat(figure(evaluation, "stability", 2500, "value")).isCloseTo(1.4, within(1e-9));
        assertThat(Commands.verdict(evaluation)).isEqualTo("fail");
    }

    @Test
    void aContactIsJudgedByItsKind() throws IOException {
        JsonObject evaluation = evaluate(
                "jjg52 --range 0..1.6MPa --class 1.6 --division 0.05 --set contacts=magnetic",
                "item,point,stroke,reference",
                "upper-contact,0.8,up,0.83",
                "upper-contact,0.8,down,0.77");
        assertThat(figure(evaluation, "differential", 0.8, "value")).isCloseTo(0.06, within(1e-12));
        assertThat(figure(evaluation, "differential", 0.8, "limit")).isCloseTo(0.056, within(1e-12));
    }

    /** Without a zero point nothing is subtracted: the mean of +0.05 and +0.09. */
    @Test
    void anAbsoluteRangeHasNoZeroDeviation() throws IOException {
        JsonObject evaluation = evaluate(
                "dkd-r-6-1 --range 800..1200hPa(a) --resolution 0.01 --set sequence=C",
                "reference,M1,M2",
                "800,800.02,800.03",
                "1000,1000.05,1000.09");
        assertThat(figure(evaluation, "error", 1000, "value")).isCloseTo(0.07, within(1e-9));
        assertThat(Commands.rows(evaluation, "results"))
                .noneMatch(result -> result.get("quantity").getAsString().equals("zero-deviation"));
    }

    /** 7.232 mA stands for 20.2 kg/h, which is 1 % of the reading, not of the output. */
    @Test
    void aMassFlowMetersErrorIsOfItsFlow() throws IOException {
        JsonObject evaluation = evaluate(
                "flow-meter --range 0..100kg/h --output-range 4..20mA --class 1.5 --set transition=25",
                "point,reference,indication",
                "20,20,7.232",
                "20,20,7.232");
        assertThat(figure(evaluation, "error", 20, "value")).isCloseTo(1, within(1e-9));
        assertThat(figure(evaluation, "error", 20, "limit")).isCloseTo(3, within(1e-9));
        assertThat(figure(evaluation, "factor", 20, "value")).isCloseTo(1 / 1.01, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "jjg875 --range 0..2500kPa --class 0.05 --resolution 0.1, 250",
        "jjg49 --range -100..160kPa --class 0.4 --division 1, 0",
        "flow-meter --range 0..500Nm3/h --class 1.5 --resolution 0.1, 125"
    })
    void aNewRecordRunsAsItIsAndPassesAtRoundPoints(String specificationAndOptions, double point) {
        Commands etalon = new Commands(folder);
        etalon.run("new " + specificationAndOptions.replaceFirst(" ", " r.calibration "))
                .success();
        etalon.run("run r.calibration --simulate -o dry.calibration").success();
        JsonObject evaluation = etalon.json("evaluate dry.calibration");
        assertThat(Commands.verdict(evaluation))
                .as(evaluation.get("lacking").toString())
                .isEqualTo("pass");
        assertThat(figure(evaluation, "error", point, "limit")).isPositive();
    }

    /** 8585 and 8602 pulses for 10 m³, on a meter that should give 8500. */
    @Test
    void pulsesAreHeldAgainstTheMastersVolumeInAnyUnit() throws IOException {
        JsonObject evaluation = evaluate(
                "flow-meter --range 10..100m3/h --output-range 0..999999pulse --class 1 --set k-factor=850pulse/m3",
                "point,meter pulses,master volume (m3)",
                "50,8585,10",
                "50,8602,10");
        assertThat(figure(evaluation, "k-factor", 50, "value")).isCloseTo(0.85935, within(1e-9));
        assertThat(figure(evaluation, "error", 50, "value")).isCloseTo(1.1, within(1e-9));
        assertThat(Commands.verdict(evaluation)).isEqualTo("fail");
    }

    @Test
    void aFormNeedsNoColumnsForResultsThatAChoiceRulesOut() {
        CalibrationRecord record = Records.load(Folders.example("dkd-r-6-1.calibration"));
        Item item = Records.steps(record.getProcedure(), Item.class).getFirst();
        assertThat(Records.results(record, item))
                .map(Result::getQuantity)
                .containsExactly(
                        "error", "zero-deviation", "repeatability", "reproducibility", "hysteresis", "error-span");
        RecordSetup.of(record).set("evaluation", "coefficient");
        assertThat(Records.results(record, item))
                .map(Result::getQuantity)
                .contains("coefficient", "hysteresis")
                .doesNotContain("error");
    }

    @Test
    void totalsInDifferentUnitsAreObjectedTo() throws IOException {
        JsonObject evaluation = evaluate(
                "flow-meter --range 1..4m3/h --output-range 0..99999m3 --resolution 0.0001",
                "point,reference,indication,master volume",
                "2,2.01,0.2004,0.2001");
        assertThat(evaluation.get("objections").toString())
                .contains("counted 0.2004 in a run that should give about 0.0002001");
    }

    @Test
    void aVerificationWithoutAStandardHasWarningsAndNoError() throws IOException {
        JsonObject evaluation = evaluate(
                "jjg52 --range 0..1.6MPa --class 1.6 --division 0.05",
                "point,stroke,reference,before tap,indication",
                "0.4,up,0.4,0.4,0.4",
                "0.4,down,0.4,0.4,0.4");
        assertThat(Commands.rows(evaluation, "findings"))
                .noneMatch(finding -> finding.get("severity").getAsString().equals("error"));
        assertThat(evaluation.get("objections").toString()).contains("permissible error was not checked");
    }

    @Test
    void aPistonGaugesReferencesAreWrittenToANewRecord() {
        Commands etalon = new Commands(folder);
        Path example = Folders.example("piston-gauge.calibration");
        JsonObject load = Commands.rows(etalon.json("piston --loaded 0.5=6 -o loaded.calibration", example), "loads")
                .get(1);
        assertThat(load.get("masses").getAsString()).isEqualTo("6");
        assertThat(Records.load(folder.resolve("loaded.calibration"))
                        .getMeasurements()
                        .getFirst()
                        .getReadings()
                        .get(1)
                        .getReference()
                        .doubleValue())
                .isCloseTo(load.get("pressure").getAsDouble(), within(5e-8));
        assertThat(etalon.run("piston -o loaded.calibration", example).refusal())
                .contains("already exists");
        assertThat(etalon.run("piston", Folders.example("jjg52.calibration")).refusal())
                .contains("no standard of this record is a piston gauge");
    }

    private JsonObject evaluate(String specificationAndOptions, String... table) throws IOException {
        Commands etalon = new Commands(folder);
        etalon.run("new " + specificationAndOptions.replaceFirst(" ", " r.calibration "))
                .success();
        Files.write(folder.resolve("r.csv"), List.of(table));
        return etalon.json("evaluate r.calibration --readings r.csv");
    }

    private static double figure(JsonObject evaluation, String quantity, double point, String field) {
        return Commands.rows(evaluation, "results").stream()
                .filter(result -> result.get("quantity").getAsString().equals(quantity)
                        && result.get("stroke").isJsonNull())
                .filter(result ->
                        !result.get("point").isJsonNull() && result.get("point").getAsDouble() == point)
                .findFirst()
                .orElseThrow()
                .get(field)
                .getAsDouble();
    }
}
