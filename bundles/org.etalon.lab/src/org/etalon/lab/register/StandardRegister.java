package org.etalon.lab.register;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Records;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.StandardEntry;
import org.etalon.lab.data.Subject;
import org.etalon.lab.store.Transaction;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Standard;
import org.etalon.model.procedure.Measurand;
import org.etalon.quantity.Unit;

/** The laboratory's measurement standards. None is ever removed, since certificates relied on it: it is retired. */
public final class StandardRegister {

    private static final Messages MESSAGES = Messages.of(StandardRegister.class);

    private final Lab lab;

    StandardRegister(Lab lab) {
        this.lab = lab;
    }

    public List<StandardEntry> all() {
        return lab.read(transaction -> transaction.standards().all());
    }

    public Optional<StandardEntry> find(String id) {
        return lab.read(transaction -> transaction.standards().find(id));
    }

    public StandardEntry get(String id) {
        return find(id).orElseThrow(() -> MESSAGES.badInput("standard.unknown", id));
    }

    /**
     * Registers standards, or changes those whose ids are known: all of them or none. A certificate with a new number
     * and a later date succeeds the present one, which is kept.
     *
     * @return how many are new or changed
     */
    public int put(List<Standard> standards, String reason) {
        standards.forEach(StandardCheck::require);
        return lab.write(transaction -> (int) standards.stream()
                .filter(standard -> {
                    Optional<StandardEntry> old = transaction.standards().find(standard.getId());
                    return store(transaction, old, succeeding(old, standard), reason);
                })
                .count());
    }

    /** Takes a standard out of service, or puts it back. */
    public void setRetired(String id, boolean retired, String reason) {
        lab.write(transaction -> {
            StandardEntry old =
                    transaction.standards().find(id).orElseThrow(() -> MESSAGES.badInput("standard.unknown", id));
            return store(
                    transaction, Optional.of(old), new StandardEntry(old.standard(), old.earlier(), retired), reason);
        });
    }

    /** Whether a standard measures what a measurand is in a record: an output, for one, may be a current or a voltage. */
    public static boolean serves(StandardEntry entry, CalibrationRecord record, Measurand measurand) {
        return units(record, measurand).stream()
                .anyMatch(Unit.parse(entry.standard().getRange().getUnit())::isConvertibleTo);
    }

    /**
     * Makes a copy of a standard, under the certificate that it had on the day of calibration, the record's standard
     * for a measurand. Budgets take the standard's accuracy from there.
     *
     * @return a warning if the procedure does not know the standard's kind, which the copy then lacks
     */
    public static List<Finding> pick(StandardEntry entry, CalibrationRecord record, Measurand measurand) {
        if (entry.retired()) {
            throw MESSAGES.badInput("objection.retired", entry.id());
        }
        if (!serves(entry, record, measurand)) {
            throw MESSAGES.badInput(
                    "standard.unfit",
                    entry.id(),
                    entry.standard().getRange().getUnit(),
                    measurand.getName(),
                    Text.list(units(record, measurand).stream().map(Unit::label).toList()));
        }
        Standard copy = EcoreUtil.copy(entry.on(record.getCalibrated()));
        copy.getRange().setMeasurand(measurand.getName());
        copy.setConnection(EcoreUtil.copy(entry.standard().getConnection()));
        if (copy.getConnection() != null) {
            copy.getConnection().setMeasurand(measurand.getName());
        }
        Records.standard(record, measurand)
                .ifPresentOrElse(
                        old -> record.getStandards().set(record.getStandards().indexOf(old), copy),
                        () -> record.getStandards().add(copy));
        String kind = Keys.text(copy.getKind());
        if (kind.isEmpty()
                || measurand.getStandardKinds().isEmpty()
                || Records.option(measurand.getStandardKinds(), kind).isPresent()) {
            return List.of();
        }
        copy.setKind(null);
        return List.of(Finding.warning(MESSAGES.text("standard.otherKind", entry.id(), kind), copy));
    }

    /** Makes a copy one of the record's other standards, which serve no measurand, as a set of masses does. */
    public static void pickOther(StandardEntry entry, CalibrationRecord record) {
        if (entry.retired()) {
            throw MESSAGES.badInput("objection.retired", entry.id());
        }
        record.getStandards().removeIf(old -> Keys.of(old.getId()).equals(Keys.of(entry.id())));
        record.getStandards().add(EcoreUtil.copy(entry.on(record.getCalibrated())));
    }

    /** Until the device's range is entered, any unit that the procedure allows. */
    private static List<Unit> units(CalibrationRecord record, Measurand measurand) {
        return Records.range(record, measurand)
                        .filter(range -> range.getUpper() != null)
                        .isPresent()
                ? List.of(Records.unit(record, measurand))
                : Records.units(measurand);
    }

    private static StandardEntry succeeding(Optional<StandardEntry> old, Standard given) {
        Standard standard = EcoreUtil.copy(given);
        standard.getRange().setMeasurand(null);
        if (old.isEmpty()) {
            standard.setId(standard.getId().strip());
            return new StandardEntry(standard, List.of(), false);
        }
        Standard present = old.get().standard();
        standard.setId(present.getId());
        boolean another = present.getCertified() != null
                && standard.getCertified() != null
                && !Keys.of(present.getCertificateNumber()).equals(Keys.of(standard.getCertificateNumber()));
        if (another && standard.getCertified().isBefore(present.getCertified())) {
            // An old certificate, entered late, must not take the place of the present one.
            List<Standard> earlier = Stream.concat(
                            Stream.of(standard),
                            old.get().earlier().stream()
                                    .filter(other -> !standard.getCertified().equals(other.getCertified())))
                    .sorted(Comparator.comparing(Standard::getCertified).reversed())
                    .toList();
            return new StandardEntry(present, earlier, old.get().retired());
        }
        boolean renewed = another && standard.getCertified().isAfter(present.getCertified());
        return new StandardEntry(
                standard,
                renewed ? old.get().certificates() : old.get().earlier(),
                old.get().retired());
    }

    private boolean store(Transaction transaction, Optional<StandardEntry> old, StandardEntry entry, String reason) {
        Subject subject = new Subject(Subject.Kind.STANDARD, entry.id());
        Auditor auditor = lab.auditor(transaction);
        Differences differences = new Differences()
                .of(old.isEmpty() ? null : old.get().standard(), entry.standard())
                .and("retired", old.filter(StandardEntry::retired).isPresent(), entry.retired());
        if (old.isPresent()) {
            auditor.requireUnaltered(subject, transaction.standards().digest(entry.id()));
            for (Standard earlier : entry.earlier()) {
                Optional<Standard> known = old.get().certificates().stream()
                        .filter(other -> earlier.getCertified().equals(other.getCertified()))
                        .findFirst();
                differences.of("earlier[" + earlier.getCertified() + "]", known.orElse(null), earlier);
            }
        }
        if (differences.list().isEmpty()) {
            return false;
        }
        auditor.requireRole(subject, Action.CHANGED);
        transaction.standards().put(entry);
        auditor.note(
                subject,
                old.isEmpty() ? Action.CREATED : Action.CHANGED,
                differences.list(),
                reason.strip(),
                transaction.standards().digest(entry.id()));
        return true;
    }
}
