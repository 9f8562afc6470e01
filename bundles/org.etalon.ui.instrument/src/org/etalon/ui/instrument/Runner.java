package org.etalon.ui.instrument;

import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.ui.DocumentEditor;

/** The former name of {@link org.etalon.ui.instrument.run.Runner}. */
public final class Runner extends org.etalon.ui.instrument.run.Runner {

    public Runner(DocumentEditor<CalibrationRecord> editor) {
        super(editor);
    }
}
