package org.etalon.instrument.connection;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.etalon.base.Messages;
import org.etalon.instrument.Driver;
import org.etalon.instrument.SerialLine;
import org.etalon.instrument.Setting;
import org.etalon.instrument.Settings;

/**
 * The settings that every family takes, because they belong to the cable and not to the driver. A driver that declares
 * a setting of the same name keeps it.
 *
 * @param gpib the address on the bus behind a Prologix-style adapter
 * @param keyed whether RTS is raised only to send
 */
public record LinkOptions(OptionalInt gpib, boolean keyed) {

    public static final String GPIB = "gpib";
    public static final String RTS = "rts";

    private static final Messages MESSAGES = Messages.of(LinkOptions.class);

    /** A Prologix adapter on USB ignores the line settings; those built on an Arduino expect these. */
    private static final SerialLine ADAPTER_LINE = SerialLine.parse("115200-8N1");

    /** The settings that a family takes beside its driver's own. */
    public static List<Setting> declared(Driver driver) {
        Setting gpib = Setting.text(GPIB, MESSAGES.text("gpib"), "", "|[12]?\\d|30", MESSAGES.text("gpib.allowed"));
        Setting rts = driver.isKeyedByRts()
                ? Setting.choice(RTS, MESSAGES.text("rts"), "keyed", "high")
                : Setting.choice(RTS, MESSAGES.text("rts"), "high", "keyed");
        return Stream.of(gpib, rts)
                .filter(setting ->
                        driver.settings().stream().noneMatch(own -> own.key().equals(setting.key())))
                .toList();
    }

    /** All that a user may set for a family. */
    public static List<Setting> withDrivers(Driver driver) {
        return Stream.concat(driver.settings().stream(), declared(driver).stream())
                .toList();
    }

    /** Takes settings that were checked against {@link #withDrivers}. */
    public static LinkOptions of(Driver driver, Settings settings) {
        Map<String, String> own = new HashMap<>();
        declared(driver).forEach(setting -> own.put(setting.key(), settings.text(setting.key())));
        String address = own.getOrDefault(GPIB, "");
        if (!address.isEmpty() && driver.dialect(settings, false).terminator().isEmpty()) {
            throw MESSAGES.badInput("gpib.binary", driver.family());
        }
        return new LinkOptions(
                address.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(address)),
                "keyed".equals(own.get(RTS)));
    }

    /** The line settings where the user gives none. */
    public SerialLine line(Driver driver) {
        return gpib.isPresent() ? ADAPTER_LINE : driver.line();
    }
}
