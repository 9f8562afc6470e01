package org.etalon.report.certificate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Characteristic;
import org.etalon.calibration.Evaluation;
import org.etalon.calibration.Figure;
import org.etalon.calibration.ItemEvaluation;
import org.etalon.calibration.Scale;
import org.etalon.calibration.Uncertainty;
import org.etalon.quantity.Rounding;
import org.etalon.report.internal.BudgetFields;
import org.etalon.report.internal.Fields;

/** The budgets that a raw record prints: for each result and each segment of the scale, that of the largest U. */
record RecordBudgets(Evaluation evaluation) {

    List<Fields> all() {
        List<Fields> budgets = new ArrayList<>();
        for (ItemEvaluation item : evaluation.items()) {
            Scale scale =
                    Characteristic.of(evaluation.record(), item.measurand()).scale();
            Map<List<Object>, Figure> largest = new LinkedHashMap<>();
            for (Figure figure : Statements.judged(item)) {
                BigDecimal point = figure.point();
                if (figure.uncertainty() != null) {
                    largest.merge(
                            List.of(figure.quantity(), point == null ? 0 : scale.segment(point)),
                            figure,
                            (kept, next) -> Rounding.exceeds(
                                            uncertainty(next).calculated(),
                                            uncertainty(kept).calculated())
                                    ? next
                                    : kept);
                }
            }
            largest.values()
                    .forEach(figure -> budgets.add(BudgetFields.of(
                                    uncertainty(figure).gum(),
                                    uncertainty(figure).estimate())
                            .with(
                                    "formula",
                                    BudgetFields.formulas(
                                            uncertainty(figure).gum().outputs()))
                            .with("heading", heading(item, figure))));
        }
        return budgets;
    }

    /** The table ends in the calculated U, which a floor may have raised. */
    private Text heading(ItemEvaluation item, Figure figure) {
        Text place = Statements.place(evaluation, item, figure);
        return uncertainty(figure).isRaised()
                ? Messages.of(RecordBudgets.class)
                        .text(
                                "budget.raised",
                                place,
                                Cells.inUnit(uncertainty(figure).reported(), figure))
                : place;
    }

    private static Uncertainty uncertainty(Figure figure) {
        return Objects.requireNonNull(figure.uncertainty());
    }
}
