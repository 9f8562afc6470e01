package org.etalon.piston.internal.gauge;

import static org.etalon.piston.internal.gauge.Entry.MESSAGES;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.model.calibration.ContributedAccuracy;
import org.etalon.model.calibration.Standard;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;

/** The entries of one part as they were typed, and the reading of each. Every refusal names its entry. */
final class Entries {

    private final Map<String, String> typed;

    Entries(Entry.Part part, Map<String, String> typed) {
        List<String> known = part.entries().stream().map(Entry::key).toList();
        for (String name : typed.keySet()) {
            if (!known.contains(name)) {
                throw MESSAGES.badInput("unknownEntry", name, String.join(", ", known));
            }
        }
        this.typed = Map.copyOf(typed);
    }

    /** The settings of a standard's accuracy model, if that is the one named. */
    static Optional<Map<String, String>> of(Standard standard, String model) {
        if (!(standard.getAccuracy() instanceof ContributedAccuracy accuracy) || !model.equals(accuracy.getModel())) {
            return Optional.empty();
        }
        Map<String, String> settings = new HashMap<>();
        accuracy.getSettings()
                .forEach(
                        one -> settings.put(Objects.toString(one.getName(), ""), Objects.toString(one.getValue(), "")));
        return Optional.of(settings);
    }

    String text(Entry entry) {
        String text = typed.getOrDefault(entry.key(), "").strip();
        return text.isEmpty() ? entry.usual() : text;
    }

    boolean has(Entry entry) {
        return !text(entry).isEmpty();
    }

    /** Whether a choice, which must have been made, is the one named. */
    boolean is(Entry entry, String choice) {
        List<String> choices = entry.setting().choices();
        if (!choices.contains(text(entry))) {
            throw refusal(entry, MESSAGES.text("choose", String.join(", ", choices)));
        }
        return text(entry).equals(choice);
    }

    /** In the entry's own unit, and within bounds that no piston gauge passes. */
    double figure(Entry entry, double least, double greatest) {
        return within(entry, read(entry, quantity -> quantity.in(entry.unit())), least, greatest);
    }

    /** An uncertainty of a value, typed in the value's unit or as a share of it, and given in the value's unit. */
    double uncertainty(Entry entry, double value, Unit unit) {
        double size = read(
                entry,
                quantity -> quantity.unit().dimension().isNone()
                        ? quantity.in(Unit.ONE) * Math.abs(value)
                        : quantity.in(unit));
        if (size < 0 || entry != Entry.DISTORTION_UNCERTAINTY && size > Math.abs(value)) {
            throw refusal(entry, MESSAGES.text("impossible", text(entry)));
        }
        return size;
    }

    static BadInputException refusal(Entry entry, Text cause) {
        return MESSAGES.badInput("at", entry.label(), cause);
    }

    private double within(Entry entry, double value, double least, double greatest) {
        if (value < least || value > greatest) {
            throw refusal(
                    entry,
                    MESSAGES.text(
                            "outside",
                            text(entry),
                            Numbers.text(least),
                            Numbers.text(greatest),
                            entry.unit().symbol()));
        }
        return value;
    }

    private double read(Entry entry, ToDoubleFunction<Quantity> conversion) {
        if (!has(entry)) {
            throw refusal(entry, MESSAGES.text("missing"));
        }
        try {
            return conversion.applyAsDouble(Quantity.parse(text(entry), entry.unit()));
        } catch (BadInputException e) {
            throw refusal(entry, e.text());
        }
    }
}
