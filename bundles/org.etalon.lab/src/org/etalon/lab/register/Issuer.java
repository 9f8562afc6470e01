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
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.base.file.FileNames;
import org.etalon.calibration.Evaluation;
import org.etalon.lab.data.Account;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.Certificate.Part;
import org.etalon.lab.data.Issue;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.Role;
import org.etalon.lab.data.Subject;
import org.etalon.lab.store.Transaction;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Purpose;
import org.etalon.model.calibration.Status;
import org.etalon.signing.SigningKey;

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
     * @param purpose empty for the record's
     * @param key the laboratory's, {@linkplain KeyRegister#open unlocked}, if it has one
     */
    public record Order(
            String approver, String reason, Language language, Optional<Purpose> purpose, Optional<SigningKey> key) {

        public Order(String approver, String reason, Language language) {
            this(approver, reason, language, Optional.empty(), Optional.empty());
        }
    }

    private static final Messages MESSAGES = Messages.of(Issuer.class);
    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{N}_-]+");

    private final Lab lab;
    private final CertificatePrinter printer;
    private final Consumer<Appraisal> listener;

    public Issuer(Lab lab, CertificatePrinter printer) {
        this(lab, printer, appraisal -> {});
    }

    /** @param listener is told what is amiss with each record, before it is issued or refused */
    public Issuer(Lab lab, CertificatePrinter printer, Consumer<Appraisal> listener) {
        this.lab = lab;
        this.printer = printer;
        this.listener = listener;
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
        Optional<Account> approver = lab.staff().signatory(Role.APPROVER, order.approver());
        lab.keys().requirePresent(order.key());
        String path = lab.drafts().pathOf(file);
        RecordLedger.State state = lab.write(transaction -> new RecordLedger(lab, transaction, path).current());
        CalibrationRecord record = state.record();
        if (state.saved().status() != Status.REVIEWED) {
            throw MESSAGES.badInput(record.getStatus() == Status.REVIEWED ? "issue.changed" : "issue.unreviewed", file);
        }
        nameApprover(record, approver, order.approver().strip(), file);
        Appraisal appraisal = approve(record, file, order);
        Numbering numbering = lab.profile().numbering(appraisal.kind().orElseThrow());
        Lab signer = lab.by(record.getApprover());
        // The trail thus tells with which details and templates each certificate was printed.
        signer.controlledFiles().accept("");
        Supplier<Optional<Certificate>> attempt = () -> {
            LocalDate day = lab.today();
            Numbering.Next next = lab.read(transaction -> {
                requireReplaceable(transaction, record);
                Settings.requireUnaltered(transaction);
                return numbering.next(transaction, day);
            });
            record.setCertificateNumber(next.number());
            record.setIssued(day);
            Map<Part, byte[]> files = print(record, order);
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            return lab.write(transaction -> {
                if (!new RecordLedger(lab, transaction, path).current().saved().equals(state.saved())) {
                    throw MESSAGES.badInput("issue.changed", file);
                }
                return next.equals(numbering.next(transaction, day))
                        ? Optional.of(register(signer, transaction, path, record, appraisal.evaluation(), next, files))
                        : Optional.empty();
            });
        };
        Optional<Certificate> issued = attempt.get();
        while (issued.isEmpty()) {
            issued = lab.database().inTurn(attempt);
        }
        deliver(issued.get(), path);
        return issued.get();
    }

    private Map<Part, byte[]> print(CalibrationRecord record, Order order) {
        CalibrationRecord forPdf = EcoreUtil.copy(record);
        CalibrationRecord forDcc = EcoreUtil.copy(record);
        Supplier<byte[]> pdf = () -> printer.pdf(forPdf, order.language());
        Supplier<byte[]> dcc = () -> printer.dcc(forDcc, order.language());
        byte[] frozen = Documents.bytes(record);
        return order.key()
                .map(key -> key.sign(pdf, dcc, lab.now()))
                .map(signed -> Map.of(Part.RECORD, frozen, Part.PDF, signed.pdf(), Part.DCC, signed.dcc()))
                .orElseGet(() -> Map.of(Part.RECORD, frozen, Part.PDF, pdf.get(), Part.DCC, dcc.get()));
    }

    private static void nameApprover(CalibrationRecord record, Optional<Account> account, String typed, Path file) {
        String name = account.map(Account::name).orElse(typed);
        if (!name.isEmpty() && !name.equals(record.getApprover())) {
            if (!Keys.text(record.getApprover()).isEmpty()) {
                record.setApproverTitle(null);
            }
            record.setApprover(name);
        }
        account.map(Account::title).filter(title -> !title.isEmpty()).ifPresent(record::setApproverTitle);
        if (Keys.text(record.getApprover()).isEmpty()) {
            throw MESSAGES.badInput("issue.noApprover", file);
        }
    }

    /** Gives the record all that issuing adds to it but its number and date, unless something stands against that. */
    private Appraisal approve(CalibrationRecord record, Path file, Order order) {
        order.purpose().ifPresent(record::setPurpose);
        Appraisal appraisal = lab.drafts().appraise(record);
        Appraiser.requireIssuable(appraisal.evaluation(), file);
        listener.accept(appraisal);
        if (appraisal.kind().isEmpty()) {
            throw MESSAGES.badInput("issue.noVerdict", file, lines(appraisal.lacking()));
        }
        if (!appraisal.objections().isEmpty() && order.reason().isBlank()) {
            throw MESSAGES.badInput(
                    "issue.objections",
                    file,
                    lines(appraisal.objections().stream().map(Finding::message).toList()));
        }
        // The originals move on, so the record keeps how it differed from them, and its certificate prints that.
        if (!appraisal.differences().isEmpty()) {
            record.setDeviations(Stream.concat(
                            appraisal.differences().stream()
                                    .map(difference -> difference.message().in(order.language())),
                            Keys.text(record.getDeviations()).lines())
                    .distinct()
                    .collect(Collectors.joining("\n")));
        }
        record.setIssuingReason(order.reason().isBlank() ? null : order.reason().strip());
        record.setLaboratory(lab.profile().detailsFor(record));
        record.getLaboratory().setFormatVersion(0);
        record.setStatus(Status.ISSUED);
        return appraisal;
    }

    private static Text lines(List<Text> texts) {
        return language ->
                texts.stream().map(text -> "\n  " + text.in(language)).collect(Collectors.joining());
    }

    private static Certificate register(
            Lab signer,
            Transaction transaction,
            String path,
            CalibrationRecord record,
            Evaluation evaluation,
            Numbering.Next next,
            Map<Part, byte[]> files) {

        requireReplaceable(transaction, record);
        if (transaction.certificates().find(next.number()).isPresent()) {
            throw MESSAGES.badInput("issue.numberTaken", next.number());
        }
        long device = signer.devices().enrol(transaction, record);
        Issue issue = Issues.of(transaction, record, evaluation, next, stem(transaction, record), device, files);
        Certificate certificate = issue.certificate();
        LabFolder.create(signer.folder().resolve(certificate.stem()).getParent());
        for (Part part : Part.values()) {
            Path frozen = signer.folder().resolve(certificate.path(part));
            if (Files.exists(frozen)) {
                throw MESSAGES.badInput("issue.fileExists", frozen, next.number());
            }
            signer.keeper().promise(transaction, certificate.path(part), files.get(part));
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
        return FileNames.isDevice(name) || transaction.certificates().hasStem(stem)
                ? stem + "~" + (transaction.certificates().count() + 1)
                : stem;
    }

    private void deliver(Certificate certificate, String path) {

        try {
            lab.deliver(certificate.path(Part.RECORD), certificate.path(Part.PDF), certificate.path(Part.DCC), path);
        } catch (BadInputException e) {
            throw MESSAGES.badInput("issue.undelivered", certificate.number(), e.text());
        }
    }
}
