package org.etalon.calibration.internal;

import java.math.BigDecimal;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.model.Labels;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;
import org.etalon.model.method.ExtraValue;
import org.etalon.model.procedure.Check;
import org.etalon.model.procedure.Choice;
import org.etalon.model.procedure.Condition;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Result;
import org.etalon.model.procedure.TimedSeries;
import org.etalon.quantity.Unit;

/** How findings name the parts of a record. */
final class Names {

    static final Messages MESSAGES = Messages.of(Names.class);

    private Names() {}

    static Text of(Measurand measurand) {
        return Labels.text(measurand.getLabel(), measurand.getName());
    }

    static Text of(Check check) {
        return Labels.text(check.getLabel(), check.getName());
    }

    static Text of(Choice choice) {
        return Labels.text(choice.getLabel(), choice.getName());
    }

    static Text of(ExtraValue extra) {
        return Labels.text(extra.getLabel(), extra.getName());
    }

    static Text of(Condition condition) {
        return Labels.text(condition.getLabel(), condition.getName());
    }

    static Text of(Result result) {
        return Labels.text(result.getLabel(), result.getQuantity());
    }

    static Text of(Item item, Phase phase) {
        Text label = Labels.text(item.getLabel(), item.getName());
        return phase == Phase.AS_LEFT ? MESSAGES.text("name.asLeft", label) : label;
    }

    /** A set point with its unit. */
    static Text point(Item item, Unit measured, BigDecimal point) {
        String unit = item instanceof TimedSeries ? "min" : measured.symbol();
        return Text.of((point.toPlainString() + " " + unit).strip());
    }

    /** A reading by its position in its item, after the file and row that it came from, if it says. */
    static Text of(Reading reading, int position, Text item) {
        Text place = MESSAGES.text("name.reading", item, position + 1);
        return reading.getSource() == null ? place : MESSAGES.text("name.sourced", reading.getSource(), place);
    }

    static Text within(Text outer, Text inner) {
        // An item and its only result often share a name.
        return language -> outer.in(language).equals(inner.in(language))
                ? outer.in(language)
                : MESSAGES.text("name.within", outer, inner).in(language);
    }
}
