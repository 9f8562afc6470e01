package org.etalon.ui.table;

import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.readings.Readings;
import org.etalon.readings.RecordForm;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Dialogs;

/** The ways in which readings come from tables. The caller puts them into the record, as one undoable change. */
public final class ImportReadings {
    private static final Messages MESSAGES = Messages.of(ImportReadings.class);

    private ImportReadings() {}

    /** Asks for a file and shows what it holds. Empty if the user cancels. */
    public static Optional<Readings> fromFile(CalibrationRecord record) {
        return TableSource.choose(MESSAGES.get("readings.title"))
                .flatMap(source -> new ReadingsDialog(source, record).result());
    }

    /** Shows what the cells on the clipboard hold. Empty if the user cancels. */
    public static Optional<Readings> fromClipboard(CalibrationRecord record) {
        return TableSource.clipboard().flatMap(source -> new ReadingsDialog(source, record).result());
    }

    /** Asks for a file and writes the record's empty form to it. */
    public static void exportForm(CalibrationRecord record) {
        CalibrationRecord copy = EcoreUtil.copy(record);
        Dialogs.saveFile(MESSAGES.get("form.title"), MESSAGES.get("form.name"), "xlsx", "csv")
                .ifPresent(file -> Background.run(
                        MESSAGES.get("form.title"),
                        monitor -> {
                            RecordForm.write(copy, Language.current(), file);
                            return file;
                        },
                        written -> Dialogs.inform(MESSAGES.get("form.written", written))));
    }
}
