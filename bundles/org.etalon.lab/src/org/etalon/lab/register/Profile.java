package org.etalon.lab.register;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.Change;
import org.etalon.lab.data.Digest;
import org.etalon.lab.data.DocumentKind;
import org.etalon.lab.data.Subject;
import org.etalon.lab.data.TrailEntry;
import org.etalon.lab.register.Settings.Key;
import org.etalon.lab.store.Transaction;
import org.etalon.model.Documents;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Laboratory;

/** The laboratory's own details, and how it numbers and words its certificates. */
public final class Profile {

    private static final Messages MESSAGES = Messages.of(Profile.class);

    private final Lab lab;

    Profile(Lab lab) {
        this.lab = lab;
    }

    /** The name, address and logo that certificates carry; empty ones until they are set. */
    public Laboratory details() {
        Path file = lab.folder().resolve(LabFolder.PROFILE);
        return Files.exists(file)
                ? Documents.load(file, Laboratory.class)
                : CalibrationFactory.eINSTANCE.createLaboratory();
    }

    /** The details that a record's certificate bears: this laboratory's, or the record's own until it has a name. */
    Laboratory detailsFor(CalibrationRecord record) {
        return detailsFor(record, details());
    }

    static Laboratory detailsFor(CalibrationRecord record, Laboratory own) {
        if (record.getLaboratory() == null || !Labels.text(own.getName()).get().isBlank()) {
            return own;
        }
        if (own.getScope().isEmpty()) {
            return record.getLaboratory();
        }
        // A scope binds the laboratory from the moment it is entered, whoever's name the certificate bears.
        Laboratory details = EcoreUtil.copy(record.getLaboratory());
        details.getScope().clear();
        details.getScope().addAll(EcoreUtil.copyAll(own.getScope()));
        details.setAccreditedUntil(own.getAccreditedUntil());
        return details;
    }

    public void setDetails(Laboratory details) {
        if (new Differences().of(details(), details).list().isEmpty()) {
            return;
        }
        lab.change(transaction -> {
            lab.controlledFiles().catchUpDetails(transaction);
            List<Change> changes = new Differences().of(details(), details).list();
            if (!changes.isEmpty()) {
                byte[] content = Documents.bytes(details);
                lab.auditor(transaction).note(Subject.LABORATORY, Action.CHANGED, changes, "", Digest.of(content));
                transaction.files().control(LabFolder.PROFILE, Digest.of(content), content);
                lab.keeper().promise(transaction, LabFolder.PROFILE, content);
            }
        });
        lab.deliver(LabFolder.PROFILE);
    }

    /** The hash of the details' file as the trail last left it; empty if the trail knows nothing of it. */
    static Optional<String> detailsDigest(Transaction transaction) {
        return transaction.trail().about(Subject.LABORATORY).reversed().stream()
                .filter(entry -> !Settings.isSetting(entry))
                .findFirst()
                .map(TrailEntry::digest);
    }

    /** A country's code by ISO 3166-1 as it is stored; null for blank text. */
    public static @Nullable String country(String text) {
        String code = text.strip().toUpperCase(Locale.ROOT);
        if (!code.isEmpty() && !List.of(Locale.getISOCountries()).contains(code)) {
            throw MESSAGES.badInput("country.bad", text);
        }
        return code.isEmpty() ? null : code;
    }

    /** How one kind of document is numbered. */
    public Numbering numbering(DocumentKind kind) {
        return new Numbering(lab, kind);
    }

    /** Whether a procedure that is not approved is an objection at issue. */
    public boolean controlsProcedures() {
        return lab.read(Profile::controlsProcedures);
    }

    public void setControlsProcedures(boolean controlled) {
        lab.change(transaction -> Settings.set(
                lab,
                transaction,
                Key.PROCEDURE_CONTROL,
                "",
                String.valueOf(controlsProcedures(transaction)),
                String.valueOf(controlled)));
    }

    private static boolean controlsProcedures(Transaction transaction) {
        return Boolean.parseBoolean(
                Settings.get(transaction, Key.PROCEDURE_CONTROL, "").orElse(""));
    }

    /** The language of certificates: the user's, until it is set. */
    public Language language() {
        return lab.read(transaction -> Settings.get(transaction, Key.LANGUAGE, ""))
                .<Language>map(code -> code.equals(Language.ZH.code()) ? Language.ZH : Language.EN)
                .orElse(Language.current());
    }

    public void setLanguage(Language language) {
        lab.change(transaction -> Settings.set(
                lab,
                transaction,
                Key.LANGUAGE,
                "",
                Settings.get(transaction, Key.LANGUAGE, "").orElse(""),
                language.code()));
    }
}
