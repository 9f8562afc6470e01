package org.etalon.piston.ui.internal;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.model.calibration.CalibrationPackage;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.ContributedAccuracy;
import org.etalon.model.calibration.Standard;
import org.etalon.model.common.CommonFactory;
import org.etalon.model.common.Setting;
import org.etalon.piston.internal.gauge.Entry;
import org.etalon.piston.internal.gauge.LoadSheet;
import org.etalon.piston.internal.gauge.MassSet;
import org.etalon.piston.internal.gauge.PistonGauge;
import org.etalon.piston.internal.gauge.WeightTable;
import org.etalon.ui.Contribution;
import org.etalon.ui.DocumentEditor;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;

/** Gives a record's piston gauge its loads, and a set of masses its weights from a table. */
public final class PistonContribution implements Contribution {

    static final Messages MESSAGES = Messages.of(PistonContribution.class);

    @Override
    public List<UserAction> partActions(DocumentEditor<?> editor, EReference containment, Supplier<EObject> part) {
        if (!(editor.document() instanceof CalibrationRecord record)
                || containment != CalibrationPackage.Literals.CALIBRATION_RECORD__STANDARDS
                || !(part.get() instanceof Standard standard)) {
            return List.of();
        }
        return List.of(
                new UserAction(MESSAGES.get("loads"), Icon.STANDARD, () -> showLoads(editor, record))
                        .when(() -> PistonGauge.is(standard)),
                new UserAction(
                                MESSAGES.get("weights"),
                                Icon.IMPORT,
                                () -> !editor.edits().isReadOnly(),
                                () -> readWeights(editor, standard))
                        .when(() -> standard.getAccuracy() instanceof ContributedAccuracy set
                                && MassSet.MODEL.equals(set.getModel())));
    }

    private static void showLoads(DocumentEditor<?> editor, CalibrationRecord record) {
        editor.settle();
        new LoadsDialog(editor, new LoadSheet(record)).ask();
    }

    private static void readWeights(DocumentEditor<?> editor, Standard standard) {
        Dialogs.openFile(MESSAGES.get("weights"), "csv", "xlsx", "xls", "ods")
                .map(WeightTable::read)
                .ifPresent(table -> {
                    Setting weights = CommonFactory.eINSTANCE.createSetting();
                    weights.setName(Entry.WEIGHTS.key());
                    weights.setValue(table.weights());
                    List<Setting> settings = ((ContributedAccuracy) standard.getAccuracy()).getSettings();
                    editor.edits().change(MESSAGES.get("weights"), () -> {
                        settings.removeIf(old -> Entry.WEIGHTS.key().equals(old.getName()));
                        settings.add(weights);
                    });
                    if (!table.notes().isEmpty()) {
                        Dialogs.inform(Text.list(table.notes().stream()
                                        .map(Finding::message)
                                        .toList())
                                .get());
                    }
                });
    }
}
