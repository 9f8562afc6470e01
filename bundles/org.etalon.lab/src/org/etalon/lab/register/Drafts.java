package org.etalon.lab.register;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.base.file.FileOperations;
import org.etalon.calibration.Evaluator;
import org.etalon.lab.data.Account;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.Role;
import org.etalon.lab.data.UnreachableException;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Status;

/** Records until they are issued: saving them, reviewing them, and starting a correction. */
public final class Drafts {

    private static final Messages MESSAGES = Messages.of(Drafts.class);
    static final String EXTENSION = ".calibration";

    private final Lab lab;

    Drafts(Lab lab) {
        this.lab = lab;
    }

    /** Saves a record in the laboratory folder, and notes what changed. */
    public void save(CalibrationRecord record, Path file) {
        CalibrationRecord draft = asDraft(record, file);
        String path = pathToWrite(file);
        try {
            lab.change(transaction -> new RecordLedger(lab, transaction, path).save(draft));
        } catch (OutdatedException e) {
            WorkingCopy copy = (WorkingCopy) lab.keeper();
            String login = lab.staff().user().orElseThrow().login();
            throw MESSAGES.badInput(
                    "server.notSaved",
                    e.text(),
                    copy.exclusively(() -> copy.keepAside(path, Documents.bytes(draft), login)));
        }
        deliver(path);
    }

    /** Saves a record that is in no laboratory folder, and so can only be a draft. */
    public static void saveUnaudited(CalibrationRecord record, Path file) {
        Documents.save(asDraft(record, file), file);
    }

    /** Renames a record within the laboratory folder, and notes that. */
    public void move(Path file, Path target) {
        String from = pathOf(file);
        String to = pathToWrite(target);
        lab.change(transaction -> new RecordLedger(lab, transaction, from).moveTo(to));
        if (lab.isShared()) {
            lab.deliver(from, to);
        }
    }

    /** Renames a file, never onto another. */
    public static void moveUnaudited(Path file, Path target) {
        try {
            FileOperations.move(file, target);
        } catch (IOException e) {
            throw BadInputException.unwritable(target, e);
        }
    }

    /** Copies a record from elsewhere into the laboratory folder, as a draft under a free name like {@code name}. */
    public Path add(CalibrationRecord record, String name) {
        return addAll(List.of(record), any -> name).getFirst();
    }

    /** As {@link #add}, for several records: all of them or none. */
    public List<Path> addAll(List<CalibrationRecord> records, Function<CalibrationRecord, String> naming) {
        LabFolder.create(lab.folder().resolve(LabFolder.CALIBRATIONS));
        List<String> added = lab.write(transaction -> {
            // Some file systems ignore letter case, and none of these files exists yet.
            Set<String> taken = new HashSet<>();
            List<String> paths = new ArrayList<>();
            for (CalibrationRecord record : records) {
                String name = naming.apply(record);
                String stem = name.endsWith(EXTENSION) ? name.substring(0, name.length() - EXTENSION.length()) : name;
                String path = LabFolder.CALIBRATIONS + stem + EXTENSION;
                for (int n = 2;
                        Files.exists(lab.folder().resolve(path))
                                || transaction.files().storedHash(path).isPresent()
                                || !taken.add(path.toLowerCase(Locale.ROOT));
                        n++) {
                    path = LabFolder.CALIBRATIONS + stem + "-" + n + EXTENSION;
                }
                new RecordLedger(lab, transaction, path).save(asDraft(record, Path.of(name)));
                paths.add(path);
            }
            return paths;
        });
        deliver(added.toArray(String[]::new));
        return added.stream().map(lab.folder()::resolve).toList();
    }

    /**
     * Marks a record as reviewed, as it now is.
     *
     * @param calibrator blank to keep the record's
     * @param reviewer where the laboratory has accounts, blank or the name of whoever is signed in
     */
    public Appraisal review(Path file, String calibrator, String reviewer) {
        String name = lab.staff()
                .signatory(Role.REVIEWER, reviewer)
                .map(Account::name)
                .orElse(reviewer.strip());
        if (name.isEmpty()) {
            throw MESSAGES.badInput("draft.noReviewer", file);
        }
        return appraise(advance(lab.by(name), file, Action.REVIEWED, "", record -> {
            if (!calibrator.isBlank()) {
                record.setCalibrator(calibrator.strip());
            }
            Appraiser.requireIssuable(Evaluator.evaluate(record), file);
            record.setReviewer(name);
            record.setStatus(Status.REVIEWED);
        }));
    }

    /** Returns a reviewed record to draft, so that it can be changed. */
    public void reopen(Path file, String reason) {
        advance(lab, file, Action.REOPENED, reason.strip(), record -> {
            if (record.getStatus() == Status.DRAFT) {
                throw MESSAGES.badInput("draft.already", file);
            }
            record.setStatus(Status.DRAFT);
            record.setReviewer(null);
        });
    }

    /** All that a reviewer and an approver must know of a record. */
    public Appraisal appraise(CalibrationRecord record) {
        // Issuing gives it its date, whatever a draft was copied from.
        CalibrationRecord undated = EcoreUtil.copy(record);
        undated.setIssued(null);
        return new Appraiser(lab, undated).appraise();
    }

    /**
     * Starts the draft of a certificate that will replace an issued one, from its frozen record.
     *
     * @param reason what is corrected and why, which the new certificate prints (ISO/IEC 17025:2017, 7.8.8.1)
     */
    public Path correct(String number, String reason, Language language) {
        if (reason.isBlank()) {
            throw MESSAGES.badInput("correction.noReason", number);
        }
        Certificate old = lab.certificates().get(number).certificate();
        CertificateRegister.requireInForce(old);
        CalibrationRecord record = lab.certificates().record(old.number());
        unissue(record);
        record.setReplaces(old.number());
        String remark =
                MESSAGES.text("correction.remark", old.number(), reason.strip()).in(language);
        record.setRemarks((Keys.text(record.getRemarks()) + "\n" + remark).strip());
        return add(record, old.stem().substring(old.stem().lastIndexOf('/') + 1) + "-correction");
    }

    /** Takes from a copy of an issued record all that review and issuing gave it. */
    static void unissue(CalibrationRecord record) {
        record.setStatus(Status.DRAFT);
        record.setCertificateNumber(null);
        record.setIssued(null);
        record.setIssuingReason(null);
        record.setReviewer(null);
    }

    /** The path of a file that may hold a draft. */
    String pathOf(Path file) {
        return pathOf(lab.folder(), file);
    }

    private String pathToWrite(Path file) {
        String path = pathOf(file);
        if (lab.isShared()) {
            WorkingCopy.requirePortable(path);
        }
        return path;
    }

    static String pathOf(LabFolder folder, Path file) {
        String path = folder.pathOf(file).orElseThrow(() -> MESSAGES.badInput("draft.outside", file, folder.root()));
        if (folder.isFrozen(file)) {
            throw MESSAGES.badInput("draft.frozen", file);
        }
        return path;
    }

    CalibrationRecord advance(Lab actor, Path file, Action action, String reason, Consumer<CalibrationRecord> step) {
        String path = pathOf(file);
        // On its own, so that a change that is found stays in the trail even if the step is refused.
        lab.write(transaction -> new RecordLedger(lab, transaction, path).current());
        CalibrationRecord advanced = actor.write(transaction -> {
            RecordLedger ledger = new RecordLedger(actor, transaction, path);
            CalibrationRecord record = ledger.current().record();
            step.accept(record);
            ledger.advance(record, action, reason);
            return record;
        });
        deliver(path);
        return advanced;
    }

    private void deliver(String... paths) {
        try {
            lab.deliver(paths);
        } catch (UnreachableException e) {
            throw e;
        } catch (BadInputException e) {
            throw MESSAGES.badInput("draft.undelivered", e.text());
        }
    }

    static CalibrationRecord asDraft(CalibrationRecord record, Path file) {
        RecordLedger.requireNotIssued(record, file);
        CalibrationRecord draft = EcoreUtil.copy(record);
        draft.setStatus(Status.DRAFT);
        return draft;
    }
}
