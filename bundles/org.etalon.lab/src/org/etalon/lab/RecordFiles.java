package org.etalon.lab;

import java.nio.file.Path;
import org.etalon.base.UserFolders;
import org.etalon.lab.service.LabService;
import org.etalon.model.calibration.CalibrationRecord;

/** How a plug-in saves a calibration record. */
public final class RecordFiles {

    private RecordFiles() {}

    /**
     * Saves a record atomically. In a laboratory folder, what changed since its last save goes to the audit trail. A
     * reviewed record that changed is stored as a draft. The record itself is not touched.
     *
     * @throws BadInputException if the record or the file is an issued one, or the file cannot be written
     */
    public static void save(CalibrationRecord record, Path file) {
        LabService.of(UserFolders.laboratory()).save(record, file);
    }

    /**
     * Has the saves of a file audited if it lies in the laboratory folder that the user named, even if nothing else has
     * used that folder yet. Call it before {@link #save}.
     */
    public static void claim(Path laboratory, Path file) {
        LabService service = LabService.of(laboratory);
        if (service.folder().pathOf(file).isPresent()) {
            service.open();
        }
    }

    /**
     * Renames a record. In a laboratory folder, that goes to the audit trail.
     *
     * @throws BadInputException if the target exists, or is outside the record's laboratory
     */
    public static void move(Path file, Path target) {
        LabService.of(UserFolders.laboratory()).move(file, target);
    }
}
