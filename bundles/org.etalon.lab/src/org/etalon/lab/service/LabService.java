package org.etalon.lab.service;

import java.nio.file.Path;
import java.util.Optional;
import org.etalon.base.UserFolders;
import org.etalon.lab.register.Drafts;
import org.etalon.lab.register.Lab;
import org.etalon.lab.register.LabFolder;
import org.etalon.model.calibration.CalibrationRecord;

/**
 * A laboratory as its user meets it, alike in a command and in the window. Getting the service touches nothing; any of
 * its methods may wait for the database, so the window calls them off the UI thread. It is thread-safe.
 */
public final class LabService {

    private final LabFolder folder;

    private LabService(LabFolder folder) {
        this.folder = folder;
    }

    /** The service of a laboratory folder, which need not exist yet. */
    public static LabService of(Path laboratory) {
        return new LabService(new LabFolder(laboratory));
    }

    public LabFolder folder() {
        return folder;
    }

    /** Opens the laboratory, creating its register on first use, and finishes what a crash interrupted. */
    public Lab open() {
        return Lab.inFolder(folder);
    }

    /** Opens a laboratory that has been used. A check of a mistyped name must not find an empty one in order. */
    public Lab existing() {
        return ifUsed().orElseThrow(folder::noRegister);
    }

    /** Opens the laboratory if it has a register: one that is only looked at gets none. */
    public Optional<Lab> ifUsed() {
        return folder.isUsed() ? Optional.of(open()) : Optional.empty();
    }

    /**
     * Saves a record atomically. In this laboratory's folder or another's, what changed since its last save goes to
     * that laboratory's audit trail. A reviewed record that changed is stored as a draft. The record is not touched.
     *
     * @throws BadInputException if the record or the file is an issued one, or the file cannot be written
     */
    public void save(CalibrationRecord record, Path file) {
        keeperOf(file)
                .ifPresentOrElse(
                        keeper -> keeper.open().drafts().save(record, file), () -> Drafts.saveUnaudited(record, file));
    }

    /**
     * Renames a record. In a laboratory folder, that goes to the audit trail.
     *
     * @throws BadInputException if the target exists, or is outside the record's laboratory
     */
    public void move(Path file, Path target) {
        keeperOf(file)
                .ifPresentOrElse(
                        keeper -> keeper.open().drafts().move(file, target), () -> Drafts.moveUnaudited(file, target));
    }

    /** The service of the nearest laboratory whose folder holds a file. */
    private Optional<LabService> keeperOf(Path file) {
        return LabFolder.around(file, folder.root(), UserFolders.laboratory()).map(LabService::of);
    }
}
