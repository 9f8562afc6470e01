package org.etalon.uncertainty.table;

import static org.etalon.uncertainty.table.BudgetColumn.AVERAGED;
import static org.etalon.uncertainty.table.BudgetColumn.DISTRIBUTION;
import static org.etalon.uncertainty.table.BudgetColumn.DOF;
import static org.etalon.uncertainty.table.BudgetColumn.K;
import static org.etalon.uncertainty.table.BudgetColumn.PARAMETER;
import static org.etalon.uncertainty.table.BudgetColumn.READINGS;
import static org.etalon.uncertainty.table.BudgetColumn.SIZE;
import static org.etalon.uncertainty.table.BudgetColumn.SOURCE;
import static org.etalon.uncertainty.table.BudgetColumn.SOURCE_ZH;
import static org.etalon.uncertainty.table.BudgetTable.MESSAGES;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.etalon.model.budget.BudgetFactory;
import org.etalon.model.budget.Component;
import org.etalon.model.budget.Distribution;
import org.etalon.model.budget.Estimator;
import org.etalon.model.budget.Observations;
import org.etalon.model.budget.Shape;
import org.etalon.model.budget.Study;
import org.etalon.model.budget.TypeB;
import org.etalon.model.common.CommonFactory;
import org.etalon.model.common.Label;
import org.etalon.quantity.Unit;
import org.etalon.table.Cell;
import org.etalon.table.Row;
import org.etalon.uncertainty.gum.Studies;

/** Reads the component in a row. A figure that its kind has no use for is refused, never dropped. */
record ComponentRow(Row row, Unit unit) {

    static final List<BudgetColumn> COLUMNS = List.of(DISTRIBUTION, SIZE, K, DOF, READINGS, AVERAGED, PARAMETER);

    private static final BudgetFactory FACTORY = BudgetFactory.eINSTANCE;

    Optional<Component> read() {
        if (COLUMNS.stream().noneMatch(column -> column.isGivenIn(row))) {
            return Optional.empty();
        }
        Component component = ofKind(DISTRIBUTION.in(row));
        component.setLabel(Cells.label(SOURCE.in(row), SOURCE_ZH.in(row)));
        if (BudgetColumn.NOTE.isGivenIn(row) || BudgetColumn.REFERENCE.isGivenIn(row)) {
            Label label = component.getLabel() == null ? CommonFactory.eINSTANCE.createLabel() : component.getLabel();
            label.setNote(Cells.text(BudgetColumn.NOTE.in(row)));
            label.setReference(Cells.text(BudgetColumn.REFERENCE.in(row)));
            component.setLabel(label);
        }
        return Optional.of(component);
    }

    private Component ofKind(Cell kind) {
        if (kind.isEmpty() && !READINGS.isGivenIn(row)) {
            throw kind.error(MESSAGES.text("distribution.missing"));
        }
        return switch (Cells.word(kind)) {
            case "", "readings", "bessel", "贝塞尔", "贝塞尔法" -> observations(Estimator.BESSEL);
            case "range", "极差", "极差法" -> observations(Estimator.RANGE);
            case "pooled", "合并样本" -> pooled();
            case "study", "重复性试验" -> study();
            case "resolution", "分辨力" -> typeB(FACTORY.createResolution(), SIZE, DOF);
            default ->
                distribution(Cells.shape(Cells.word(kind))
                        .orElseThrow(() -> kind.error(MESSAGES.text("distribution.unknown", kind.text()))));
        };
    }

    private Observations observations(Estimator method) {
        allowOnly(READINGS, AVERAGED);
        Observations observations = FACTORY.createObservations();
        observations.setMethod(method);
        observations.setReadings(
                Cells.readings(READINGS.in(row), READINGS.in(row).text()));
        observations.setAveraged(Cells.count(AVERAGED.in(row), 0));
        return observations;
    }

    private Study pooled() {
        allowOnly(READINGS, AVERAGED);
        Cell cell = READINGS.in(row);
        List<List<BigDecimal>> series = Arrays.stream(cell.text().split("[|｜]"))
                .map(text -> Cells.readings(cell, text))
                .toList();
        Study study = cell.blame(() -> Studies.pooled(series));
        study.setAveraged(Cells.count(AVERAGED.in(row), 1));
        return study;
    }

    private Study study() {
        allowOnly(SIZE, DOF, AVERAGED);
        Study study = FACTORY.createStudy();
        study.setDeviation(SIZE.in(row).in(unit.difference()));
        study.setDof(Cells.dof(DOF.in(row)));
        study.setAveraged(Cells.count(AVERAGED.in(row), 1));
        return study;
    }

    private Distribution distribution(Shape shape) {
        boolean trapezoid = shape == Shape.TRAPEZOIDAL || shape == Shape.CURVILINEAR_TRAPEZOIDAL;
        Distribution distribution = FACTORY.createDistribution();
        typeB(distribution, SIZE, DOF, K, trapezoid ? PARAMETER : SIZE);
        distribution.setShape(shape);
        distribution.setCoverageFactor(Cells.decimal(K.in(row)));
        distribution.setShapeParameter(Cells.decimal(PARAMETER.in(row)));
        return distribution;
    }

    private TypeB typeB(TypeB component, BudgetColumn... allowed) {
        allowOnly(allowed);
        component.setSize(Cells.size(SIZE.in(row), BudgetColumn.SPAN.in(row)));
        component.setDof(Cells.dof(DOF.in(row)));
        return component;
    }

    private void allowOnly(BudgetColumn... allowed) {
        for (BudgetColumn column : COLUMNS) {
            if (column != DISTRIBUTION
                    && column.isGivenIn(row)
                    && !List.of(allowed).contains(column)) {
                throw column.in(row)
                        .error(MESSAGES.text(
                                "cell.unused",
                                DISTRIBUTION.isGivenIn(row)
                                        ? DISTRIBUTION.in(row).text()
                                        : "readings"));
            }
        }
    }
}
