package org.etalon.ui.procedure.edit;

import java.util.Optional;
import org.etalon.base.Messages;
import org.etalon.calibration.Vocabulary;
import org.etalon.model.Labels;
import org.etalon.model.budget.UnitSource;
import org.etalon.model.method.ExtraKind;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.ProcedureFactory;
import org.etalon.model.procedure.Result;
import org.etalon.model.procedure.ResultScope;
import org.etalon.model.procedure.TimedSeries;
import org.etalon.ui.budget.edit.Naming;

/** The results that most procedures have, with their usual formulas. */
public enum ResultKind {
    ERROR("error"),
    RELATIVE_ERROR("error"),
    SPAN_ERROR("error"),
    HYSTERESIS("hysteresis"),
    REPEATABILITY("repeatability"),
    TAP("tap"),
    DIFFERENTIAL("differential"),
    DRIFT("drift"),
    OTHER("result");

    private static final Messages MESSAGES = Messages.of(ResultKind.class);

    private final String quantity;

    ResultKind(String quantity) {
        this.quantity = quantity;
    }

    public String label() {
        return MESSAGES.get("result." + name());
    }

    /** Whether the item takes the readings that the formula needs. */
    public boolean suits(Item item) {
        if (!(item instanceof Points points)) {
            return this == OTHER || this == DRIFT;
        }
        return switch (this) {
            case DRIFT -> false;
            case HYSTERESIS -> points.isStrokes() && !points.isSwitching();
            case DIFFERENTIAL -> points.isStrokes() && points.isSwitching();
            case TAP -> beforeTap(points).isPresent();
            default -> true;
        };
    }

    private static Optional<String> beforeTap(Points points) {
        return points.getExtras().stream()
                .filter(extra -> extra.getKind() == ExtraKind.BEFORE_TAP)
                .map(extra -> Vocabulary.identifier(extra.getName()))
                .findFirst();
    }

    public Result addTo(Item item) {
        boolean strokes = item instanceof Points points && points.isStrokes() && !points.isSwitching();
        Result result = ProcedureFactory.eINSTANCE.createResult();
        result.setQuantity(Naming.free(quantity, "_", item.getResults().stream().map(Result::getQuantity)));
        result.setLabel(Labels.of(MESSAGES.text("result." + name() + ".label")));
        result.setFormula(item instanceof Points points && points.isSwitching() ? switching() : formula(item, strokes));
        result.setSigned(quantity.equals("error") || this == OTHER);
        if (this == RELATIVE_ERROR || this == SPAN_ERROR) {
            result.setUnit("%");
            result.setPrintedUnit(this == SPAN_ERROR ? "%FS" : null);
        } else {
            String unit = ProcedureEdits.indicated(item).map(Measurand::getUnit).orElse("");
            result.setUnitOf(UnitSource.INDICATION);
            result.setDecimalsFrom("if(has.indication.resolution, indication.resolution, 0.0001 * indication.span)");
            result.setUnit(ProcedureEdits.differenceUnit(unit));
            // Two decimals of a megapascal would hide every error.
            result.setDecimals(unit.startsWith("MPa") || unit.startsWith("bar") ? 4 : 2);
        }
        if (item instanceof TimedSeries) {
            result.setScope(ResultScope.ITEM);
        } else if (strokes && (quantity.equals("error") || this == TAP)) {
            result.setScope(ResultScope.STROKE);
        }
        item.getResults().add(result);
        return result;
    }

    private String formula(Item item, boolean strokes) {
        return switch (this) {
            case ERROR -> "mean(deviation)";
            case RELATIVE_ERROR -> "mean(deviation / expected)";
            case SPAN_ERROR -> "mean(deviation) / indication.span";
            case HYSTERESIS -> "abs(mean(down.deviation - up.deviation))";
            case REPEATABILITY ->
                strokes ? "max(range(rising.deviation), range(falling.deviation))" : "stdev(deviation)";
            case TAP -> "max(abs(indication - " + beforeTap((Points) item).orElseThrow() + "))";
            case DRIFT -> "max(abs(indication - first(indication)))";
            case DIFFERENTIAL, OTHER -> "mean(indication)";
        };
    }

    /** A switch has no indication: its reference is the value at which it switched, and its point the set value. */
    private String switching() {
        return switch (this) {
            case ERROR -> "mean(rising.reference) - point";
            case RELATIVE_ERROR -> "(mean(rising.reference) - point) / point";
            case SPAN_ERROR -> "(mean(rising.reference) - point) / device.span";
            case REPEATABILITY -> "max(range(rising.reference), range(falling.reference))";
            case DIFFERENTIAL -> "mean(rising.reference) - mean(falling.reference)";
            default -> "mean(reference)";
        };
    }
}
