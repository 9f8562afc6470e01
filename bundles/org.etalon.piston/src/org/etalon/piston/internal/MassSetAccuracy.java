package org.etalon.piston.internal;

import static org.etalon.piston.internal.gauge.Entry.MESSAGES;

import java.util.Map;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.calibration.StandardAccuracy;
import org.etalon.piston.internal.gauge.Entry;
import org.etalon.piston.internal.gauge.MassSet;
import org.etalon.quantity.Dimension;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Quantity;

/** A set of masses as a standard of its own, so that the register watches its certificate as it does any other. */
public final class MassSetAccuracy extends EnteredAccuracy {

    public MassSetAccuracy() {
        super(Entry.Part.SET);
    }

    @Override
    public Text describe(Map<String, String> settings) {
        try {
            MassSet set = MassSet.of("", settings);
            return MESSAGES.text("setDescribed", set.weights().size(), Numbers.text(100 * relative(set), 2));
        } catch (BadInputException incomplete) {
            return label();
        }
    }

    @Override
    public StandardAccuracy at(Quantity reading, Map<String, String> settings) {
        if (!reading.unit().dimension().equals(Dimension.MASS)) {
            throw MESSAGES.badInput("setRange");
        }
        return StandardAccuracy.expanded(
                relative(MassSet.of("", settings)) * reading.value().abs().doubleValue(), 2);
    }

    private static double relative(MassSet set) {
        return set.whole().uncertainty() / set.whole().mass();
    }
}
