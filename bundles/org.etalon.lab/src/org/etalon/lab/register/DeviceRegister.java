package org.etalon.lab.register;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.Change;
import org.etalon.lab.data.CustomerEntry;
import org.etalon.lab.data.DeviceEntry;
import org.etalon.lab.data.DeviceLine;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.Subject;
import org.etalon.lab.store.CustomerTables;
import org.etalon.lab.store.Transaction;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Device;

/** The devices that the laboratory calibrates. Issuing a certificate registers its device. */
public final class DeviceRegister {

    /**
     * A device as lists show it.
     *
     * @param due null if it has no certificate, or is out of service
     */
    public record Listed(DeviceLine line, @Nullable LocalDate due) {

        public DeviceEntry entry() {
            return line.entry();
        }
    }

    private static final Messages MESSAGES = Messages.of(DeviceRegister.class);
    private static final int LONGEST_INTERVAL = 240;

    private final Lab lab;

    DeviceRegister(Lab lab) {
        this.lab = lab;
    }

    /** What a device is known by: its serial number, or else its asset number. */
    public static String number(Device device) {
        return DeviceLine.Nameplate.of(device).number();
    }

    /** The devices whose nameplate or owner's name contains a text, the latest registered first. */
    public List<Listed> search(String text, int limit) {
        return lab.read(
                transaction -> listed(transaction, transaction.customers().deviceIds(text, limit)));
    }

    public Listed listed(DeviceEntry entry) {
        return lab.read(transaction -> listed(transaction, List.of(entry.id()))).getFirst();
    }

    /** Those of the devices that {@link #search} finds which are in service and due by a day, the longest overdue first. */
    public List<Listed> due(LocalDate by, String text, int limit) {
        return lab.read(transaction -> {
            Map<Long, LocalDate> due = text.isBlank()
                    ? transaction.certificates().firstDueDates(limit)
                    : transaction
                            .certificates()
                            .dueDates(transaction.customers().deviceIds(text, Integer.MAX_VALUE));
            List<Long> first = due.entrySet().stream()
                    .filter(device -> !device.getValue().isAfter(by))
                    .sorted(Map.Entry.<Long, LocalDate>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                    .limit(limit)
                    .map(Map.Entry::getKey)
                    .toList();
            return listed(transaction, first, due);
        });
    }

    /** The one device that has this serial or asset number; {@code #7} means the device whose id is 7. */
    public DeviceEntry get(String name) {
        String key = Keys.of(name);
        List<DeviceEntry> found = lab.read(transaction -> key.matches("#\\d{1,18}")
                ? transaction.customers().device(Long.parseLong(key.substring(1))).stream()
                        .toList()
                : transaction.customers().devices(key, Integer.MAX_VALUE).stream()
                        .filter(entry -> !key.isEmpty()
                                && (key.equals(Keys.of(entry.device().getSerialNumber()))
                                        || key.equals(Keys.of(entry.device().getAssetNumber()))))
                        .toList());
        if (found.isEmpty()) {
            throw MESSAGES.badInput("device.unknown", name);
        }
        if (found.size() > 1) {
            List<Text> choices = found.stream()
                    .map(entry -> Text.of(
                            "#" + entry.id() + " " + Keys.text(entry.device().getModel())))
                    .toList();
            throw MESSAGES.badInput("device.several", name, Text.list(choices));
        }
        return found.getFirst();
    }

    /** Registers a device whose id is 0, or changes the one with that id. */
    public DeviceEntry put(DeviceEntry entry) {
        return lab.write(transaction -> put(transaction, entry));
    }

    /** A device's calibrations, and what they and those of its type say of its interval. */
    public DeviceHistory history(long id) {
        return lab.read(transaction -> {
            DeviceEntry entry =
                    transaction.customers().device(id).orElseThrow(() -> MESSAGES.badInput("device.unknown", "#" + id));
            String type = Keys.type(entry.device());
            List<Long> fleet =
                    type.isEmpty() ? List.of(id) : transaction.customers().devicesOfType(type);
            return new DeviceHistory(
                    entry,
                    transaction.certificates().ofDevice(id),
                    fleet.stream().map(transaction.certificates()::ofDevice).toList());
        });
    }

    /** Copies a device into a record, with its interval and its owner, who is absent if it has none. */
    public static void pick(DeviceEntry entry, Optional<CustomerEntry> owner, CalibrationRecord record) {
        Device copy = EcoreUtil.copy(entry.device());
        if (record.getDevice() != null) {
            // The procedure may need ranges that the register does not know.
            record.getDevice().getRanges().stream()
                    .filter(range -> copy.getRanges().stream()
                            .noneMatch(known -> Objects.equals(known.getMeasurand(), range.getMeasurand())))
                    .toList()
                    .forEach(range -> copy.getRanges().add(EcoreUtil.copy(range)));
        }
        record.setDevice(copy);
        record.setIntervalMonths(entry.intervalMonths());
        owner.ifPresent(customer -> CustomerRegister.pick(customer, record));
    }

    /** Registers a record's customer and device, or brings the device up to date. Gives its id, or 0 if it has none. */
    long enrol(Transaction transaction, CalibrationRecord record) {
        long customer = lab.customers().enrol(transaction, record.getCustomer());
        Device device = record.getDevice();
        if (device == null || Keys.identity(device, customer).isEmpty()) {
            return 0;
        }
        DeviceEntry known = transaction
                .customers()
                .deviceKnownAs(Keys.identity(device, customer))
                .orElse(new DeviceEntry(0, customer, device, 0, false));
        boolean superseded = transaction.certificates().ofDevice(known.id()).stream()
                .anyMatch(issue ->
                        known.id() != 0 && issue.certificate().calibrated().isAfter(record.getCalibrated()));
        if (superseded) {
            return known.id();
        }
        int interval = record.getIntervalMonths() > 0
                ? Math.min(record.getIntervalMonths(), LONGEST_INTERVAL)
                : known.intervalMonths();
        return put(
                        transaction,
                        new DeviceEntry(
                                known.id(), customer == 0 ? known.customer() : customer, device, interval, false))
                .id();
    }

    private static List<Listed> listed(Transaction transaction, List<Long> ids) {
        return listed(transaction, ids, transaction.certificates().dueDates(ids));
    }

    private static List<Listed> listed(Transaction transaction, List<Long> ids, Map<Long, LocalDate> due) {
        return transaction.customers().lines(ids).stream()
                .map(line -> new Listed(line, due.get(line.id())))
                .toList();
    }

    private DeviceEntry put(Transaction transaction, DeviceEntry given) {
        CustomerTables table = transaction.customers();
        String identity = Keys.identity(given.device(), given.customer());
        if (identity.isEmpty()) {
            throw MESSAGES.badInput("device.noNumber");
        }
        if (given.intervalMonths() < 0 || given.intervalMonths() > LONGEST_INTERVAL) {
            throw MESSAGES.badInput("device.interval", given.intervalMonths(), LONGEST_INTERVAL);
        }
        table.deviceKnownAs(identity).filter(other -> other.id() != given.id()).ifPresent(other -> {
            throw MESSAGES.badInput("device.exists", number(given.device()), other.id());
        });
        Optional<DeviceEntry> known = table.device(given.id());
        DeviceEntry old = known.orElse(new DeviceEntry(table.nextDeviceId(), 0, given.device(), 0, false));
        DeviceEntry entry =
                new DeviceEntry(old.id(), given.customer(), given.device(), given.intervalMonths(), given.retired());
        List<Change> changes = new Differences()
                .of(known.isEmpty() ? null : old.device(), entry.device())
                .and("customer", owner(table, old), owner(table, entry))
                .and("intervalMonths", old.intervalMonths(), entry.intervalMonths())
                .and("retired", old.retired(), entry.retired())
                .list();
        if (!changes.isEmpty()) {
            Subject subject = new Subject(Subject.Kind.DEVICE, String.valueOf(entry.id()));
            Auditor auditor = lab.auditor(transaction);
            known.ifPresent(stored -> auditor.requireUnaltered(subject, table.deviceDigest(stored.id())));
            table.put(entry);
            auditor.note(
                    subject,
                    known.isEmpty() ? Action.CREATED : Action.CHANGED,
                    changes,
                    "",
                    table.deviceDigest(entry.id()));
        }
        return entry;
    }

    private static String owner(CustomerTables table, DeviceEntry entry) {
        return table.customer(entry.customer()).map(CustomerEntry::name).orElse("");
    }
}
