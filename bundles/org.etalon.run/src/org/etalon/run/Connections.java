package org.etalon.run;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.calibration.Records;
import org.etalon.instrument.Driver;
import org.etalon.instrument.Kind;
import org.etalon.instrument.SerialLine;
import org.etalon.instrument.bench.SimulatedInstrument;
import org.etalon.instrument.connection.Address;
import org.etalon.instrument.connection.Drivers;
import org.etalon.instrument.connection.Setup;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Connection;
import org.etalon.model.calibration.Role;
import org.etalon.model.calibration.Standard;
import org.etalon.model.common.CommonFactory;
import org.etalon.model.procedure.Measurand;

/** Between a record's connections and the setups that open instruments. */
public final class Connections {

    /** A setting of the run's, not the driver's: "any" takes standard flow, or an absolute pressure, at its face value. */
    public static final String BASIS = "basis";

    private static final String LINE = "line";

    private Connections() {}

    /**
     * The connection with an instrument for a role; none where the role is filled by hand. One that names no measurand
     * serves all.
     */
    public static Optional<Connection> find(CalibrationRecord record, Measurand measurand, Role role) {
        Optional<Connection> own = record.getConnections().stream()
                .filter(connection -> connection.getRole() == role)
                .filter(connection -> isBlank(connection.getMeasurand())
                        || connection.getMeasurand().equals(measurand.getName()))
                .min(Comparator.comparing(connection -> isBlank(connection.getMeasurand())));
        if (own.isEmpty() && role == Role.REFERENCE) {
            own = Records.standard(record, measurand).map(Standard::getConnection);
        }
        return own.filter(connection -> !isBlank(connection.getFamily()));
    }

    /**
     * The connection by which the device is read. An output is read by the instrument of its own standard, or else by
     * whatever is connected as the device.
     */
    public static Optional<Connection> device(CalibrationRecord record, Measurand measurand) {
        return Records.output(record, measurand)
                .flatMap(output -> named(record, output, Role.REFERENCE).or(() -> find(record, output, Role.DEVICE)))
                .or(() -> find(record, measurand, Role.DEVICE));
    }

    /** As {@link #find}, but the pressure standard that serves all measurands does not read a current. */
    static Optional<Connection> named(CalibrationRecord record, Measurand measurand, Role role) {
        return find(record, measurand, role)
                .filter(found -> !isBlank(found.getMeasurand()) || found.eContainer() instanceof Standard)
                .or(() -> Records.standard(record, measurand)
                        .map(Standard::getConnection)
                        .filter(own -> !isBlank(own.getFamily()) && !isByHand(record, measurand, role)));
    }

    private static boolean isByHand(CalibrationRecord record, Measurand measurand, Role role) {
        return record.getConnections().stream()
                .anyMatch(connection -> connection.getRole() == role
                        && Objects.equals(connection.getMeasurand(), measurand.getName())
                        && isBlank(connection.getFamily()));
    }

    /** What an instrument reads with the connection's settings. */
    public static Kind kind(Connection connection) {
        Driver driver = Drivers.named(connection.getFamily());
        return driver.kind(SimulatedInstrument.checked(driver, driverSettings(connection)));
    }

    /** The instruments that measure the room. */
    public static List<Connection> ambient(CalibrationRecord record) {
        return record.getConnections().stream()
                .filter(connection -> connection.getRole() == Role.AMBIENT && !isBlank(connection.getFamily()))
                .toList();
    }

    /** Puts an instrument into a role, in place of any other. The measurand is empty for the ambient role. */
    public static void assign(CalibrationRecord record, String measurand, Role role, Optional<Setup> setup) {
        record.getConnections()
                .removeIf(old -> old.getRole() == role && measurand.equals(Objects.toString(old.getMeasurand(), "")));
        record.getConnections().add(create(measurand, role, setup));
    }

    /** A new connection; with no setup, the role is filled by hand. */
    public static Connection create(String measurand, Role role, Optional<Setup> setup) {
        Connection connection = CalibrationFactory.eINSTANCE.createConnection();
        connection.setMeasurand(measurand.isEmpty() ? null : measurand);
        connection.setRole(role);
        setup.ifPresent(given -> {
            connection.setFamily(given.family());
            switch (given.address()) {
                case Address.Serial serial -> {
                    connection.setSerial(serial.device());
                    serial.line().ifPresent(line -> add(connection, LINE, line.toString()));
                }
                case Address.Tcp tcp -> connection.setTcp(tcp.toString());
            }
            given.settings().forEach((key, value) -> add(connection, key, value));
        });
        return connection;
    }

    /**
     * How to open a connection's instrument.
     *
     * @throws org.etalon.base.BadInputException unless it has exactly one address
     */
    public static Setup setup(Connection connection) {
        if (isBlank(connection.getSerial()) == isBlank(connection.getTcp())) {
            throw Messages.of(Connections.class).badInput("connection.address", connection.getFamily());
        }
        Address address = isBlank(connection.getSerial())
                ? Address.Tcp.parse(connection.getTcp())
                : new Address.Serial(
                        connection.getSerial(), setting(connection, LINE).map(SerialLine::parse));
        return new Setup(connection.getFamily(), address, driverSettings(connection));
    }

    public static Map<String, String> driverSettings(Connection connection) {
        Map<String, String> settings = new HashMap<>();
        connection.getSettings().stream()
                .filter(setting -> !isBlank(setting.getName()) && !isBlank(setting.getValue()))
                .forEach(setting -> settings.put(setting.getName(), setting.getValue()));
        settings.keySet().removeAll(Set.of(LINE, BASIS));
        return settings;
    }

    public static boolean takesAnyBasis(Connection connection) {
        return setting(connection, BASIS).filter("any"::equals).isPresent();
    }

    private static Optional<String> setting(Connection connection, String name) {
        return connection.getSettings().stream()
                .filter(setting -> name.equals(setting.getName()) && !isBlank(setting.getValue()))
                .map(setting -> setting.getValue())
                .findFirst();
    }

    private static void add(Connection connection, String name, String value) {
        var setting = CommonFactory.eINSTANCE.createSetting();
        setting.setName(name);
        setting.setValue(value);
        connection.getSettings().add(setting);
    }

    private static boolean isBlank(@Nullable String text) {
        return text == null || text.isBlank();
    }
}
