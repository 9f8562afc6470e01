package org.etalon.report.label;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Verdict;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Device;
import org.etalon.report.certificate.Certificate;
import org.etalon.report.register.Registers;

/**
 * What the label of an issued certificate says.
 *
 * @param facts the lines that must be printed whole
 * @param code what a scanner types: the serial number, which every search finds
 */
record DeviceLabel(Kind kind, String number, Text laboratory, String device, List<Text> facts, String code) {

    private static final Messages MESSAGES = Messages.of(DeviceLabel.class);

    /** Each colour is dark enough for a printer with black only. */
    enum Kind {
        VERIFIED(0x1B6B35),
        CALIBRATED(0x1F3A5F),
        OUT_OF_SERVICE(0xB3261E);

        private final int colour;

        Kind(int colour) {
            this.colour = colour;
        }

        int colour() {
            return colour;
        }

        Text title() {
            return MESSAGES.text("title." + this);
        }
    }

    /** @throws BadInputException unless the laboratory has issued that number, and not replaced it */
    static DeviceLabel of(String number, Path laboratory) {
        CalibrationRecord record = Registers.inForce(laboratory, number).read();
        Certificate certificate = Certificate.of(record, laboratory);
        Device device = Objects.requireNonNullElseGet(record.getDevice(), CalibrationFactory.eINSTANCE::createDevice);
        boolean failed = certificate.evaluation().verdict().equals(Optional.of(Verdict.FAIL));
        Optional<String> serial = Stream.of(device.getSerialNumber(), device.getAssetNumber())
                .filter(text -> text != null && !text.isBlank())
                .findFirst();
        List<Text> facts = new ArrayList<>();
        serial.ifPresent(known -> facts.add(MESSAGES.text("serial", known)));
        facts.add(MESSAGES.text("number", record.getCertificateNumber()));
        facts.add(MESSAGES.text(certificate.isVerification() ? "verified" : "calibrated", record.getCalibrated()));
        if (certificate.isVerification()) {
            certificate.evaluation().validUntil().ifPresent(day -> facts.add(MESSAGES.text("validUntil", day)));
        } else if (certificate.intervalMonths() > 0) {
            facts.add(MESSAGES.text(
                    "due",
                    record.getCalibrated()
                            .plusMonths(certificate.intervalMonths())
                            .minusDays(1)));
        }
        return new DeviceLabel(
                failed ? Kind.OUT_OF_SERVICE : certificate.isVerification() ? Kind.VERIFIED : Kind.CALIBRATED,
                number,
                Labels.text(certificate.laboratory().getName()),
                Objects.toString(device.getName(), ""),
                List.copyOf(facts),
                serial.orElse(record.getCertificateNumber()).strip());
    }
}
