package org.etalon.piston.internal;

import static org.etalon.piston.internal.gauge.Entry.MESSAGES;

import java.util.List;
import java.util.Map;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.calibration.AccuracyModel;
import org.etalon.calibration.StandardAccuracy;
import org.etalon.piston.internal.gauge.Entry;
import org.etalon.piston.internal.gauge.MassSet;
import org.etalon.quantity.Dimension;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Quantity;

/** A set of masses as a standard of its own, so that the register watches its certificate as it does any other. */
public final class MassSetAccuracy implements AccuracyModel {

    @Override
    public Text label() {
        return MESSAGES.text("model.set");
    }

    @Override
    public List<AccuracyModel.Setting> settings() {
        return Entry.Part.SET.entries().stream().map(Entry::setting).toList();
    }

    @Override
    public Text choiceLabel(AccuracyModel.Setting setting, String choice) {
        return setting.choices().contains(choice) ? MESSAGES.text("choice." + choice) : Text.of(choice);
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
