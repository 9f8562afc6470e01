package org.etalon.calibration.plausibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.Finding;
import org.etalon.base.Language;
import org.etalon.calibration.Records;
import org.etalon.model.Documents;
import org.etalon.model.calibration.AccuracyClass;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.CheckResult;
import org.etalon.model.calibration.Origin;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.RepeatabilityStudy;
import org.etalon.model.calibration.Role;
import org.etalon.model.calibration.Standard;
import org.etalon.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The red-oil record has eight points from 0 to 600 Pa, up and down in three cycles; reading 6 is 388 Pa at 400 Pa. */
class PlausibilityTest {

    private static final Originals ORIGINALS = new Originals() {
        @Override
        public LocalDate today() {
            return LocalDate.of(2027, 1, 10);
        }
    };

    static CalibrationRecord fixture(String name) {
        try (InputStream in = PlausibilityTest.class.getResourceAsStream(name + ".calibration")) {
            return Documents.read(in, name, CalibrationRecord.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> objections(CalibrationRecord record) {
        return words(Plausibility.check(record, ORIGINALS).objections());
    }

    static List<String> words(List<Finding> findings) {
        findings.forEach(
                finding -> assertThat(finding.message().in(Language.ZH)).containsPattern("\\p{IsHan}"));
        return findings.stream()
                .map(finding -> finding.message().in(Language.EN))
                .toList();
    }

    private static List<Reading> readings(CalibrationRecord record) {
        return record.getMeasurements().getFirst().getReadings();
    }

    private static Arguments change(String name, Consumer<CalibrationRecord> change, String objection) {
        return arguments(name, change, objection);
    }

    private static Consumer<CalibrationRecord> reference(int row, String value) {
        return record -> readings(record).get(row).setReference(new BigDecimal(value));
    }

    private static Consumer<CalibrationRecord> indication(int row, String value) {
        return record -> readings(record).get(row).setIndication(new BigDecimal(value));
    }

    private static Consumer<CalibrationRecord> references(DoubleUnaryOperator change) {
        return record ->
                readings(record).forEach(reading -> reading.setReference(changed(reading.getReference(), change)));
    }

    private static Consumer<CalibrationRecord> indications(DoubleUnaryOperator change) {
        return record ->
                readings(record).forEach(reading -> reading.setIndication(changed(reading.getIndication(), change)));
    }

    /** A device with another characteristic shows it in its leak test too. */
    private static Consumer<CalibrationRecord> device(DoubleUnaryOperator change) {
        return indications(change).andThen(record -> {
            CheckResult leak = record.getChecks().getLast();
            leak.setBefore(changed(leak.getBefore(), change));
            leak.setAfter(leak.getBefore());
        });
    }

    private static BigDecimal changed(BigDecimal value, DoubleUnaryOperator change) {
        return new BigDecimal(change.applyAsDouble(value.doubleValue()), new MathContext(5));
    }

    private static Consumer<CalibrationRecord> condition(int index, String value) {
        return record -> record.getConditions().get(index).setValue(new BigDecimal(value));
    }

    private static Consumer<CalibrationRecord> leak(String before, String after) {
        return record -> {
            record.getChecks().getLast().setBefore(new BigDecimal(before));
            record.getChecks().getLast().setAfter(new BigDecimal(after));
        };
    }

    private static Consumer<CalibrationRecord> study(String point, String values) {
        return record -> {
            RepeatabilityStudy study = CalibrationFactory.eINSTANCE.createRepeatabilityStudy();
            study.setMeasurand("pressure");
            study.setRole(Role.DEVICE);
            study.setPoint(new BigDecimal(point));
            study.setReadings(Stream.of(values.split(" ")).map(BigDecimal::new).toList());
            record.getStudies().add(study);
        };
    }

    private static void swapColumns(CalibrationRecord record) {
        for (Reading reading : readings(record)) {
            BigDecimal reference = reading.getReference();
            reading.setReference(reading.getIndication());
            reading.setIndication(reference);
        }
    }

    static Stream<Arguments> slipsInReadings() {
        return Stream.of(
                change(
                        "all in kPa",
                        references(x -> x / 1000).andThen(indications(x -> x / 1000)),
                        "reference is about 0.001"),
                change("indications in kPa", indications(x -> x / 1000), "check that it is in Pa"),
                change("indications in mmH2O", indications(x -> x / 9.80665), "check that it is in Pa"),
                change("references in mbar", references(x -> x / 100), "reference is about 0.01"),
                change("wrong port", indications(x -> -x), "wrong sign at every point"),
                change(
                        "reference times ten",
                        reference(5, "2000.0"),
                        "200 Pa rising (reading 6): the reference is 2000.0"),
                change("beyond the standard", reference(7, "4000"), "beyond what the standard can measure"),
                change("100 at 10", reference(1, "100.0").andThen(indication(1, "96")), "10 Pa rising (reading 2)"),
                change(
                        "a row too low",
                        reference(6, "600.0").andThen(indication(6, "588")),
                        "does not belong to this point"),
                change("a wrong digit", reference(6, "450.0"), "the reference is 450.0"),
                change("decimal point", indication(6, "38.8"), "check its decimal point"),
                change("decimal point, low", indication(2, "372"), "check its decimal point"),
                change("sign", indication(6, "-388"), "check its sign"),
                change("transposed", indication(5, "818"), "two digits are swapped"),
                change("a stray figure at zero", indication(0, "400"), "the indication is 400"),
                change("swapped columns", PlausibilityTest::swapColumns, "columns are swapped"),
                change(
                        "imported twice",
                        record -> readings(record).addAll(EcoreUtil.copyAll(readings(record))),
                        "imported twice"),
                change("half a reading", record -> readings(record).get(20).setIndication(null), "is missing"),
                change("example", record -> readings(record).get(3).setOrigin(Origin.EXAMPLE), "those of an example"),
                change("simulated", record -> readings(record).get(3).setOrigin(Origin.SIMULATED), "from a simulator"));
    }

    static Stream<Arguments> slipsElsewhere() {
        Function<CalibrationRecord, Standard> standard =
                record -> record.getStandards().getFirst();
        return Stream.of(
                change(
                        "class 0",
                        record -> ((AccuracyClass) standard.apply(record).getAccuracy()).setPercent(BigDecimal.ZERO),
                        "cannot have the accuracy"),
                change(
                        "range in kPa",
                        record -> record.getDevice().getRanges().getFirst().setUnit("kPa"),
                        "do not fit the device's range"),
                change("negative humidity", condition(1, "-45"), "cannot have been -45 %RH"),
                change("humidity as a fraction", condition(1, "0.45"), "cannot have been 0.45 %RH"),
                change("temperature times ten", condition(0, "203"), "cannot have been 203 °C"),
                change("no humidity", record -> record.getConditions().get(1).setValue(null), "not recorded"),
                change(
                        "received later",
                        record -> record.setReceived(LocalDate.of(2026, 12, 16)),
                        "after its calibration"),
                change(
                        "received a year before",
                        record -> record.setReceived(LocalDate.of(2025, 12, 14)),
                        "check the years"),
                change("future", record -> record.setCalibrated(LocalDate.of(2027, 1, 11)), "in the future"),
                change(
                        "validity",
                        record -> standard.apply(record).setValidUntil(LocalDate.of(2072, 6, 14)),
                        "be valid until 2072"),
                change("leak test at zero", leak("0", "0"), "is to be made at 600"),
                change("leak test in kPa", leak("0.588", "0.588"), "is to be made at 600"),
                change("leak that gains", leak("588", "5880"), "no leak turns 588 into 5880"),
                change("study", study("85", "85 85.1 850 84.9 85"), "the reading 850 among"),
                change("study in kPa", study("200", "0.2 0.201 0.2"), "check their unit"),
                change("no customer", record -> record.setCustomer(null), "the customer's name"),
                change("no calibrator", record -> record.setCalibrator(" "), "who calibrated"),
                change(
                        "own review",
                        record -> record.setReviewer(record.getCalibrator()),
                        "both calibrated and reviewed"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"slipsInReadings", "slipsElsewhere"})
    void objectsToASlip(String name, Consumer<CalibrationRecord> slip, String objection) {
        CalibrationRecord record = fixture("base-red-oil");
        slip.accept(record);

        assertThat(objections(record)).as(name).anyMatch(words -> words.contains(objection));
    }

    static Stream<Arguments> badDevices() {
        return Stream.of(
                arguments("as it is", device(x -> x)),
                arguments("30 % high", device(x -> 1.3 * x)),
                arguments("twice too high", device(x -> 2 * x)),
                arguments("half", device(x -> x / 2)),
                arguments("a third", device(x -> x / 3)),
                arguments("zero off by 90 Pa", device(x -> x + 90)),
                arguments("zero off by -20 Pa", device(x -> x - 20)),
                arguments("dead", device(x -> 0)),
                arguments("stuck", device(x -> 200)),
                arguments("stops at 300 Pa", device(x -> Math.min(x, 300))),
                arguments("starts at 90 Pa", device(x -> Math.max(0, x - 90))),
                arguments("bent", device(x -> x * x / 600)),
                arguments("one reading out", indication(6, "340")),
                arguments("one low reading out", indication(2, "25.0")),
                arguments("reference set roughly", reference(6, "425.0").andThen(indication(6, "412"))),
                arguments("a large leak", leak("588", "120")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("badDevices")
    void hasNothingAgainstABadDevice(String name, Consumer<CalibrationRecord> fault) {
        CalibrationRecord record = fixture("base-red-oil");
        fault.accept(record);
        CalibrationRecord oneCycle = EcoreUtil.copy(record);
        readings(oneCycle).subList(16, 48).clear();
        oneCycle.getMeasurements().getFirst().setCycles(1);

        assertThat(objections(record)).as(name).isEmpty();
        assertThat(objections(oneCycle)).as(name + ", in one cycle").isEmpty();
    }

    /** Zero errors of up to a fifth of the range, gains from 0.7 to 1.3, and a bend of up to a tenth. */
    @ParameterizedTest
    @ValueSource(strings = {"red-oil", "jjg52", "jjg49", "jjg875", "jjg882", "dkd-r-6-1"})
    void hasNothingAgainstAnySmoothCharacteristic(String example) {
        CalibrationRecord sound = Records.load(Folders.example(example + ".calibration"));
        double top = readings(sound).stream()
                .mapToDouble(reading -> reading.getIndication().doubleValue())
                .max()
                .orElse(1);
        int usual = objections(sound).size();
        Random random = new Random(11);
        for (int trial = 0; trial < 30; trial++) {
            double zero = random.nextDouble(-0.2, 0.2) * top;
            double gain = trial % 3 == 0 ? 1 : random.nextDouble(0.7, 1.3);
            double bend = trial % 3 == 2 ? random.nextDouble(-0.4, 0.4) : 0;
            CalibrationRecord record = EcoreUtil.copy(sound);
            for (Reading reading : readings(record)) {
                UnaryOperator<BigDecimal> shown = x -> changed(x, y -> zero + gain * y + bend * y * (1 - y / top))
                        .setScale(x.scale(), RoundingMode.HALF_EVEN);
                reading.setIndication(shown.apply(reading.getIndication()));
                reading.getValues().forEach(beforeTap -> beforeTap.setValue(shown.apply(beforeTap.getValue())));
            }

            assertThat(objections(record))
                    .as("zero %s, gain %s, bend %s", zero, gain, bend)
                    .hasSize(usual);
        }
    }

    @Test
    void findsADecimalPointWithNoOtherCycleToGoBy() {
        CalibrationRecord record = fixture("base-red-oil");
        readings(record).subList(16, 48).clear();
        record.getMeasurements().getFirst().setCycles(1);
        indication(6, "38.8").andThen(indication(9, "39.2")).accept(record);

        assertThat(objections(record)).hasSize(2).allMatch(words -> words.contains("check its decimal point"));
    }

    @Test
    void acceptsAFlowThatWasSetOnAGrosslyWrongDevice() {
        CalibrationRecord record = Records.load(Folders.example("mask.calibration"));
        references(x -> 0.6 * x).accept(record);

        assertThat(objections(record)).isEmpty();
    }

    @Test
    void hasNothingAgainstTheExamples() throws IOException {
        try (Stream<Path> files = Files.list(Folders.example("mask.calibration").getParent())) {
            assertThat(files.filter(file -> file.toString().endsWith(".calibration"))
                            .map(Records::load))
                    .filteredOn(record -> !"DRY-RUN".equals(record.getRecordNumber()))
                    .hasSizeGreaterThan(3)
                    .allSatisfy(record -> assertThat(objections(record))
                            .as(record.getProcedure().getName())
                            .isEmpty());
        }
    }

    @Test
    void objectsToAnUnfinishedPlanAndToResultsWithoutUncertainty() {
        assertThat(objections(fixture("cycles-1-of-3"))).anyMatch(words -> words.contains("too few"));
        assertThat(objections(fixture("transmitter")))
                .singleElement()
                .asString()
                .startsWith("No result has an uncertainty");
    }

    @Test
    void showsExceededLimitsAsWarnings() {
        CalibrationRecord record = fixture("base-red-oil");
        device(x -> 1.3 * x).accept(record);

        assertThat(words(Plausibility.check(record, ORIGINALS).warnings()))
                .anyMatch(words -> words.contains("exceeds"));
    }
}
