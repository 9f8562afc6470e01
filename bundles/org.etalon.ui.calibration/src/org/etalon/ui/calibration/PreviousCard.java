package org.etalon.ui.calibration;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.calibration.Records;
import org.etalon.calibration.Vocabulary;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationPackage;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.evidence.EvidenceFactory;
import org.etalon.model.evidence.EvidencePackage.Literals;
import org.etalon.model.evidence.PreviousCalibration;
import org.etalon.model.evidence.PreviousResult;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Result;
import org.etalon.ui.budget.parts.Fields;
import org.etalon.ui.edit.Models;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** What the device's last certificate said, for a procedure whose formulas compare with it. */
final class PreviousCard {

    private static final Messages MESSAGES = Messages.of(PreviousCard.class);
    private static final EReference PREVIOUS = CalibrationPackage.Literals.CALIBRATION_RECORD__PREVIOUS;

    private PreviousCard() {}

    static void create(Composite page, CalibrationEditor editor) {
        CalibrationRecord record = editor.document();
        List<Result> results = Records.steps(record.getProcedure(), Item.class).stream()
                .flatMap(item -> item.getResults().stream())
                .toList();
        List<Result> compared =
                results.stream().filter(result -> isCompared(result, results)).toList();
        if (compared.isEmpty() && record.getPrevious() == null) {
            return;
        }
        Composite card = Widgets.card(
                page,
                MESSAGES.get("previous"),
                editor.partActions(PREVIOUS, record::getPrevious).toArray(UserAction[]::new));
        Form form = new Form(card, editor.edits(), 2);
        form.field(
                MESSAGES.get("certificateNumber"), record, PREVIOUS, Literals.PREVIOUS_CALIBRATION__CERTIFICATE_NUMBER);
        form.field(MESSAGES.get("calibrated"), record, PREVIOUS, Literals.PREVIOUS_CALIBRATION__CALIBRATED);
        Grid<PreviousResult> grid = new Grid<PreviousResult>(
                        card,
                        editor.edits(),
                        () -> record.getPrevious() == null
                                ? List.of()
                                : record.getPrevious().getResults())
                .columns(
                        Column.<PreviousResult, Result>choice(
                                MESSAGES.get("result"),
                                220,
                                results,
                                PreviousCard::title,
                                row -> results.stream()
                                        .filter(result -> isOf(row, result))
                                        .findFirst()
                                        .orElse(null),
                                PreviousCard::assign),
                        Column.of(MESSAGES.get("point"), 80, Literals.PREVIOUS_RESULT__POINT),
                        Column.of(MESSAGES.get("previous.value"), 80, Literals.PREVIOUS_RESULT__VALUE),
                        Column.<PreviousResult, Stroke>choice(
                                MESSAGES.get("stroke"),
                                80,
                                Stroke.VALUES,
                                stroke -> MESSAGES.get("stroke." + stroke.name()),
                                PreviousResult::getStroke,
                                PreviousResult::setStroke),
                        Fields.<PreviousResult>unitColumn(Literals.PREVIOUS_RESULT__UNIT)
                                .hint(row -> MESSAGES.get("previous.sameUnit")))
                .whenEmpty(MESSAGES.get("previous.none"))
                .height(5);
        Widgets.toolbar(
                card,
                RowActions.of(
                        grid,
                        editor.edits(),
                        () -> ((PreviousCalibration) Models.child(record, PREVIOUS)).getResults(),
                        () -> {
                            PreviousResult row = EvidenceFactory.eINSTANCE.createPreviousResult();
                            Stream.concat(compared.stream(), results.stream())
                                    .findFirst()
                                    .ifPresent(result -> assign(row, result));
                            return row;
                        }));
    }

    private static boolean isCompared(Result result, List<Result> all) {
        String name = "previous." + Vocabulary.identifier(result.getQuantity());
        return all.stream().anyMatch(other -> Values.text(other.getFormula()).contains(name));
    }

    private static String title(Result result) {
        Item item = (Item) result.eContainer();
        return Labels.text(item.getLabel(), item.getName()).get() + " › "
                + Labels.text(result.getLabel(), result.getQuantity()).get();
    }

    private static boolean isOf(PreviousResult row, Result result) {
        return Objects.equals(row.getItem(), ((Item) result.eContainer()).getName())
                && Objects.equals(row.getQuantity(), result.getQuantity());
    }

    private static void assign(PreviousResult row, Result result) {
        row.setItem(((Item) result.eContainer()).getName());
        row.setQuantity(result.getQuantity());
    }
}
