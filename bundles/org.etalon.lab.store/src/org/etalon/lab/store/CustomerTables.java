package org.etalon.lab.store;

import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.lab.data.CustomerEntry;
import org.etalon.lab.data.DeviceEntry;
import org.etalon.lab.data.DeviceLine;
import org.etalon.lab.data.Digest;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.Parts;
import org.etalon.lab.data.Subject;
import org.etalon.model.calibration.Device;

/** The registers of customers and of their devices. */
public final class CustomerTables {

    private static final String CUSTOMER = "SELECT id, name, address, contact FROM customer ";
    private static final String DEVICE = "SELECT id, customer, interval_months, retired, document FROM device ";
    private static final String LINES = "SELECT d.id, d.customer, d.interval_months, d.retired, d.document, d.name,"
            + " d.manufacturer, d.model, d.number, COALESCE(o.name, '') FROM device d LEFT JOIN customer o ON o.id = d.customer";
    private static final String CONTAINING =
            "WHERE search_key LIKE ? ESCAPE '!' OR customer IN (SELECT id FROM customer WHERE name_key LIKE ? ESCAPE '!')";

    private final Sql sql;

    CustomerTables(Sql sql) {
        this.sql = sql;
    }

    public List<CustomerEntry> customers() {
        return sql.list(CUSTOMER + "ORDER BY name_key", CustomerTables::customer);
    }

    public Optional<CustomerEntry> customer(long id) {
        return sql.first(CUSTOMER + "WHERE id = ?", CustomerTables::customer, id);
    }

    public Optional<CustomerEntry> customerNamed(String name) {
        return sql.first(CUSTOMER + "WHERE name_key = ?", CustomerTables::customer, Keys.of(name));
    }

    public long nextCustomerId() {
        return sql.number("SELECT MAX(id) FROM customer") + 1;
    }

    /** Adds or replaces a customer. */
    public void put(CustomerEntry entry) {
        sql.update("DELETE FROM customer WHERE id = ?", entry.id());
        sql.insert("customer", entry.id(), Keys.of(entry.name()), entry.name(), entry.address(), entry.contact());
    }

    /** The devices whose nameplate or owner's name contains a text, the latest registered first. */
    public List<DeviceEntry> devices(String text, int limit) {
        String pattern = Sql.containing(Keys.of(text));
        return sql.list(
                DEVICE + CONTAINING + " ORDER BY id DESC LIMIT ?", CustomerTables::device, pattern, pattern, limit);
    }

    /** The ids of the devices that {@link #devices} finds. */
    public List<Long> deviceIds(String text, int limit) {
        String pattern = Sql.containing(Keys.of(text));
        return sql.list(
                "SELECT id FROM device " + CONTAINING + " ORDER BY id DESC LIMIT ?",
                row -> row.getLong(1),
                pattern,
                pattern,
                limit);
    }

    /** Some devices as lists show them, in the order of their ids as given. */
    public List<DeviceLine> lines(List<Long> ids) {
        Map<Long, DeviceLine> lines = new HashMap<>();
        sql.among(LINES + " WHERE d.id IN", CustomerTables::line, ids).forEach(line -> lines.put(line.id(), line));
        return ids.stream().flatMap(id -> Stream.ofNullable(lines.get(id))).toList();
    }

    /** For a register from before nameplates were kept. A document that cannot be read is for the verification to report. */
    public void fillNameplates() {
        for (DeviceLine line : sql.list(LINES, CustomerTables::line)) {
            try {
                DeviceLine.Nameplate plate =
                        DeviceLine.Nameplate.of(line.entry().device());
                sql.update(
                        "UPDATE device SET name = ?, manufacturer = ?, model = ?, number = ? WHERE id = ?",
                        plate.name(),
                        plate.manufacturer(),
                        plate.model(),
                        plate.number(),
                        line.id());
            } catch (BadInputException damaged) {
                // Its line stays empty.
            }
        }
    }

    public Optional<DeviceEntry> device(long id) {
        return sql.first(DEVICE + "WHERE id = ?", CustomerTables::device, id);
    }

    /** The device with an {@linkplain Keys#identity identity}. */
    public Optional<DeviceEntry> deviceKnownAs(String identity) {
        return sql.first(DEVICE + "WHERE identity_key = ?", CustomerTables::device, identity);
    }

    /** The ids of the devices of one {@linkplain Keys#type type}. */
    public List<Long> devicesOfType(String type) {
        return sql.list("SELECT id FROM device WHERE type_key = ? ORDER BY id", row -> row.getLong(1), type);
    }

    public long nextDeviceId() {
        return sql.number("SELECT MAX(id) FROM device") + 1;
    }

    /** Adds or replaces a device. */
    public void put(DeviceEntry entry) {
        Device device = entry.device();
        String document = Parts.xml(device);
        DeviceLine.Nameplate plate = DeviceLine.Nameplate.of(device);
        sql.update("DELETE FROM device WHERE id = ?", entry.id());
        sql.insert(
                "device",
                entry.id(),
                Keys.identity(device, entry.customer()),
                Keys.type(device),
                searchKey(device),
                entry.customer(),
                entry.intervalMonths(),
                entry.retired(),
                document,
                plate.name(),
                plate.manufacturer(),
                plate.model(),
                plate.number());
    }

    /** The digest of a device as it is stored. */
    public String deviceDigest(long id) {
        return sql.first(DEVICE + "WHERE id = ?", CustomerTables::deviceDigest, id)
                .orElseThrow();
    }

    /** The digest of each customer and device as it is stored. */
    public Map<Subject, String> digests() {
        Map<Subject, String> digests = new LinkedHashMap<>();
        customers()
                .forEach(entry ->
                        digests.put(new Subject(Subject.Kind.CUSTOMER, String.valueOf(entry.id())), entry.digest()));
        sql.each(
                DEVICE,
                row -> Map.entry(row.getString(1), deviceDigest(row)),
                entry -> digests.put(new Subject(Subject.Kind.DEVICE, entry.getKey()), entry.getValue()));
        return digests;
    }

    List<Subject> misindexed() {
        List<Subject> found = new ArrayList<>();
        sql.each(
                "SELECT id, name, name_key FROM customer",
                row -> unless(Keys.of(row.getString(2)).equals(row.getString(3)), Subject.Kind.CUSTOMER, row),
                subject -> subject.ifPresent(found::add));
        sql.each(
                "SELECT id, customer, interval_months, retired, document, name, manufacturer, model, number,"
                        + " identity_key, type_key, search_key FROM device",
                row -> {
                    Device device = device(row).device();
                    List<String> keys =
                            List.of(Keys.identity(device, row.getLong(2)), Keys.type(device), searchKey(device));
                    return unless(
                            keys.equals(List.of(row.getString(10), row.getString(11), row.getString(12)))
                                    && nameplate(row).equals(DeviceLine.Nameplate.of(device)),
                            Subject.Kind.DEVICE,
                            row);
                },
                subject -> subject.ifPresent(found::add));
        return found;
    }

    private static Optional<Subject> unless(boolean sound, Subject.Kind kind, ResultSet row) throws SQLException {
        return sound ? Optional.empty() : Optional.of(new Subject(kind, row.getString(1)));
    }

    private static String searchKey(Device device) {
        return Stream.of(
                        device.getName(),
                        device.getManufacturer(),
                        device.getModel(),
                        device.getSerialNumber(),
                        device.getAssetNumber())
                .map(Keys::of)
                .collect(Collectors.joining(" "));
    }

    private static String deviceDigest(ResultSet row) throws SQLException {
        return Digest.ofFields(row.getLong(2), row.getInt(3), row.getInt(4), row.getString(5));
    }

    private static CustomerEntry customer(ResultSet row) throws SQLException {
        return new CustomerEntry(row.getLong(1), row.getString(2), row.getString(3), row.getString(4));
    }

    private static DeviceEntry device(ResultSet row) throws SQLException {
        Device device = Parts.record(row.getString(5).getBytes(StandardCharsets.UTF_8), row.getString(1))
                .getDevice();
        return new DeviceEntry(row.getLong(1), row.getLong(2), device, row.getInt(3), row.getInt(4) != 0);
    }

    private static DeviceLine line(ResultSet row) throws SQLException {
        return new DeviceLine(
                row.getLong(1),
                row.getLong(2),
                row.getString(10),
                row.getInt(3),
                row.getInt(4) != 0,
                nameplate(row),
                row.getString(5));
    }

    private static DeviceLine.Nameplate nameplate(ResultSet row) throws SQLException {
        return new DeviceLine.Nameplate(row.getString(6), row.getString(7), row.getString(8), row.getString(9));
    }
}
