package org.etalon.lab.register;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Evaluation;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.Certificate.Part;
import org.etalon.lab.data.Issue;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.Subject;
import org.etalon.lab.store.Transaction;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Status;

/**
 * Issues certificates. Printing takes seconds, so it is done under the number that is next, with nothing locked. One
 * short transaction then takes the number, registers the certificate and promises its files; if another process took
 * the number meanwhile, the certificate is printed again. A number is thus never held and never lost.
 */
public final class Issuer {

    /**
     * What the person who issues decides.
     *
     * @param approver who authorizes the certificate; blank for the record's approver
     * @param reason why it is issued in spite of objections; blank to be refused if there are any
     */
    public record Order(String approver, String reason, Language language) {}

    private static final Messages MESSAGES = Messages.of(Issuer.class);
    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{N}_-]+");
    private static final Pattern RESERVED = Pattern.compile("CON|PRN|AUX|NUL|COM\\d|LPT\\d");

    private final Lab lab;
    private final CertificatePrinter printer;

    public Issuer(Lab lab, CertificatePrinter printer) {
        this.lab = lab;
        this.printer = printer;
    }

    /**
     * Issues a reviewed record.
     *
     * @throws BadInputException if it may not be issued; no number is then used
     */
    public Certificate issue(Path file, Order order) {
        return issue(file, order, () -> false);
    }

    /**
     * The same, for a user who may change their mind while it is printed.
     *
     * @throws CancellationException if {@code cancelled} says so before a number is taken
     */
    public Certificate issue(Path file, Order order, BooleanSupplier cancelled) {
        String path = lab.drafts().pathOf(file);
        RecordLedger.State state = lab.write(transaction -> new RecordLedger(lab, transaction, path).current());
        CalibrationRecord record = approved(state, file, order);
        Evaluation evaluation = Objections.requireIssuable(record, file);
        Lab signer = lab.by(record.getApprover());
        // The trail thus tells with which details and templates each certificate was printed.
        signer.controlledFiles().accept("");
        Optional<Certificate> issued = Optional.empty();
        while (issued.isEmpty()) {
            LocalDate day = lab.today();
            Profile.Next next = lab.read(transaction -> {
                requireReplaceable(transaction, record);
                Settings.requireUnaltered(transaction);
                return Profile.next(transaction, day);
            });
            record.setCertificateNumber(next.number());
            record.setIssued(day);
            Map<Part, byte[]> files = Map.of(
                    Part.RECORD, Documents.bytes(record),
                    Part.PDF, printer.pdf(EcoreUtil.copy(record), order.language()),
                    Part.DCC, printer.dcc(EcoreUtil.copy(record), order.language()));
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            issued = lab.write(transaction -> {
                if (!new RecordLedger(lab, transaction, path).current().saved().equals(state.saved())) {
                    throw MESSAGES.badInput("issue.changed", file);
                }
                return next.equals(Profile.next(transaction, day))
                        ? Optional.of(register(signer, transaction, path, evaluation, next, files))
                        : Optional.empty();
            });
        }
        deliver(issued.get(), path);
        return issued.get();
    }

    private CalibrationRecord approved(RecordLedger.State state, Path file, Order order) {
        CalibrationRecord record = state.record();
        if (state.saved().status() != Status.REVIEWED) {
            throw MESSAGES.badInput(record.getStatus() == Status.REVIEWED ? "issue.changed" : "issue.unreviewed", file);
        }
        if (!order.approver().isBlank() && !order.approver().strip().equals(record.getApprover())) {
            if (!Keys.text(record.getApprover()).isEmpty()) {
                record.setApproverTitle(null);
            }
            record.setApprover(order.approver().strip());
        }
        if (Keys.text(record.getApprover()).isEmpty()) {
            throw MESSAGES.badInput("issue.noApprover", file);
        }
        List<Text> objections = lab.drafts().objections(record);
        if (!objections.isEmpty() && order.reason().isBlank()) {
            Text lines = language -> objections.stream()
                    .map(objection -> "\n  " + objection.in(language))
                    .collect(Collectors.joining());
            throw MESSAGES.badInput("issue.objections", file, lines);
        }
        record.setIssuingReason(order.reason().isBlank() ? null : order.reason().strip());
        if (record.getLaboratory() == null) {
            record.setLaboratory(lab.profile().details());
            record.getLaboratory().setFormatVersion(0);
        }
        record.setStatus(Status.ISSUED);
        return record;
    }

    private static Certificate register(
            Lab signer,
            Transaction transaction,
            String path,
            Evaluation evaluation,
            Profile.Next next,
            Map<Part, byte[]> files) {
        CalibrationRecord record = evaluation.record();
        requireReplaceable(transaction, record);
        if (transaction.certificates().find(next.number()).isPresent()) {
            throw MESSAGES.badInput("issue.numberTaken", next.number());
        }
        long device = signer.devices().enrol(transaction, record);
        Issue issue = Issues.of(transaction, evaluation, next, stem(transaction, record), device, files);
        Certificate certificate = issue.certificate();
        LabFolder.create(signer.folder().resolve(certificate.stem()).getParent());
        for (Part part : Part.values()) {
            Path frozen = signer.folder().resolve(certificate.path(part));
            if (Files.exists(frozen)) {
                throw MESSAGES.badInput("issue.fileExists", frozen, next.number());
            }
            signer.outbox(transaction).promise(certificate.path(part), files.get(part));
        }
        transaction.certificates().add(issue);
        new RecordLedger(signer, transaction, path).advance(record, Action.ISSUED, issue.reason());
        Differences noted = new Differences().and("replaces", "", certificate.replaces());
        Stream.of(Part.values())
                .forEach(part -> noted.and(
                        "file[" + certificate.path(part) + "]",
                        "",
                        issue.hashes().get(part)));
        signer.auditor(transaction)
                .note(
                        new Subject(Subject.Kind.CERTIFICATE, next.number()),
                        Action.ISSUED,
                        noted.list(),
                        issue.reason(),
                        issue.digest());
        return certificate;
    }

    private static void requireReplaceable(Transaction transaction, CalibrationRecord record) {
        String old = Keys.text(record.getReplaces());
        if (!old.isEmpty()) {
            CertificateRegister.requireInForce(transaction
                    .certificates()
                    .find(old)
                    .orElseThrow(() -> MESSAGES.badInput("certificate.unknown", old)));
        }
    }

    /** A name that every file system takes, and that no other certificate has even where letter case is ignored. */
    private static String stem(Transaction transaction, CalibrationRecord record) {
        String name =
                UNSAFE.matcher(record.getCertificateNumber()).replaceAll("_").toUpperCase(Locale.ROOT);
        String stem = LabFolder.CERTIFICATES + record.getIssued().getYear() + "/" + name;
        return RESERVED.matcher(name).matches() || transaction.certificates().hasStem(stem)
                ? stem + "~" + (transaction.certificates().count() + 1)
                : stem;
    }

    private void deliver(Certificate certificate, String path) {
        List<String> paths = Stream.concat(Stream.of(Part.values()).map(certificate::path), Stream.of(path))
                .toList();
        try {
            lab.database().change(transaction -> lab.outbox(transaction).deliver(paths));
        } catch (BadInputException e) {
            throw MESSAGES.badInput("issue.undelivered", certificate.number(), e.text());
        }
    }
}
