package org.etalon.spec.qrpt.internal.uncertainty;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;

/** Settings as they were typed, and the reading of each. */
final class TypedSettings {

    private static final double LARGEST = 1e12;

    private final Map<String, String> typed;

    TypedSettings(Map<String, String> typed) {
        List<String> known =
                Stream.of(QrptSetting.values()).map(QrptSetting::key).toList();
        for (String name : typed.keySet()) {
            if (!known.contains(name)) {
                throw QrptSetting.MESSAGES.badInput("unknownSetting", name, String.join(", ", known));
            }
        }
        this.typed = Map.copyOf(typed);
    }

    String text(QrptSetting setting) {
        String text = typed.getOrDefault(setting.key(), "").strip();
        return text.isEmpty() ? setting.defaultValue() : text;
    }

    boolean has(QrptSetting setting) {
        return !text(setting).isEmpty();
    }

    /** The choice as the catalogue spells it. */
    String choice(QrptSetting setting) {
        List<String> named =
                setting.choices().stream().filter(choice -> !choice.isEmpty()).toList();
        return setting.choices().stream()
                .filter(text(setting)::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new SettingException(
                        setting, has(setting) ? "notAChoice" : "noChoice", String.join(", ", named), text(setting)));
    }

    /** The catalogue's entry that is chosen, if it has one of that name. */
    <T> Optional<T> entry(QrptSetting setting, List<T> entries, Function<T, String> name) {
        String chosen = choice(setting);
        return entries.stream()
                .filter(entry -> name.apply(entry).equals(chosen))
                .findFirst();
    }

    /** A quantity that must be given and cannot be negative, in the setting's unit. */
    double amount(QrptSetting setting) {
        return amount(setting, setting.unit());
    }

    double amount(QrptSetting setting, Unit unit) {
        if (!has(setting)) {
            throw new SettingException(setting, "missing");
        }
        double value;
        try {
            value = Quantity.parse(text(setting), unit).in(unit);
        } catch (BadInputException e) {
            throw new SettingException(setting, e.text());
        }
        if (value < 0 || value > LARGEST) {
            throw new SettingException(setting, value < 0 ? "negative" : "absurd", text(setting));
        }
        return value;
    }

    OptionalDouble optional(QrptSetting setting) {
        return has(setting) ? OptionalDouble.of(amount(setting)) : OptionalDouble.empty();
    }
}
