package org.etalon.spec.qrpt.internal.uncertainty;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Unit;
import org.etalon.spec.qrpt.internal.catalogue.Catalogue;
import org.etalon.spec.qrpt.internal.catalogue.Grade;
import org.etalon.spec.qrpt.internal.catalogue.Medium;
import org.etalon.spec.qrpt.internal.catalogue.Product;
import org.etalon.spec.qrpt.internal.catalogue.Sensor;

/** What can be said of a Q-RPT's set-up. Records, the command line and the workbench all use these names. */
public enum QrptSetting {
    INSTRUMENT("", ""),
    SENSOR("", ""),
    CLASS("", ""),
    MODE("", ""),
    AUTORANGE("", "Pa"),
    AUTOZERO("on", ""),
    PARALLEL("off", ""),
    LINE_PRESSURE("", "Pa"),
    YEARS("1", ""),
    RELATIVE("", "%"),
    THRESHOLD("", "%"),
    SCALE_FACTOR("", "%"),
    COMPONENTS("", ""),
    ZERO_STABILITY("", "%"),
    HEAD("", "m"),
    MEDIUM("nitrogen", ""),
    DENSITY("", "kg/m³"),
    CONTROL("", ""),
    HOLD_LIMIT("", "Pa"),
    RATE("", "Pa/s"),
    UPDATE_TIME("", "s");

    static final Messages MESSAGES = Messages.of(QrptSetting.class);

    private final String defaultValue;
    private final String unit;

    QrptSetting(String defaultValue, String unit) {
        this.defaultValue = defaultValue;
        this.unit = unit;
    }

    /** As a record stores it, and after {@code --} its option. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Text label() {
        return MESSAGES.text("setting." + key());
    }

    public String defaultValue() {
        return defaultValue;
    }

    /** That of a bare number. */
    public Unit unit() {
        return Unit.parse(unit);
    }

    /** The values that it can have; none where it is a quantity. */
    public List<String> choices() {
        Catalogue catalogue = Catalogue.INSTANCE;
        return switch (this) {
            case INSTRUMENT ->
                Stream.concat(Stream.of(""), catalogue.products().stream().map(Product::name))
                        .toList();
            case SENSOR -> catalogue.sensors().stream().map(Sensor::name).toList();
            case CLASS ->
                catalogue.grades().stream().map(Grade::name).distinct().toList();
            case MODE ->
                Stream.of(MeasuringMode.values()).map(MeasuringMode::key).toList();
            case AUTOZERO, PARALLEL -> List.of("on", "off");
            case YEARS -> List.of("1", "2");
            case MEDIUM ->
                Stream.concat(catalogue.media().stream().map(Medium::name), Stream.of("other"))
                        .toList();
            case CONTROL -> List.of("", "dynamic", "static");
            default -> List.of();
        };
    }

    /** A value in words: a choice is translated, and a bare number gets its unit. */
    public Text label(String value) {
        if (choices().isEmpty()) {
            return Text.of(Numbers.tryParse(value).isPresent() ? (value + " " + unit).strip() : value);
        }
        boolean worded = this != SENSOR && this != YEARS && (this != INSTRUMENT || value.isEmpty());
        return worded && choices().contains(value) ? MESSAGES.text("choice." + value) : Text.of(value);
    }
}
