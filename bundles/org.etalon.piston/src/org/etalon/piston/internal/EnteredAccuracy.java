package org.etalon.piston.internal;

import java.util.List;
import org.etalon.base.Text;
import org.etalon.calibration.AccuracyModel;
import org.etalon.piston.internal.gauge.Entry;

/** An accuracy model whose settings are the entries of one part. */
abstract class EnteredAccuracy implements AccuracyModel {

    private final Entry.Part part;

    EnteredAccuracy(Entry.Part part) {
        this.part = part;
    }

    @Override
    public Text label() {
        return Entry.MESSAGES.text(part == Entry.Part.SET ? "model.set" : "model.gauge");
    }

    @Override
    public List<Setting> settings() {
        return part.entries().stream().map(Entry::setting).toList();
    }

    @Override
    public Text choiceLabel(Setting setting, String choice) {
        return setting.choices().contains(choice) ? Entry.MESSAGES.text("choice." + choice) : Text.of(choice);
    }
}
