package org.etalon.lab.register;

import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.Change;
import org.etalon.lab.data.Digest;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.Parts;
import org.etalon.lab.data.SavedRecord;
import org.etalon.lab.data.Subject;
import org.etalon.lab.data.TrailEntry;
import org.etalon.lab.store.Transaction;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Status;

/** Keeps one record's file, its last known state and the audit trail in step, within a transaction that writes. */
final class RecordLedger {

    /** A record's file as it is now, and what the laboratory knows of it. */
    record State(CalibrationRecord record, SavedRecord saved) {}

    private static final Messages MESSAGES = Messages.of(RecordLedger.class);

    private final Lab lab;
    private final Transaction transaction;
    private final String path;
    private final Path file;

    RecordLedger(Lab lab, Transaction transaction, String path) {
        this.lab = lab;
        this.transaction = transaction;
        this.path = path;
        this.file = lab.folder().resolve(path);
    }

    /**
     * Reads the file, and notes in the trail how it differs from its last save.
     *
     * @throws BadInputException if it cannot be read, or is issued
     */
    State current() {
        lab.keeper().prepare(transaction, path);
        byte[] content = lab.folder()
                .read(path)
                .orElseThrow(() -> BadInputException.unreadable(file, new NoSuchFileException(path)));
        CalibrationRecord record = Parts.record(content, file.toString());
        return new State(record, catchUp(record, content));
    }

    /** Notes what a save changes. The file follows through the {@link FileKeeper}; if nothing changed, it is left as it is. */
    void save(CalibrationRecord draft) {
        lab.keeper().prepare(transaction, path);
        Optional<byte[]> old = lab.folder().read(path);
        boolean truthful = old.flatMap(content -> readable(content)
                        .filter(record -> catchUp(record, content).status() == record.getStatus()))
                .isPresent();
        if (truthful && isSameButForStatus(draft)) {
            return;
        }
        byte[] content = Documents.bytes(draft);
        SavedRecord now = new SavedRecord(path, Status.DRAFT, Digest.of(content), "");
        if (!transaction.files().record(path).equals(Optional.of(now))) {
            note(draft, content, now, Action.CHANGED, "");
        }
        lab.keeper().promise(transaction, path, content);
    }

    /** Gives the record the status that it now holds. The file follows through the {@link FileKeeper}. */
    void advance(CalibrationRecord record, Action action, String reason) {
        byte[] content = Documents.bytes(record);
        String number = record.getStatus() == Status.ISSUED ? record.getCertificateNumber() : "";
        note(record, content, new SavedRecord(path, record.getStatus(), Digest.of(content), number), action, reason);
        lab.keeper().promise(transaction, path, content);
    }

    /** Renames the file. What is known of it goes along, so its review holds and its next change is told from its last save. */
    void moveTo(String target) {
        lab.keeper().prepare(transaction, path);
        lab.keeper().prepare(transaction, target);
        Optional<SavedRecord> saved = transaction.files().record(path);
        Auditor auditor = lab.auditor(transaction);
        List<Change> changes = List.of(new Change("file", path, target));
        saved.ifPresent(known -> auditor.requireUnaltered(known.subject(), known.digest()));
        auditor.note(new Subject(Subject.Kind.RECORD, path), Action.MOVED, changes, "", TrailEntry.GONE);
        saved.ifPresent(known -> {
            SavedRecord moved = new SavedRecord(target, known.status(), known.hash(), known.certificate());
            transaction.files().put(moved, transaction.files().content(path).orElse(new byte[0]));
            transaction.files().forget(path);
            auditor.note(moved.subject(), Action.MOVED, changes, "", moved.digest());
        });
        Drafts.moveUnaudited(file, lab.folder().resolve(target));
        lab.keeper().adopt(transaction, path);
        lab.keeper().adopt(transaction, target);
    }

    static void requireNotIssued(CalibrationRecord record, Path file) {
        if (record.getStatus() == Status.ISSUED) {
            throw MESSAGES.badInput("draft.issued", file, Keys.text(record.getCertificateNumber()));
        }
    }

    /** The record in a file that is about to be replaced, unless it holds none. */
    static Optional<CalibrationRecord> readable(byte[] content) {
        try {
            return Optional.of(Parts.record(content, ""));
        } catch (BadInputException noRecord) {
            return Optional.empty();
        }
    }

    private SavedRecord catchUp(CalibrationRecord record, byte[] content) {
        requireNotIssued(record, file);
        Optional<SavedRecord> saved = transaction.files().record(path);
        if (saved.isPresent()) {
            SavedRecord known = saved.get();
            lab.auditor(transaction).requireUnaltered(known.subject(), known.digest());
            if (known.hash().equals(Digest.of(content))) {
                return known;
            }
            if (known.status() == Status.ISSUED && known.certificate().equals(record.getCertificateNumber())) {
                throw MESSAGES.badInput("draft.issued", file, known.certificate());
            }
        }
        // Only a review makes a record reviewed, whatever its file says.
        SavedRecord found = new SavedRecord(path, Status.DRAFT, Digest.of(content), "");
        note(record, content, found, lab.keeper().isSavedHere(path) ? Action.CHANGED : Action.FOUND_CHANGED, "");
        return found;
    }

    private boolean isSameButForStatus(CalibrationRecord draft) {
        return lastSaved()
                .filter(last -> {
                    last.setStatus(draft.getStatus());
                    return Arrays.equals(Documents.bytes(last), Documents.bytes(draft));
                })
                .isPresent();
    }

    private Optional<CalibrationRecord> lastSaved() {
        Optional<SavedRecord> saved = transaction.files().record(path);
        return transaction.files().content(path).map(content -> {
            if (!Digest.of(content).equals(saved.orElseThrow().hash())) {
                throw MESSAGES.badInput(
                        "verify.entry", saved.orElseThrow().subject().label());
            }
            CalibrationRecord last = Parts.record(content, file.toString());
            last.setStatus(saved.orElseThrow().status());
            return last;
        });
    }

    private void note(CalibrationRecord record, byte[] content, SavedRecord now, Action action, String reason) {
        Optional<CalibrationRecord> last = lastSaved();
        CalibrationRecord known = EcoreUtil.copy(record);
        known.setStatus(now.status());
        List<Change> changes = last.isEmpty()
                ? List.of()
                : new Differences().of(last.get(), known).list();
        if (changes.isEmpty()) {
            // A new file, or one in which only the order or the layout changed.
            String before = last.isEmpty()
                    ? ""
                    : transaction.files().record(path).orElseThrow().hash();
            changes = List.of(new Change("file", before, now.hash()));
        }
        lab.auditor(transaction)
                .note(now.subject(), last.isEmpty() ? Action.CREATED : action, changes, reason, now.digest());
        transaction.files().put(now, content);
        // A server kept it as a plain file until it was first saved.
        transaction.files().discard(path);
    }
}
