package org.etalon.lab.register;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Figure;
import org.etalon.calibration.ItemEvaluation;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.CustomerEntry;
import org.etalon.lab.data.Issue;
import org.etalon.lab.data.Keys;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Device;
import org.etalon.model.calibration.Purpose;
import org.etalon.model.evidence.EvidenceFactory;
import org.etalon.model.evidence.PreviousCalibration;
import org.etalon.model.evidence.PreviousResult;
import org.etalon.quantity.Numbers;

/** What a device's last certificate said, for the formulas that compare with it. */
public final class LastCertificate {

    private LastCertificate() {}

    /**
     * The results of the latest certificate in force that a record's device got by the same procedure before this
     * calibration; empty if it has none.
     */
    public static Optional<PreviousCalibration> of(Lab lab, CalibrationRecord record) {
        return number(lab, record).map(number -> copy(lab.certificates().record(number)));
    }

    private static Optional<String> number(Lab lab, CalibrationRecord record) {
        Device device = record.getDevice();
        if (device == null) {
            return Optional.empty();
        }
        List<Issue> issues = lab.read(transaction -> {
            long owner = transaction
                    .customers()
                    .customerNamed(
                            record.getCustomer() == null
                                    ? ""
                                    : Keys.text(record.getCustomer().getName()))
                    .map(CustomerEntry::id)
                    .orElse(0L);
            return transaction
                    .customers()
                    .deviceKnownAs(Keys.identity(device, owner))
                    .map(entry -> transaction.certificates().ofDevice(entry.id()))
                    .orElse(List.of());
        });
        return issues.reversed().stream()
                .map(Issue::certificate)
                .filter(old -> !old.number().equals(record.getReplaces()))
                .filter(old ->
                        record.getCalibrated() == null || old.calibrated().isBefore(record.getCalibrated()))
                .map(Certificate::number)
                .filter(number -> Objects.equals(
                        lab.certificates().record(number).getProcedure().getName(),
                        record.getProcedure().getName()))
                .findFirst();
    }

    /** The figures are those printed, as the device was left. */
    public static PreviousCalibration copy(CalibrationRecord frozen) {
        Map<List<?>, PreviousResult> results = new LinkedHashMap<>();
        for (ItemEvaluation item : Evaluator.evaluate(frozen).items()) {
            Stream.concat(item.points().stream().flatMap(point -> point.figures().stream()), item.figures().stream())
                    .forEach(figure -> results.put(
                            Arrays.asList(item.item().getName(), figure.quantity(), figure.point(), figure.stroke()),
                            result(frozen, item, figure)));
        }
        PreviousCalibration previous = EvidenceFactory.eINSTANCE.createPreviousCalibration();
        previous.setCertificateNumber(frozen.getCertificateNumber());
        previous.setCalibrated(frozen.getCalibrated());
        previous.getResults().addAll(results.values());
        return previous;
    }

    private static PreviousResult result(CalibrationRecord frozen, ItemEvaluation item, Figure figure) {
        PreviousResult result = EvidenceFactory.eINSTANCE.createPreviousResult();
        result.setItem(item.item().getName());
        result.setQuantity(figure.quantity());
        result.setStroke(figure.stroke());
        result.setValue(Numbers.parse(
                frozen.getPurpose() == Purpose.VERIFICATION ? figure.reportedAlone() : figure.reported()));
        result.setUnit(figure.unit());
        if (figure.point() != null) {
            result.setPoint(figure.point());
            result.setPointUnit(item.unit().symbol());
        }
        return result;
    }
}
