package org.etalon.lab.work;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.etalon.base.Messages;
import org.etalon.base.file.FileNames;
import org.etalon.calibration.Plan;
import org.etalon.calibration.Records;
import org.etalon.calibration.Specification;
import org.etalon.lab.data.DeviceEntry;
import org.etalon.lab.data.Issue;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.ProcedureVersion;
import org.etalon.lab.register.DeviceRegister;
import org.etalon.lab.register.InstallationRegister;
import org.etalon.lab.register.Lab;
import org.etalon.lab.register.LastCertificate;
import org.etalon.lab.register.StandardRegister;
import org.etalon.model.calibration.CalibrationPackage.Literals;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Standard;
import org.etalon.model.evidence.StandardInstallation;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Procedure;

/** Starts a device's next calibration from its last: with all that was set up, and nothing that was measured or signed. */
public final class NextCalibration {

    private static final Messages MESSAGES = Messages.of(NextCalibration.class);
    private static final Set<EAttribute> KEPT =
            Set.of(Literals.CALIBRATION_RECORD__EXAMPLE_DATA, Literals.CALIBRATION_RECORD__PURPOSE);

    private NextCalibration() {}

    /** Adds the draft for a registered device, from its latest certificate in force. */
    public static Path of(Lab lab, DeviceEntry device) {
        return after(
                lab,
                lab.devices().history(device.id()).calibrations().reversed().stream()
                        .map(Issue::certificate)
                        .filter(certificate -> certificate.replacedBy().isEmpty())
                        .findFirst()
                        .orElseThrow(() -> MESSAGES.badInput("neverCalibrated", DeviceRegister.number(device.device())))
                        .number());
    }

    /** Adds the draft that follows a certificate. */
    public static Path after(Lab lab, String number) {
        CalibrationRecord record = following(lab, number);
        return lab.drafts().add(record, fileName(lab, record));
    }

    /** The record that follows a certificate. Its procedure and its standards are as the laboratory has them today. */
    public static CalibrationRecord following(Lab lab, String number) {
        CalibrationRecord record = lab.certificates().record(number);
        keepPoints(record);
        clear(record, lab.today());
        String name = Keys.text(record.getProcedure().getName());
        lab.procedures()
                .approved(name)
                .<Procedure>map(ProcedureVersion::procedure)
                .or(() -> Specification.find(name)
                        .filter(installed -> name.equals(record.getProcedure().getSpecification()))
                        .map(Specification::procedure))
                .ifPresent(current -> follow(record, current));
        renewStandards(lab, record);
        Optional.ofNullable(record.getCustomer()).ifPresent(customer -> customer.setOrder(null));
        record.setPrevious(LastCertificate.copy(lab.certificates().record(number)));
        return record;
    }

    /** A name for a new draft: the day, the model and the serial number. */
    public static String fileName(Lab lab, CalibrationRecord record) {
        String stem = lab.today() + " " + Keys.text(record.getDevice().getModel()) + " "
                + DeviceRegister.number(record.getDevice());
        return FileNames.from(stem.replaceAll(" +", " "));
    }

    /** Takes from a record what was measured, judged and signed. */
    public static void clear(CalibrationRecord record, LocalDate today) {
        Literals.CALIBRATION_RECORD.getEAttributes().stream()
                .filter(attribute -> !KEPT.contains(attribute))
                .forEach(record::eUnset);
        record.setLaboratory(null);
        record.setPrevious(null);
        record.setCalibrated(today);
        record.getConditions().forEach(condition -> condition.setValue(null));
        record.getChecks().clear();
        record.getMeasurements().forEach(measurement -> {
            measurement.getReadings().clear();
            measurement.getInstruments().clear();
        });
    }

    /** Gives a record without readings another version of its procedure. */
    public static void follow(CalibrationRecord record, Procedure procedure) {
        record.setProcedure(Records.create(procedure).getProcedure());
        Set<String> items =
                Records.steps(procedure, Item.class).stream().map(Item::getName).collect(Collectors.toSet());
        record.getMeasurements().removeIf(measurement -> !items.contains(measurement.getItem()));
    }

    /** Points that came with an imported table are in the readings alone. */
    private static void keepPoints(CalibrationRecord record) {
        for (Measurement measurement : record.getMeasurements()) {
            List<BigDecimal> points = measurement.getReadings().stream()
                    .map(Reading::getPoint)
                    .filter(Objects::nonNull)
                    .map(Plan::canonical)
                    .distinct()
                    .toList();
            if (!points.isEmpty()) {
                measurement.setSetPoints(points);
            }
        }
    }

    /** A standard has mostly had a new certificate since. One that has left the register stays, and review objects to it. */
    private static void renewStandards(Lab lab, CalibrationRecord record) {
        for (Measurand measurand : record.getProcedure().getMeasurands()) {
            Records.standard(record, measurand)
                    .map(Standard::getId)
                    .flatMap(lab.standards()::find)
                    .filter(entry -> !entry.retired() && StandardRegister.serves(entry, record, measurand))
                    .ifPresent(entry -> StandardRegister.pick(entry, record, measurand));
        }
        Optional.ofNullable(record.getInstallation())
                .map(StandardInstallation::getId)
                .flatMap(lab.installations()::find)
                .ifPresent(installation -> InstallationRegister.pick(installation, record));
    }
}
