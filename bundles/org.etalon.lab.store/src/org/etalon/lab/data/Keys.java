package org.etalon.lab.data;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.model.calibration.Device;
import org.etalon.model.calibration.Equipment;

/** Names as they are compared: letter case, full-width forms and extra blanks make no difference. */
public final class Keys {

    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Cntrl}]+");

    private Keys() {}

    public static String of(@Nullable String name) {
        String plain = Normalizer.normalize(text(name), Normalizer.Form.NFKC);
        return BLANKS.matcher(plain).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    /** A value as text without outer blanks; empty for null. */
    public static String text(@Nullable Object value) {
        return value instanceof BigDecimal number
                ? number.toPlainString()
                : Objects.toString(value, "").strip();
    }

    /** What devices of one type share; empty without a model. */
    public static String type(Equipment equipment) {
        return of(equipment.getModel()).isEmpty()
                ? ""
                : of(equipment.getManufacturer()) + "\n" + of(equipment.getModel());
    }

    /** What tells a device from all others; empty if it has neither a serial number nor an asset number. */
    public static String identity(Device device, long customer) {
        String make = of(device.getManufacturer()) + "\n" + of(device.getModel()) + "\n";
        if (!of(device.getSerialNumber()).isEmpty()) {
            return make + of(device.getSerialNumber());
        }
        // An asset number is unique only at its owner's.
        return of(device.getAssetNumber()).isEmpty() ? "" : make + customer + "\n" + of(device.getAssetNumber());
    }
}
