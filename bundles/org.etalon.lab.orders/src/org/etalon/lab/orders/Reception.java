package org.etalon.lab.orders;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.base.Services;
import org.etalon.base.Text;
import org.etalon.calibration.RecordSetup;
import org.etalon.calibration.Records;
import org.etalon.calibration.Specification;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.ProcedureVersion;
import org.etalon.lab.data.StandardEntry;
import org.etalon.lab.register.InstallationRegister;
import org.etalon.lab.register.Lab;
import org.etalon.lab.register.ProcedureRegister;
import org.etalon.lab.register.StandardRegister;
import org.etalon.lab.work.NextCalibration;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Device;
import org.etalon.model.calibration.Role;
import org.etalon.model.calibration.VerificationKind;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Procedure;

/** Makes a draft of each received device. It stores nothing. */
final class Reception {

    private static final Messages MESSAGES = Messages.of(Reception.class);

    private final Lab lab;
    private final String customer;
    private final Precedents precedents;
    private final Map<String, Procedure> procedures = new HashMap<>();
    private final Map<String, CalibrationRecord> following = new HashMap<>();
    private final Map<String, Optional<StandardEntry>> standards = new HashMap<>();
    private final Map<String, Finding> notes = new LinkedHashMap<>();

    Reception(Lab lab, String customer) {
        this.lab = lab;
        this.customer = customer;
        this.precedents = new Precedents(lab);
    }

    /** What was not used or is still missing, each said once. */
    List<Finding> notes() {
        return List.copyOf(notes.values());
    }

    /**
     * The draft of one row.
     *
     * @throws BadInputException naming the row, the column and the cause
     */
    CalibrationRecord draft(DeviceRow row) {
        if (row.get(DeviceColumn.SERIAL).isEmpty()
                && row.get(DeviceColumn.ASSET).isEmpty()) {
            throw MESSAGES.badInput("noNumber").at(row.places().apply(DeviceColumn.SERIAL));
        }
        Optional<Precedent> precedent = precedents.of(row, customer);
        Map<DeviceColumn, String> cells = new EnumMap<>(row.cells());
        Optional<Precedent> repeated = precedent.filter(last -> last.hasRangeOf(row) && isSameMethod(row, last));
        CalibrationRecord record;
        if (repeated.isPresent()) {
            record = repeat(repeated.get());
        } else {
            precedent.ifPresent(last -> last.cells().forEach(cells::putIfAbsent));
            record = Records.create(row.blame(
                    DeviceColumn.SPECIFICATION, () -> procedure(cells.getOrDefault(DeviceColumn.SPECIFICATION, ""))));
            record.setCalibrated(lab.today());
            RecordSetup setup = RecordSetup.of(record);
            DeviceColumn blamed = row.cells().containsKey(DeviceColumn.UNIT) ? DeviceColumn.UNIT : DeviceColumn.RANGE;
            row.range(precedent.flatMap(Precedent::range))
                    .ifPresentOrElse(
                            range -> row.blame(blamed, () -> setup.range(range.toString())),
                            () -> note(MESSAGES.text("noRange", row.place())));
            apply(row, cells, DeviceColumn.OUTPUT, setup::outputRange);
        }
        record.setReceived(lab.today());
        describe(row, cells, record, precedent.filter(Precedent::sameDevice));
        return record;
    }

    private boolean isSameMethod(DeviceRow row, Precedent last) {
        String named = row.get(DeviceColumn.SPECIFICATION);
        return named.isEmpty()
                || last.get(DeviceColumn.SPECIFICATION)
                        .equals(row.blame(DeviceColumn.SPECIFICATION, () -> procedure(named))
                                .getName());
    }

    /** The whole set-up of the last calibration, with its points, choices and standards. */
    private CalibrationRecord repeat(Precedent last) {
        CalibrationRecord record = EcoreUtil.copy(
                following.computeIfAbsent(last.certificate(), number -> NextCalibration.following(lab, number)));
        if (!last.sameDevice()) {
            record.setPrevious(null);
            record.setIntervalMonths(0);
            record.setVerificationKind(VerificationKind.SUBSEQUENT);
            record.getStudies().removeIf(study -> study.getRole() == Role.DEVICE);
            record.getMeasurements().forEach(measurement -> measurement.setCustomerPoints(false));
            record.getDevice().setSerialNumber(null);
            record.getDevice().setAssetNumber(null);
        }
        return record;
    }

    private void describe(
            DeviceRow row, Map<DeviceColumn, String> cells, CalibrationRecord record, Optional<Precedent> own) {
        Device device = record.getDevice();
        RecordSetup setup = RecordSetup.of(record);
        // A scanner types an asset number where a serial number would go.
        own.filter(last -> !Keys.of(last.get(DeviceColumn.SERIAL)).equals(Keys.of(row.get(DeviceColumn.SERIAL))))
                .filter(last -> Keys.of(last.get(DeviceColumn.ASSET)).equals(Keys.of(row.get(DeviceColumn.SERIAL))))
                .ifPresent(last -> cells.compute(
                        DeviceColumn.SERIAL, (column, scanned) -> last.cells().get(column)));
        apply(row, cells, DeviceColumn.SERIAL, device::setSerialNumber);
        apply(row, cells, DeviceColumn.ASSET, device::setAssetNumber);
        apply(row, cells, DeviceColumn.NAME, device::setName);
        apply(row, cells, DeviceColumn.MANUFACTURER, device::setManufacturer);
        apply(row, cells, DeviceColumn.MODEL, device::setModel);
        apply(row, cells, DeviceColumn.CLASS, setup::accuracyClass);
        apply(row, cells, DeviceColumn.DIVISION, setup::division);
        apply(row, cells, DeviceColumn.RESOLUTION, setup::resolution);
        apply(row, cells, DeviceColumn.POINTS, points -> setup.set("points", points));
        apply(row, cells, DeviceColumn.STANDARD, ids -> pick(ids, record));
        apply(
                row,
                cells,
                DeviceColumn.INSTALLATION,
                id -> InstallationRegister.pick(lab.installations().get(id), record));
        Map<String, String> settings = new LinkedHashMap<>(row.settings());
        settings.keySet().retainAll(setup.names());
        row.settings().keySet().stream()
                .filter(heading -> !settings.containsKey(heading))
                .forEach(heading -> note(MESSAGES.text(
                        "unusedColumn", heading, record.getProcedure().getName())));
        try {
            setup.setAll(settings);
        } catch (BadInputException e) {
            throw e.at(row.place());
        }
    }

    private static void apply(
            DeviceRow row, Map<DeviceColumn, String> cells, DeviceColumn column, Consumer<String> setter) {
        Optional.ofNullable(cells.get(column))
                .ifPresent(words -> row.blame(column, () -> {
                    setter.accept(words);
                    return words;
                }));
    }

    /** Each is ID or MEASURAND:ID. A bare id serves the first measurand that it can and that has none of the others. */
    private void pick(String ids, CalibrationRecord record) {
        List<Measurand> open = new ArrayList<>(record.getProcedure().getMeasurands());
        for (String listed : ids.split("\\s*[;,；，]\\s*")) {
            for (String word : standard(listed).isPresent() ? List.of(listed) : Records.words(listed)) {
                String[] parts = standard(word).isPresent() ? new String[] {word} : word.split(":", 2);
                StandardEntry entry = standard(parts[parts.length - 1])
                        .orElseGet(() -> lab.standards().get(parts[parts.length - 1]));
                Measurand measurand = parts.length == 2
                        ? Records.measurand(record.getProcedure(), parts[0])
                        : open.stream()
                                .filter(candidate -> StandardRegister.serves(entry, record, candidate))
                                .findFirst()
                                .orElseThrow(() -> MESSAGES.badInput(
                                        "unfitStandard",
                                        entry.id(),
                                        record.getProcedure().getName()));
                open.remove(measurand);
                StandardRegister.pick(entry, record, measurand).forEach(warning -> note(warning.message()));
            }
        }
    }

    private Optional<StandardEntry> standard(String id) {
        return standards.computeIfAbsent(id, lab.standards()::find);
    }

    /** The approved version; else the laboratory's own file; else the installed specification, also as "JJG 52". */
    private Procedure procedure(String name) {
        if (name.isEmpty()) {
            throw MESSAGES.badInput("missing");
        }
        return procedures.computeIfAbsent(name, key -> {
            String installed = Services.names(Specification.class).stream()
                    .filter(known -> compact(known).equals(compact(name)))
                    .findFirst()
                    .orElse(name);
            return lab.procedures()
                    .approved(name)
                    .or(() -> lab.procedures().approved(installed))
                    .<Procedure>map(ProcedureVersion::procedure)
                    .or(() -> ProcedureRegister.files(lab.folder())
                            .filter(own -> name.equals(own.getName()))
                            .findFirst())
                    .orElseGet(() -> Specification.named(installed).procedure());
        });
    }

    private static String compact(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s-]", "");
    }

    private void note(Text words) {
        notes.putIfAbsent(words.in(Language.EN), Finding.warning(words, null));
    }
}
