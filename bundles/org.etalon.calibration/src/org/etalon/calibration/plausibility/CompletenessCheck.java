package org.etalon.calibration.plausibility;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Finding;
import org.etalon.base.Text;
import org.etalon.calibration.CheckEvaluation;
import org.etalon.calibration.Evaluation;
import org.etalon.calibration.ItemEvaluation;
import org.etalon.calibration.Records;
import org.etalon.calibration.Standards;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.ConditionValue;
import org.etalon.model.calibration.Customer;
import org.etalon.model.calibration.Device;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.calibration.Outcome;
import org.etalon.model.calibration.Purpose;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Standard;
import org.etalon.model.procedure.Condition;
import org.etalon.model.procedure.Points;

/** Whether the record holds all that a certificate must state (ISO/IEC 17025:2017, 7.8.2.1 and 7.8.4.1). */
record CompletenessCheck(Evaluation evaluation, Objections objections) {

    void run() {
        CalibrationRecord record = evaluation.record();
        objections.uphold(place -> place instanceof Measurement || (place instanceof Reading half && isHalf(half)));
        objections.uphold(place -> place instanceof Condition || place instanceof ConditionValue);
        evaluation.checks().stream()
                .filter(check -> check.outcome() == Outcome.NOT_DONE)
                .map(CheckEvaluation::check)
                .forEach(check -> objections.uphold(place -> check.equals(place)
                        || Records.result(record, check).filter(place::equals).isPresent()));
        evaluation.conclusion().lacking().forEach(objections::lack);
        checkNames(record);
        Standards.stated(record).forEach(this::check);
        checkStandardsAreNamed(record);
        if (record.getPurpose() == Purpose.CALIBRATION
                && evaluation.findings().stream().noneMatch(finding -> finding.severity() == Finding.Severity.ERROR)
                && !evaluation.figures().isEmpty()
                && evaluation.figures().stream().allMatch(figure -> figure.uncertainty() == null)) {
            objections.object(record.getProcedure(), "lacks.uncertainty");
        }
    }

    static boolean isBlank(@Nullable String text) {
        return text == null || text.isBlank();
    }

    /** A name as it is compared: case, spaces and the width of characters do not tell two apart. */
    static String key(@Nullable String name) {
        return Normalizer.normalize(Objects.toString(name, ""), Normalizer.Form.NFKC)
                .replaceAll("\\s", "")
                .toLowerCase(Locale.ROOT);
    }

    private static boolean isHalf(Reading reading) {
        return reading.getIndication() == null
                ? siblings(reading).anyMatch(other -> other.getIndication() != null)
                : reading.getReference() == null && siblings(reading).anyMatch(other -> other.getReference() != null);
    }

    private static Stream<Reading> siblings(Reading reading) {
        return ((Measurement) reading.eContainer()).getReadings().stream();
    }

    private void checkNames(CalibrationRecord record) {
        Optional<Customer> customer = Optional.ofNullable(record.getCustomer());
        Optional<Device> device = Optional.ofNullable(record.getDevice());
        Object atCustomer = customer.isPresent() ? customer.get() : record;
        Object atDevice = device.isPresent() ? device.get() : record;
        require(atCustomer, "part.customer", "", customer.map(Customer::getName).orElse(""));
        require(
                atCustomer,
                "part.customerAddress",
                "",
                customer.map(Customer::getAddress).orElse(""));
        require(atDevice, "part.device", "", device.map(Device::getName).orElse(""));
        require(
                atDevice,
                "part.serial",
                "",
                device.map(Device::getSerialNumber).orElse("")
                        + device.map(Device::getAssetNumber).orElse(""));
        require(record, "part.calibrator", "", record.getCalibrator());
        if (!isBlank(record.getReviewer()) && key(record.getReviewer()).equals(key(record.getCalibrator()))) {
            objections.object(record, "ownReview", record.getReviewer());
        }
    }

    private void check(Standard standard) {
        Text name = PartNames.of(standard);
        require(standard, "part.standardSerial", name, key(standard.getId()) + key(standard.getSerialNumber()));
        require(standard, "part.standardCertificate", name, standard.getCertificateNumber());
        if (standard.getValidUntil() == null) {
            objections.uphold(standard::equals);
        }
    }

    /** Without a budget the evaluator has no need of the standard, but traceability has. */
    private void checkStandardsAreNamed(CalibrationRecord record) {
        for (ItemEvaluation item : evaluation.items()) {
            if (item.item() instanceof Points && !item.points().isEmpty()) {
                Stream.concat(Stream.of(item.measurand()), Records.output(record, item.measurand()).stream())
                        .filter(measurand -> !Records.isTotal(measurand))
                        .filter(measurand -> Records.standard(record, measurand)
                                .filter(Standards::isStated)
                                .isEmpty())
                        .forEach(measurand -> require(
                                record, "part.standard", Labels.text(measurand.getLabel(), measurand.getName()), ""));
            }
        }
    }

    private void require(Object place, String part, Object whose, @Nullable String value) {
        if (isBlank(value)) {
            objections.object(place, "lacks", Plausibility.MESSAGES.text(part, whose));
        }
    }
}
