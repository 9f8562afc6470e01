package org.etalon.ui.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.calibration.CheckEvaluation;
import org.etalon.calibration.Records;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationPackage.Literals;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.CheckResult;
import org.etalon.model.calibration.Outcome;
import org.etalon.model.procedure.Check;
import org.etalon.model.procedure.LeakTest;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** The checks that are due, with what each found. */
final class ChecksGrid {

    private static final Messages MESSAGES = Messages.of(ChecksGrid.class);

    private final CalibrationEditor editor;
    private final CalibrationRecord record;

    private ChecksGrid(CalibrationEditor editor) {
        this.editor = editor;
        record = editor.document();
    }

    static void create(Composite parent, CalibrationEditor editor) {
        ChecksGrid checks = new ChecksGrid(editor);
        UserAction allGood = editor.editing(
                MESSAGES.get("checks.allGood"),
                Icon.OK,
                () -> checks.open().forEach(check -> checks.made(check).setOutcome(Outcome.SATISFACTORY)));
        Widgets.dynamic(
                Widgets.card(
                        parent,
                        MESSAGES.get("checks"),
                        allGood.when(() -> !checks.open().isEmpty())),
                checks::due,
                checks::create);
    }

    /** The judgements that have not been made yet. A leak test has figures, and is never passed wholesale. */
    private List<Check> open() {
        return due().stream()
                .filter(check -> !(check instanceof LeakTest) && outcome(check) == Outcome.NOT_DONE)
                .toList();
    }

    private List<Check> due() {
        return Records.steps(record.getProcedure(), Check.class).stream()
                .filter(check -> Section.isDue(record, check))
                .toList();
    }

    private void create(Composite parent) {
        List<Check> all = due();
        List<Column<Check>> columns = new ArrayList<>();
        columns.add(new Column<>(MESSAGES.get("check"), 170, check -> Labels.text(check.getLabel(), check.getName())));
        columns.add(new Column<>(MESSAGES.get("requirement"), 340, Check::getRequirement));
        columns.add(Column.<Check, Outcome>choice(
                        MESSAGES.get("outcome"),
                        150,
                        Outcome.VALUES,
                        outcome -> MESSAGES.get("outcome." + outcome.name()),
                        this::outcome,
                        (check, outcome) -> made(check).setOutcome(outcome))
                .when(check -> Records.result(record, check)
                        .filter(result -> result.getBefore() != null && result.getAfter() != null)
                        .isEmpty())
                .icon(check -> outcome(check) == Outcome.SATISFACTORY ? Icon.OK : null)
                .mark(check -> editor.markAt(Records.result(record, check)
                        .<Object>map(result -> result)
                        .orElse(check))));
        if (all.stream().anyMatch(LeakTest.class::isInstance)) {
            columns.add(column("before", 65, Literals.CHECK_RESULT__BEFORE)
                    .when(LeakTest.class::isInstance)
                    .right());
            columns.add(column("after", 65, Literals.CHECK_RESULT__AFTER)
                    .when(LeakTest.class::isInstance)
                    .right());
        }
        columns.add(column("remark", 130, Literals.CHECK_RESULT__REMARK));
        new Grid<Check>(parent, editor.edits(), () -> all)
                .columns(columns)
                .places((check, place) ->
                        place == check || place == Records.result(record, check).orElse(null))
                .height(all.size());
    }

    /** A leak test's two indications decide it, so the evaluation has the last word. */
    private Outcome outcome(Check check) {
        return editor.evaluation().stream()
                .flatMap(evaluation -> evaluation.checks().stream())
                .filter(evaluated -> Objects.equals(evaluated.check().getName(), check.getName()))
                .map(CheckEvaluation::outcome)
                .findFirst()
                .or(() -> Records.result(record, check).map(CheckResult::getOutcome))
                .orElse(Outcome.NOT_DONE);
    }

    private Column<Check> column(String key, int width, EAttribute attribute) {
        return new Column<Check>(
                        MESSAGES.get(key),
                        width,
                        check -> Records.result(record, check)
                                .map(result -> result.eGet(attribute))
                                .orElse(""))
                .edit((check, text) -> Values.set(made(check), attribute, text));
    }

    private CheckResult made(Check check) {
        return Records.result(record, check).orElseGet(() -> {
            CheckResult result = CalibrationFactory.eINSTANCE.createCheckResult();
            result.setName(check.getName());
            record.getChecks().add(result);
            return result;
        });
    }
}
