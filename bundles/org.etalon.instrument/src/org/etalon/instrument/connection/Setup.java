package org.etalon.instrument.connection;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.etalon.base.Messages;
import org.etalon.instrument.Driver;
import org.etalon.instrument.SerialLine;
import org.etalon.instrument.Settings;

/**
 * All that is needed to reach an instrument, written {@code pace,tcp=HOST:5025,module=2} or
 * {@code qrpt,serial=COM3,line=9600-8N1}.
 */
public record Setup(String family, Address address, Map<String, String> settings) {

    public Setup {
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }

    public static Setup parse(String text) {
        Map<String, String> settings = new HashMap<>();
        String family = split(text, settings);
        String device = settings.remove("serial");
        String host = settings.remove("tcp");
        if (device != null && host == null) {
            Optional<SerialLine> line =
                    Optional.ofNullable(settings.remove("line")).map(SerialLine::parse);
            return new Setup(family, new Address.Serial(device, line), settings);
        }
        if (host != null && device == null) {
            return new Setup(family, Address.Tcp.parse(host), settings);
        }
        throw Messages.of(Setup.class).badInput("setup.invalid", text);
    }

    /** Returns the family of {@code FAMILY,KEY=VALUE,…}, and puts the rest into a map. */
    public static String split(String text, Map<String, String> settings) {
        // A comma inside a value, as in "line=9600,8N1", is not followed by "key=".
        String[] parts = text.split(",(?=\\s*[\\w-]+=)");
        for (int i = 1; i < parts.length; i++) {
            String[] pair = parts[i].split("=", 2);
            if (settings.put(pair[0].strip(), pair[1].strip()) != null) {
                throw Messages.of(Setup.class).badInput("setup.twice", text, pair[0].strip());
            }
        }
        return parts[0].strip();
    }

    /** The settings with their defaults; throws if there is no such driver, or it does not allow them. */
    public Settings checkedSettings() {
        return checkedSettings(Drivers.named(family));
    }

    Settings checkedSettings(Driver driver) {
        Settings checked = new Settings(LinkOptions.withDrivers(driver), settings);
        LinkOptions.of(driver, checked);
        return checked;
    }

    /** The family and the address, for messages. */
    public String place() {
        String gpib = settings.getOrDefault(LinkOptions.GPIB, "");
        return family + " (" + address + (gpib.isEmpty() ? "" : ", GPIB " + gpib) + ")";
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(family);
        text.append(address instanceof Address.Serial ? ",serial=" : ",tcp=").append(address);
        if (address instanceof Address.Serial serial) {
            serial.line().ifPresent(line -> text.append(",line=").append(line));
        }
        settings.forEach(
                (key, value) -> text.append(',').append(key).append('=').append(value));
        return text.toString();
    }
}
