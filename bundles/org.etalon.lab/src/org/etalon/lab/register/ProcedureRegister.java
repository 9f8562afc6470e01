package org.etalon.lab.register;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.Change;
import org.etalon.lab.data.Issue;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.Parts;
import org.etalon.lab.data.ProcedureVersion;
import org.etalon.lab.data.ProcedureVersion.State;
import org.etalon.lab.store.Transaction;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.procedure.Procedure;

/** Procedure control: the versions of each procedure, of which at most one is approved at a time. */
public final class ProcedureRegister {

    private static final Messages MESSAGES = Messages.of(ProcedureRegister.class);

    private final Lab lab;

    ProcedureRegister(Lab lab) {
        this.lab = lab;
    }

    /** By name, and the latest version first. */
    public List<ProcedureVersion> all() {
        return lab.read(transaction -> transaction.procedures().all());
    }

    /** @param version its number, or 0 for the latest */
    public ProcedureVersion get(String name, int version) {
        return lab.read(transaction -> get(transaction, name, version));
    }

    public Optional<ProcedureVersion> approved(String name) {
        return lab.read(transaction -> transaction.procedures().versions(name)).stream()
                .filter(version -> version.state() == State.APPROVED)
                .findFirst();
    }

    /** Registers a procedure as the next draft version of its name, unless it is the latest version already. */
    public ProcedureVersion submit(Procedure procedure, String reason) {
        String name = Objects.toString(procedure.getName(), "");
        if (name.isBlank()) {
            throw MESSAGES.badInput("procedure.noName");
        }
        return lab.write(transaction -> {
            Optional<ProcedureVersion> latest =
                    transaction.procedures().versions(name).stream().findFirst();
            if (latest.filter(version -> isSame(version, procedure)).isPresent()) {
                return latest.get();
            }
            Auditor auditor = lab.auditor(transaction);
            ProcedureVersion version = new ProcedureVersion(
                    name,
                    latest.map(ProcedureVersion::number).orElse(0) + 1,
                    State.DRAFT,
                    auditor.user(),
                    auditor.time(),
                    Parts.xml(procedure));
            Differences differences = new Differences().and("state", "", State.DRAFT);
            latest.ifPresent(before -> differences.of(before.procedure(), procedure));
            auditor.note(version.subject(), Action.CREATED, differences.list(), reason.strip(), version.digest());
            transaction.procedures().add(version);
            return version;
        });
    }

    /** Approves a version, which takes the place of the one that was approved. */
    public ProcedureVersion approve(String name, int number, String reason) {
        return lab.write(transaction -> {
            ProcedureVersion version = get(transaction, name, number);
            if (version.state() == State.APPROVED) {
                return version;
            }
            transaction.procedures().versions(name).stream()
                    .filter(other -> other.state() == State.APPROVED)
                    .forEach(other -> setState(transaction, other, State.SUPERSEDED, reason));
            return setState(transaction, version, State.APPROVED, reason);
        });
    }

    /** Withdraws a version, also for the calibrations that are not yet issued. */
    public ProcedureVersion withdraw(String name, int number, String reason) {
        if (reason.isBlank()) {
            throw MESSAGES.badInput("procedure.noReason", name);
        }
        return lab.write(transaction -> setState(transaction, get(transaction, name, number), State.WITHDRAWN, reason));
    }

    /** Each value in which two versions differ. */
    public static List<Change> compare(ProcedureVersion before, ProcedureVersion after) {
        return new Differences().of(before.procedure(), after.procedure()).list();
    }

    /** What records may be copies of: the versions that have been approved, and the files of procedures that have none. */
    List<Procedure> originals() {
        List<ProcedureVersion> approved =
                all().stream().filter(version -> version.state() != State.DRAFT).toList();
        return Stream.concat(
                        approved.stream()
                                .sorted(Comparator.comparing(ProcedureVersion::state))
                                .map(ProcedureVersion::procedure),
                        files(lab.folder())
                                .filter(file -> approved.stream()
                                        .noneMatch(version -> version.name().equals(file.getName()))))
                .toList();
    }

    /** The procedures in a folder. A file that cannot be read is the original of nothing. */
    public static Stream<Procedure> files(LabFolder folder) {
        return folder.files(LabFolder.PROCEDURES).stream()
                .filter(path -> path.endsWith(".procedure"))
                .flatMap(path -> {
                    try {
                        return Stream.of(Documents.load(folder.resolve(path), Procedure.class));
                    } catch (BadInputException unreadable) {
                        return Stream.empty();
                    }
                });
    }

    /** What stands against a record's procedure. A withdrawn version does so even where control is off. */
    Optional<Text> objection(CalibrationRecord record) {
        Procedure copy = record.getProcedure();
        Optional<ProcedureVersion> used = lab.read(transaction -> versionOf(transaction, copy));
        if (used.isEmpty() || used.get().state() == State.DRAFT) {
            return lab.profile().controlsProcedures()
                    ? Optional.of(MESSAGES.text("objection.unapproved", Keys.text(copy.getName())))
                    : Optional.empty();
        }
        ProcedureVersion version = used.get();
        LocalDate since = LocalDate.ofInstant(version.since(), lab.zone());
        boolean covered = version.state() == State.APPROVED
                || version.state() == State.SUPERSEDED
                        && record.getCalibrated() != null
                        && !record.getCalibrated().isAfter(since);
        return covered
                ? Optional.empty()
                : Optional.of(MESSAGES.text("objection.withdrawn", version.name(), version.number(), since));
    }

    static Issue.Method method(Transaction transaction, Procedure copy) {
        return new Issue.Method(
                Objects.toString(copy.getName(), ""),
                versionOf(transaction, copy).map(ProcedureVersion::number).orElse(0));
    }

    /** Of equal versions, the approved one counts, and else the latest that is no draft. */
    private static Optional<ProcedureVersion> versionOf(Transaction transaction, Procedure copy) {
        return transaction.procedures().versions(Objects.toString(copy.getName(), "")).stream()
                .sorted(Comparator.comparing((ProcedureVersion version) -> version.state() != State.APPROVED)
                        .thenComparing(version -> version.state() == State.DRAFT))
                .filter(version -> isSame(version, copy))
                .findFirst();
    }

    /** Both are written anew, so that a change of format is no difference. */
    private static boolean isSame(ProcedureVersion version, Procedure procedure) {
        return Parts.xml(version.procedure()).equals(Parts.xml(procedure));
    }

    private static ProcedureVersion get(Transaction transaction, String name, int number) {
        return transaction.procedures().versions(name).stream()
                .filter(version -> number == 0 || version.number() == number)
                .findFirst()
                .orElseThrow(() -> MESSAGES.badInput("procedure.unknown", number == 0 ? name : name + "@" + number));
    }

    private ProcedureVersion setState(Transaction transaction, ProcedureVersion old, State state, String reason) {
        if (old.state() == state) {
            return old;
        }
        Auditor auditor = lab.auditor(transaction);
        auditor.requireUnaltered(old.subject(), old.digest());
        ProcedureVersion version =
                new ProcedureVersion(old.name(), old.number(), state, auditor.user(), auditor.time(), old.document());
        auditor.note(
                version.subject(),
                state == State.APPROVED ? Action.APPROVED : Action.WITHDRAWN,
                new Differences().and("state", old.state(), state).list(),
                reason.strip(),
                version.digest());
        transaction.procedures().setState(version);
        return version;
    }
}
