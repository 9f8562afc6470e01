package org.etalon.ui.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.calibration.Records;
import org.etalon.model.calibration.CalibrationPackage.Literals;
import org.etalon.model.calibration.Range;
import org.etalon.model.procedure.Points;
import org.etalon.model.procedure.Transfer;
import org.etalon.ui.budget.formula.FormulaField;
import org.etalon.ui.budget.formula.Lexicon;
import org.etalon.ui.grid.Cell;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** The device's ranges, with a column for whatever the procedure can use. */
final class RangesGrid {

    private static final Messages MESSAGES = Messages.of(RangesGrid.class);
    private static final int LAST_USUAL_COLUMN = 4;

    private RangesGrid() {}

    static void create(Composite card, CalibrationEditor editor) {
        List<DeviceRange> ranges = DeviceRange.all(editor.document());
        new Grid<DeviceRange>(card, editor.edits(), () -> ranges)
                .columns(columns(editor, ranges))
                .places((row, place) ->
                        place == row.measurand() || place == row.range().orElse(null))
                .enterMoves(cell -> cell.column() < LAST_USUAL_COLUMN
                        ? new Cell(cell.row(), cell.column() + 1)
                        : new Cell(cell.row() + 1, 1))
                .fitHeight();
        Supplier<List<DeviceRange>> byFormula = () -> ranges.stream()
                .filter(row -> row.get(Literals.RANGE__TRANSFER) == Transfer.FORMULA)
                .toList();
        Widgets.dynamic(
                card,
                byFormula,
                body -> byFormula
                        .get()
                        .forEach(output -> FormulaField.in(
                                        new Form(body, editor.edits()),
                                        editor.edits(),
                                        MESSAGES.get("transferFormula", output.title()),
                                        output.made(),
                                        Literals.RANGE__TRANSFER_FORMULA,
                                        () -> Lexicon.of(editor.document().getProcedure()))
                                .hint(MESSAGES.get("transferFormula.hint"))));
    }

    private static List<Column<DeviceRange>> columns(CalibrationEditor editor, List<DeviceRange> ranges) {
        List<Column<DeviceRange>> columns = new ArrayList<>(List.of(
                new Column<DeviceRange>(MESSAGES.get("measurand"), 110, DeviceRange::title)
                        .mark(row -> editor.markAt(row.range().orElse(null))),
                column("lower", Literals.RANGE__LOWER),
                column("upper", Literals.RANGE__UPPER),
                new Column<DeviceRange>(MESSAGES.get("unit"), 70, DeviceRange::unit)
                        .edit(DeviceRange::setUnit)
                        .suggest(DeviceRange::units)));
        Column<DeviceRange> resolution = column("resolution", Literals.RANGE__RESOLUTION);
        Column<DeviceRange> division =
                column("division", Literals.RANGE__DIVISION).when(row -> !row.isOutput());
        columns.addAll(
                ranges.stream().anyMatch(DeviceRange::isDial)
                        ? List.of(
                                division,
                                column("numberedEvery", Literals.RANGE__NUMBERED_EVERY)
                                        .tip(row -> MESSAGES.get("numberedEvery.tip")),
                                resolution)
                        : List.of(resolution, division));
        columns.add(new Column<DeviceRange>(MESSAGES.get("segments"), 200, DeviceRange::segments)
                .edit(DeviceRange::setSegments)
                .when(row -> !row.isOutput())
                .tip(row -> MESSAGES.get("segmentsTip")));
        if (ranges.stream().anyMatch(DeviceRange::isOutput)) {
            columns.add(new Column<DeviceRange>(
                            MESSAGES.get("transfer"),
                            100,
                            row -> row.hasTransfer()
                                    ? name(row.range().map(Range::getTransfer).orElse(Transfer.LINEAR))
                                    : "")
                    .edit((row, text) ->
                            row.made().setTransfer(Values.<Transfer>choice(text, Transfer.VALUES, RangesGrid::name)))
                    .when(DeviceRange::hasTransfer)
                    .choices(row ->
                            Transfer.VALUES.stream().map(RangesGrid::name).toList()));
        }
        if (Records.steps(editor.document().getProcedure(), Points.class).stream()
                .anyMatch(Points::isFixedPointsAllowed)) {
            columns.add(column("fixedPoints", Literals.RANGE__FIXED_POINTS));
        }
        return columns;
    }

    private static Column<DeviceRange> column(String key, EAttribute attribute) {
        return new Column<DeviceRange>(MESSAGES.get(key), 85, row -> row.get(attribute))
                .edit((row, text) -> row.set(attribute, text))
                .right();
    }

    private static String name(Transfer transfer) {
        return MESSAGES.get("transfer." + transfer.name());
    }
}
