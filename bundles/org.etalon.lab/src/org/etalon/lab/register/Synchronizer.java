package org.etalon.lab.register;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.lab.data.Account;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.Change;
import org.etalon.lab.data.Role;
import org.etalon.lab.data.Subject;
import org.etalon.lab.data.TrailEntry;
import org.etalon.lab.data.UnreachableException;
import org.etalon.lab.store.Transaction;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;

/** Brings a working folder and its server into agreement: others' changes come, and this computer's go. */
public final class Synchronizer {

    /**
     * What came of it.
     *
     * @param revision that of the laboratory, by which a caller can tell whether anything is new to it
     * @param findings of conflicts, of records delivered late, and of files that the server would not take
     */
    public record Outcome(long revision, List<Finding> findings) {}

    private static final Messages MESSAGES = Messages.of(Synchronizer.class);
    private static final Set<Subject.Kind> FILES =
            Set.of(Subject.Kind.RECORD, Subject.Kind.TEMPLATE, Subject.Kind.METHOD_FILE, Subject.Kind.FILE);

    private final Lab lab;
    private final WorkingCopy copy;
    private final MirrorIndex index;
    private final Account user;
    private final Set<String> inUse;
    private final List<Finding> findings = new ArrayList<>();

    private Synchronizer(Lab lab, Account user, Set<String> inUse) {
        this.lab = lab;
        this.copy = (WorkingCopy) lab.keeper();
        this.index = copy.index();
        this.user = user;
        this.inUse = inUse;
    }

    /**
     * Synchronizes a laboratory. One that is a folder has nothing to do.
     *
     * @param inUse files that are being changed here. They are not renewed, so that their next save meets any conflict.
     */
    public static Outcome run(Lab lab, Collection<Path> inUse) {
        if (!lab.isShared()) {
            return new Outcome(0, List.of());
        }
        // This also finds out that the server is away before anyone has to wait for the folder.
        Account user = lab.staff().user().orElseThrow();
        Set<String> paths = inUse.stream()
                .flatMap(file -> lab.folder().pathOf(file).stream())
                .collect(Collectors.toSet());
        return lab.keeper().exclusively(new Synchronizer(lab, user, paths)::run);
    }

    /** Gets files that a working folder does not hold by itself, such as issued records. */
    public static void fetch(Lab lab, Collection<Path> files) {
        lab.deliver(files.stream()
                .filter(file -> lab.isShared() && Files.notExists(file))
                .flatMap(file -> lab.folder().pathOf(file).stream())
                .toArray(String[]::new));
    }

    /** Saves a draft in a working folder whose server is away. */
    public static void keep(LabFolder folder, CalibrationRecord record, Path file, String login) {
        String path = Drafts.pathOf(folder, file);
        byte[] content = Documents.bytes(Drafts.asDraft(record, file));
        WorkingCopy copy = new WorkingCopy(folder);
        copy.exclusively(() -> {
            folder.read(path)
                    .flatMap(RecordLedger::readable)
                    .ifPresent(old -> RecordLedger.requireNotIssued(old, file));
            copy.keep(path, content, login);
            return true;
        });
    }

    private Outcome run() {
        long revision = lab.read(this::pull);
        lab.folder().files("").stream()
                .filter(path -> !path.startsWith(".")
                        && !path.startsWith(LabFolder.CERTIFICATES)
                        && !ControlledFiles.covers(path))
                .filter(index::hasChanged)
                .forEach(this::push);
        restoreMissing();
        return new Outcome(revision, List.copyOf(findings));
    }

    private long pull(Transaction transaction) {
        TrailEntry last = transaction.trail().last().orElseThrow();
        String now = last.seal();
        String seen = index.seal();
        if (now.equals(seen)) {
            return last.number();
        }
        long number = seen.isEmpty() ? 0 : Long.parseLong(seen.substring(0, seen.indexOf(':')));
        Set<String> paths = new TreeSet<>(Set.of(LabFolder.PROFILE));
        if (transaction.trail().find(number).map(TrailEntry::seal).equals(Optional.of(seen))) {
            transaction.trail().subjectsAfter(number).stream()
                    .filter(subject -> FILES.contains(subject.kind()))
                    .forEach(subject -> paths.add(subject.name()));
        } else {
            // The server was restored from a backup, or is new to this folder: what is here may be all there is of it.
            index.paths().forEach(path -> {
                paths.add(path);
                index.agree(path, "");
            });
            paths.addAll(transaction.files().workingPaths());
        }
        boolean skipped = paths.removeIf(path -> inUse.contains(path)
                && !transaction.files().storedHash(path).orElse("").equals(index.agreed(path)));
        // What is gone goes first: a new name may differ from it only in letter case.
        Set<String> gone = paths.stream()
                .filter(path -> transaction.files().storedHash(path).isEmpty())
                .collect(Collectors.toSet());
        for (String path : paths.stream()
                .sorted(Comparator.comparing(one -> !gone.contains(one)))
                .toList()) {
            Optional<String> namesake = copy.namesake(transaction, path);
            if (namesake.isEmpty()) {
                copy.pull(transaction, path)
                        .ifPresent(aside -> warn(
                                MESSAGES.text("server.conflict", path, WorkingCopy.author(transaction, path), aside)));
            } else if (!gone.contains(path)) {
                warn(MESSAGES.text("server.namesake", path, namesake.get()));
                skipped = true;
            }
        }
        if (!skipped) {
            index.setSeal(now);
        }
        return last.number();
    }

    private void push(String path) {
        String saver = index.waitingFor(path);
        if (!saver.isEmpty() && !saver.equals(user.login())) {
            warn(MESSAGES.text("server.othersSave", path, saver));
            return;
        }
        try {
            if (!lab.write(transaction -> send(transaction, path))) {
                return;
            }
            lab.deliver(path);
            if (!saver.isEmpty()) {
                findings.add(Finding.info(MESSAGES.text("server.delivered", path), null));
            }
        } catch (UnreachableException e) {
            throw e;
        } catch (OutdatedException e) {
            warn(e.text());
        } catch (BadInputException e) {
            warn(MESSAGES.text("server.notTaken", path, e.text()));
        }
    }

    private boolean send(Transaction transaction, String path) {
        if (inUse.contains(path)
                && !transaction.files().storedHash(path).orElse("").equals(index.agreed(path))) {
            return false;
        }
        if (transaction.files().storedHash(path).isEmpty()) {
            WorkingCopy.requirePortable(path);
        }
        if (path.endsWith(Drafts.EXTENSION)) {
            new RecordLedger(lab, transaction, path).current();
        } else {
            copy.prepare(transaction, path);
            note(transaction, path);
        }
        return true;
    }

    /** Verification leaves such files alone, so their entries vouch for no digest. */
    private void note(Transaction transaction, String path) {
        boolean method = path.startsWith(LabFolder.PROCEDURES) || path.startsWith(LabFolder.DRIVERS);
        String before = transaction.files().storedHash(path).orElse("");
        List<Change> changes =
                new Differences().and("file", before, index.present(path)).list();
        if (!changes.isEmpty()) {
            lab.auditor(transaction)
                    .note(
                            new Subject(method ? Subject.Kind.METHOD_FILE : Subject.Kind.FILE, path),
                            before.isEmpty() ? Action.CREATED : Action.CHANGED,
                            changes,
                            "",
                            TrailEntry.GONE);
            copy.adopt(transaction, path);
        }
    }

    /** A file that is gone from here comes back, unless it was renamed, or is a template that an engineer may accept as gone. */
    private void restoreMissing() {
        List<String> known = index.paths();
        for (String path : known) {
            if (Files.exists(lab.folder().resolve(path))
                    || path.startsWith(LabFolder.TEMPLATES) && user.roles().contains(Role.ENGINEER)) {
                continue;
            }
            String hash = index.agreed(path);
            boolean renamed = !path.endsWith(Drafts.EXTENSION)
                    && !ControlledFiles.covers(path)
                    && known.stream()
                            .anyMatch(other ->
                                    !other.equals(path) && index.agreed(other).equals(hash));
            if (renamed) {
                push(path);
            }
            lab.deliver(path);
        }
    }

    private void warn(Text text) {
        findings.add(Finding.warning(text, null));
    }
}
