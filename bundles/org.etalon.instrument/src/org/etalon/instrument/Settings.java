package org.etalon.instrument;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;

/** A checked value for each of a driver's settings. */
public final class Settings {

    private final Map<String, String> values = new LinkedHashMap<>();

    /**
     * Completes what a user gave with the defaults.
     *
     * @throws BadInputException for an unknown key or a value that is not allowed
     */
    public Settings(List<Setting> declared, Map<String, String> given) {
        Messages messages = Messages.of(Settings.class);
        for (Setting setting : declared) {
            String value = given.getOrDefault(setting.key(), setting.defaultValue());
            if (!setting.check().test(value)) {
                throw messages.badInput("setting.invalid", setting.key(), value, setting.allowed());
            }
            values.put(setting.key(), value);
        }
        for (String key : given.keySet()) {
            if (!values.containsKey(key)) {
                throw messages.badInput("setting.unknown", key, String.join(", ", values.keySet()));
            }
        }
    }

    public String text(String key) {
        String value = values.get(key);
        if (value == null) {
            throw new IllegalArgumentException("The driver declares no setting " + key);
        }
        return value;
    }

    /** The value of a setting that need not have been declared. */
    public Optional<String> find(String key) {
        return Optional.ofNullable(values.get(key));
    }

    public int integer(String key) {
        return Integer.parseInt(text(key));
    }

    public boolean is(String key, String value) {
        return text(key).equals(value);
    }
}
