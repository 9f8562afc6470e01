package org.etalon.ui.instrument.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.calibration.Evaluation;
import org.etalon.model.Labels;
import org.etalon.model.calibration.Outcome;
import org.etalon.model.procedure.Condition;
import org.etalon.quantity.Numbers;
import org.etalon.run.Worksheet;
import org.etalon.run.WorksheetRow;
import org.etalon.ui.Editors;
import org.etalon.ui.Screen;
import org.etalon.ui.Settings;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Banner;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Focus;
import org.etalon.ui.widgets.Fonts;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** The devices of one manifold in one grid, for a technician who sets the pressure and reads every gauge by eye. */
public final class WorksheetScreen {

    private static final Messages MESSAGES = Messages.of(WorksheetScreen.class);
    private static final String REFERENCES = "worksheet.references";
    private static final String TAPS = "worksheet.taps";
    private static final String OPTIONAL = "worksheet.optional";

    private final WorksheetFiles files;
    private final Worksheet sheet;
    private final Edits edits = new Edits(EcoreFactory.eINSTANCE.createEObject());
    private Runnable refresh = () -> {};
    private Runnable showSaves = () -> {};

    private WorksheetScreen(List<Path> records) {
        files = new WorksheetFiles(records);
        sheet = new Worksheet(files.load());
        sheet.records().forEach(edits::include);
        edits.addListener(this::changed);
    }

    /**
     * Opens the grid for some records. Their own editors are saved and closed, since each entry is saved at once.
     *
     * @throws org.etalon.base.BadInputException if the records cannot share a manifold
     */
    public static void open(List<Path> records) {
        for (Path file : records) {
            if (Editors.editing(file)
                    .filter(open -> open.canSave() && !open.save())
                    .isPresent()) {
                return;
            }
        }
        WorksheetScreen screen = new WorksheetScreen(records);
        if (records.stream().allMatch(Runner::putAway)) {
            List<String> names = screen.sheet.names();
            Editors.open(new Screen(
                    MESSAGES.get("sheet.title", names.getFirst(), names.size()), Icon.TABLE, screen::create));
        }
    }

    private void create(Composite parent) {
        Composite top = Widgets.card(parent, "");
        createShared(new Form(top, edits, 4));
        Composite choices = Widgets.row(top, 4);
        sheet.leftOut().forEach(why -> new Banner(top).show(Mark.warning(why.get())));
        edits.offerIn(parent);
        Banner failure = new Banner(top);
        Composite body = Widgets.grow(Widgets.card(parent, ""));
        Grid<WorksheetRow> grid = new Grid<>(body, edits, sheet::rows);
        Runnable layOut = () -> {
            sheet.takeOverTheTap(!isOn(TAPS, true));
            WorksheetColumns columns = new WorksheetColumns(
                    sheet,
                    new WorksheetColumns.Entries(isOn(REFERENCES, false), isOn(TAPS, true), isOn(OPTIONAL, false)),
                    edits);
            grid.columns(columns.columns()).enterMoves(columns::after).select(columns.firstEmpty());
        };
        choice(choices, REFERENCES, false, layOut);
        choice(choices, TAPS, true, layOut);
        choice(choices, OPTIONAL, false, layOut);
        Widgets.toolbar(choices, new UserAction(MESSAGES.get("sheet.allSatisfactory"), Icon.OK, () -> {
            edits.change(MESSAGES.get("sheet.allSatisfactory"), this::passChecks);
            layOut.run();
            grid.table().setFocus();
        }));
        Composite foot = Widgets.row(body, 1);
        Widgets.live(foot, this::verdicts).setFont(Fonts.bold());
        Bound.attach(
                top,
                () -> files.failure()
                        .ifPresentOrElse(
                                why -> failure.show(
                                        Mark.error(why),
                                        new UserAction(
                                                MESSAGES.get("ask.retry"),
                                                Icon.REFRESH,
                                                () -> files.unsaved().forEach(this::save))),
                                failure::hide));
        refresh = () -> {
            if (!parent.isDisposed()) {
                Bound.refreshAll(parent);
            }
        };
        showSaves =
                () -> Stream.of(top, foot).filter(part -> !part.isDisposed()).forEach(Bound::refreshAll);
        parent.addListener(SWT.Dispose, event -> {
            sheet.takeChanged().forEach(this::save);
            files.close();
            files.failure().ifPresent(why -> Background.onUi(() -> Dialogs.error(why)));
        });
        layOut.run();
        boolean lacking = sheet.records().getFirst().getCalibrator() == null
                || sheet.conditions().stream().map(sheet::condition).anyMatch(Optional::isEmpty);
        Background.onUi(parent, () -> {
            if (!lacking || !Focus.firstEmpty(top)) {
                grid.table().setFocus();
            }
        });
    }

    private void createShared(Form form) {
        form.field(
                MESSAGES.get("sheet.calibrator"),
                () -> sheet.records().getFirst().getCalibrator(),
                text -> sheet.setCalibrator(Values.string(text)));
        for (Condition condition : sheet.conditions()) {
            String label =
                    Labels.text(condition.getLabel(), condition.getName()).get();
            form.field(
                    condition.getUnit() == null ? label : label + " (" + condition.getUnit() + ")",
                    () -> sheet.condition(condition).map(Numbers::text).orElse(""),
                    text -> sheet.setCondition(condition, Values.decimal(text)));
        }
    }

    private static boolean isOn(String key, boolean usually) {
        return Settings.get(key).isEmpty() ? usually : Boolean.parseBoolean(Settings.get(key));
    }

    private static void choice(Composite parent, String key, boolean usually, Runnable chosen) {
        Button box = new Button(parent, SWT.CHECK);
        box.setText(MESSAGES.get(key));
        box.setSelection(isOn(key, usually));
        box.addListener(SWT.Selection, event -> {
            Settings.set(key, Boolean.toString(box.getSelection()));
            chosen.run();
        });
    }

    /** A check that has been judged already stays as it is. */
    private void passChecks() {
        for (WorksheetRow row : sheet.rows()) {
            IntStream.range(0, sheet.records().size())
                    .filter(device -> row.kind() == WorksheetRow.Kind.CHECK && row.concerns(device))
                    .filter(device -> sheet.outcome(row, device) == Outcome.NOT_DONE)
                    .forEach(device -> sheet.setOutcome(row, device, Outcome.SATISFACTORY));
        }
    }

    private String verdicts() {
        String verdicts = IntStream.range(0, sheet.records().size())
                .mapToObj(device -> MESSAGES.get("role.of", sheet.names().get(device), state(sheet.evaluation(device))))
                .collect(Collectors.joining("    "));
        return files.isBusy() ? verdicts + "    " + MESSAGES.get("sheet.saving") : verdicts;
    }

    private static String state(Evaluation evaluation) {
        return MESSAGES.get(evaluation
                .verdict()
                .map(verdict -> "sheet." + verdict.name())
                .orElse(evaluation.conclusion().complete() ? "sheet.complete" : "sheet.incomplete"));
    }

    /** After every entry, undo and redo. */
    private void changed() {
        Background.onUi(() -> {
            sheet.takeChanged().forEach(this::save);
            refresh.run();
        });
    }

    private void save(int device) {
        files.save(device, sheet.output(device).orElseThrow(), sheet.records().get(device), () -> showSaves.run());
    }
}
