package org.etalon.piston.ui.internal;

import static org.etalon.piston.ui.internal.PistonContribution.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.BadInputException;
import org.etalon.model.common.CommonFactory;
import org.etalon.piston.internal.gauge.Entry;
import org.etalon.piston.internal.gauge.LoadSheet;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Unit;
import org.etalon.ui.DocumentEditor;
import org.etalon.ui.Editors;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;
import org.etalon.uncertainty.gum.Estimate;

/** Says which weights to load at each point, takes those that were loaded, and enters the pressures as references. */
final class LoadsDialog extends FormDialog {

    private final DocumentEditor<?> editor;
    private final LoadSheet sheet;

    /** By a line's inputs, since the grid asks at every repaint. */
    private final Map<Map<String, String>, Optional<Estimate>> pressures = new HashMap<>();

    LoadsDialog(DocumentEditor<?> editor, LoadSheet sheet) {
        super(MESSAGES.get("title"), 1160);
        this.editor = editor;
        this.sheet = sheet;
    }

    @Override
    protected void create(Composite body) {
        Widgets.note(body, MESSAGES.get("help"));
        // The lines are no part of the model, so the grid's edits have nothing of their own to record.
        Grid<LoadSheet.Line> grid =
                new Grid<LoadSheet.Line>(body, edit(CommonFactory.eINSTANCE.createSetting()), sheet::lines);
        List<Column<LoadSheet.Line>> columns = new ArrayList<>();
        columns.add(new Column<LoadSheet.Line>(
                        Entry.MESSAGES.get(
                                "inUnit",
                                Entry.MESSAGES.text("setPoint"),
                                sheet.unit().symbol()),
                        100,
                        line -> line.setPoint().value().toPlainString())
                .right());
        columns.add(new Column<LoadSheet.Line>(
                        Entry.MESSAGES.get("series"), 60, line -> line.reading().getSeries())
                .centre());
        for (Entry entry : sheet.entries()) {
            columns.add(new Column<LoadSheet.Line>(
                            entry.field().heading().get(),
                            entry == Entry.MASSES ? 170 : 80,
                            line -> line.entered(entry))
                    .hint(line -> line.hasOwnReference() ? "" : attempt(() -> line.value(entry)))
                    .when(line -> line.has(entry) && !editor.edits().isReadOnly())
                    .edit((line, text) -> {
                        line.enter(entry, text);
                        body.getDisplay().asyncExec(() -> {
                            if (!body.isDisposed()) {
                                grid.refresh();
                            }
                        });
                    }));
        }
        columns.add(new Column<LoadSheet.Line>(
                        Entry.MESSAGES.get(
                                "inUnit",
                                MESSAGES.text("reference"),
                                sheet.unit().symbol()),
                        130,
                        this::reference)
                .right()
                .mark(this::fault));
        columns.add(new Column<LoadSheet.Line>(
                        Entry.MESSAGES.get(
                                "inUnit", "U", sheet.unit().difference().symbol()),
                        90,
                        this::uncertainty)
                .right());
        grid.columns(columns).height(12);
        Widgets.toolbar(
                body,
                new UserAction(
                        MESSAGES.get("budget"),
                        Icon.BUDGET,
                        () -> grid.selected().ifPresent(this::openBudget)));
    }

    @Override
    protected String okLabel() {
        return editor.edits().isReadOnly() ? super.okLabel() : MESSAGES.get("enter");
    }

    @Override
    protected void accept() {
        if (!editor.edits().isReadOnly()) {
            editor.edits().change(MESSAGES.get("enter"), sheet::apply);
        }
    }

    private void openBudget(LoadSheet.Line line) {
        Editors.openNew(sheet.gauge().budget(line.inputs()), MESSAGES.get("budgetName", line.setPoint()));
    }

    private Optional<Estimate> pressure(LoadSheet.Line line) {
        return pressures.computeIfAbsent(line.inputs(), sheet.gauge()::pressure);
    }

    private String reference(LoadSheet.Line line) {
        return line.hasOwnReference()
                ? line.reading().getReference().toPlainString()
                : attempt(() ->
                        sheet.gauge().reference(pressure(line), sheet.unit()).toPlainString());
    }

    private String uncertainty(LoadSheet.Line line) {
        return line.hasOwnReference()
                ? ""
                : attempt(() -> pressure(line)
                        .map(known -> Numbers.text(
                                Unit.PASCAL.convert(
                                        known.expandedUncertainty(),
                                        sheet.unit().difference()),
                                2))
                        .orElse(""));
    }

    private @Nullable Mark fault(LoadSheet.Line line) {
        if (line.hasOwnReference()) {
            return Mark.info(MESSAGES.get("ownReference"));
        }
        if (line.awaitsLoad()) {
            return Mark.info(MESSAGES.get("awaitsLoad"));
        }
        try {
            pressure(line);
            return null;
        } catch (BadInputException e) {
            return Mark.error(e.text().get());
        }
    }

    /** A cell stays empty where the pressure's mark says what is wrong. */
    private static String attempt(Supplier<String> text) {
        try {
            return text.get();
        } catch (BadInputException marked) {
            return "";
        }
    }
}
