package org.etalon.ui.procedure.edit;

import java.math.BigDecimal;
import org.etalon.base.Messages;
import org.etalon.model.Labels;
import org.etalon.model.budget.UnitSource;
import org.etalon.model.method.ExtraKind;
import org.etalon.model.method.ExtraValue;
import org.etalon.model.method.MethodFactory;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Points;
import org.etalon.ui.budget.edit.Naming;
import org.etalon.ui.widgets.Values;

/** The values that are most often noted with a reading. */
public enum UsualExtra {
    BEFORE_TAP("before-tap", "", 0),
    TEMPERATURE("medium-temperature", "°C", 20),
    LINE_PRESSURE("line-pressure", "kPa", 100),
    OTHER("value", "", 1);

    private static final Messages MESSAGES = Messages.of(UsualExtra.class);

    private final String stem;
    private final String unit;
    private final int usual;

    UsualExtra(String stem, String unit, int usual) {
        this.stem = stem;
        this.unit = unit;
        this.usual = usual;
    }

    public String label() {
        return MESSAGES.get("extra." + name());
    }

    public ExtraValue addTo(Points step) {
        ExtraValue extra = MethodFactory.eINSTANCE.createExtraValue();
        extra.setName(Naming.free(stem, "-", step.getExtras().stream().map(ExtraValue::getName)));
        extra.setLabel(Labels.of(MESSAGES.text("extra." + name())));
        if (this == BEFORE_TAP) {
            extra.setKind(ExtraKind.BEFORE_TAP);
            extra.setUnit(ProcedureEdits.indicated(step).map(Measurand::getUnit).orElse(""));
            extra.setUnitOf(UnitSource.INDICATION);
        } else {
            extra.setUnit(Values.string(unit));
            extra.setUsual(BigDecimal.valueOf(usual));
        }
        step.getExtras().add(extra);
        return extra;
    }
}
