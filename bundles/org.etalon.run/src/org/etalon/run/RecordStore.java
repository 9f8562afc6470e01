package org.etalon.run;

import java.nio.file.Path;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;

/** Where a run saves its records. A laboratory passes one that also keeps its audit trail. */
@FunctionalInterface
public interface RecordStore {

    /** Plain files. */
    RecordStore FILES = Documents::save;

    /** Returns when the record is safely stored. */
    void save(CalibrationRecord record, Path file);
}
