package org.etalon.ui.calibration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etalon.base.Messages;
import org.etalon.base.file.FileOperations;
import org.etalon.lab.service.LabService;
import org.etalon.lab.work.NextCalibration;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Customer;
import org.etalon.model.calibration.Device;
import org.etalon.model.common.Document;
import org.etalon.model.procedure.Procedure;
import org.etalon.run.Run;
import org.etalon.ui.DocumentType;
import org.etalon.ui.Settings;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Values;

/** Files of {@link CalibrationRecord}s. */
final class CalibrationType extends DocumentType {

    private static final Messages MESSAGES = Messages.of(CalibrationType.class);

    CalibrationType() {
        super(CalibrationRecord.class, "calibration", "calibrations", CalibrationEditor.ID, Icon.CALIBRATION, 10);
    }

    @Override
    public String plural() {
        return MESSAGES.get("calibrations");
    }

    @Override
    public String newLabel() {
        return MESSAGES.get("new");
    }

    @Override
    public String purpose() {
        return MESSAGES.get("purpose");
    }

    @Override
    public Optional<CalibrationRecord> create() {
        return new NewCalibrationDialog().record();
    }

    @Override
    public void requireEditable(Document document) {
        if (((CalibrationRecord) document).getProcedure() == null) {
            throw MESSAGES.badInput("noProcedure");
        }
    }

    @Override
    public String describe(Document document) {
        CalibrationRecord record = (CalibrationRecord) document;
        Optional<Device> device = Optional.ofNullable(record.getDevice());
        return join(
                " · ",
                device.map(Device::getName).orElse(""),
                device.map(Device::getSerialNumber).orElse(""),
                Optional.ofNullable(record.getCustomer()).map(Customer::getName).orElse(""),
                Values.text(record.getCertificateNumber()));
    }

    @Override
    public String describeExample(Document document) {
        Procedure procedure = ((CalibrationRecord) document).getProcedure();
        return procedure == null
                ? ""
                : Labels.text(procedure.getLabel(), procedure.getName()).get();
    }

    @Override
    public String proposeName(Document document) {
        CalibrationRecord record = (CalibrationRecord) document;
        Device device = record.getDevice();
        String nameplate =
                device == null ? "" : join(" ", Values.text(device.getModel()), Values.text(device.getSerialNumber()));
        return nameplate.isEmpty() ? "" : join(" ", Values.text(record.getCalibrated()), nameplate);
    }

    /** Devices of one crate differ only in their serial numbers, so that comes first. */
    @Override
    public String tabTitle(Document document, String name) {
        Device device = ((CalibrationRecord) document).getDevice();
        String serial =
                device == null ? "" : Values.text(device.getSerialNumber()).strip();
        return serial.isEmpty()
                ? name
                : join(
                        " · ",
                        serial,
                        name.replaceFirst("(^| )" + Pattern.quote(serial) + "(?= |$)", "")
                                .strip());
    }

    private static String join(String between, String... parts) {
        return Stream.of(parts).filter(part -> !part.isBlank()).collect(Collectors.joining(between));
    }

    /** A duplicate is the next calibration, by the approved version of its procedure. */
    @Override
    public void prepareDuplicate(Document copy) {
        CalibrationRecord record = (CalibrationRecord) copy;
        NextCalibration.clear(record, LocalDate.now());
        Procedure approved = Background.await(
                newLabel(), monitor -> LabService.of(Settings.laboratory()).approved(record.getProcedure()));
        NextCalibration.follow(record, approved);
    }

    @Override
    public void save(Document document, Path file) {
        LabService.of(Settings.laboratory()).save((CalibrationRecord) document, file);
    }

    @Override
    public void move(Path file, Path target) throws IOException {
        LabService.of(Settings.laboratory()).move(file, target);
        List<Path> companions = Run.companions(file);
        for (Path companion : companions) {
            if (Files.exists(companion)) {
                FileOperations.move(companion, Run.companions(target).get(companions.indexOf(companion)));
            }
        }
    }
}
