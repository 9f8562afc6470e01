package org.etalon.lab.register;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.Certificate.Part;
import org.etalon.lab.data.Digest;
import org.etalon.lab.data.Issue;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.SavedRecord;
import org.etalon.lab.data.Subject;
import org.etalon.lab.data.TrailEntry;
import org.etalon.lab.store.Transaction;
import org.etalon.model.calibration.Status;

/**
 * Checks the trail against its own hashes, the registers against the trail, and the files against the registers. It
 * works on a snapshot of the database, so the laboratory need not wait for it.
 */
public final class Verifier {

    private static final Messages MESSAGES = Messages.of(Verifier.class);
    private static final Pattern SEAL = Pattern.compile("[1-9]\\d{0,17}:[0-9a-f]{16,64}");

    private final Lab lab;
    private final String seal;
    private final BooleanSupplier cancelled;
    private final List<Finding> findings = new ArrayList<>();
    private final Map<Subject, String> digests = new LinkedHashMap<>();
    private final Set<String> frozen = new HashSet<>();
    private @Nullable TrailEntry last;
    private boolean sealed;
    private long entries;
    private long certificates;
    private long records;

    private Verifier(Lab lab, String seal, BooleanSupplier cancelled) {
        this.lab = lab;
        this.seal = seal;
        this.cancelled = cancelled;
    }

    /**
     * Checks a laboratory.
     *
     * @param seal one that an earlier check gave, which the trail must still hold; or empty
     * @throws CancellationException if {@code cancelled} says so
     */
    public static Verification verify(Lab lab, String seal, BooleanSupplier cancelled) {
        if (!seal.isBlank() && !SEAL.matcher(Keys.of(seal)).matches()) {
            throw MESSAGES.badInput("verify.badSeal", seal);
        }
        if (!lab.isShared()) {
            return new Verifier(lab, Keys.of(seal), cancelled).run();
        }
        Verification copy = Transfer.asFolder(lab, folder -> verify(folder, seal, cancelled));
        List<Finding> all = new ArrayList<>(copy.findings());
        lab.database().damage().forEach(damage -> all.add(Finding.error(damage, null)));
        lab.controlledFiles()
                .changed()
                .forEach(path -> all.add(Finding.error(MESSAGES.text("verify.controlled", path), null)));
        return new Verification(copy.certificates(), copy.records(), copy.entries(), copy.seal(), List.copyOf(all));
    }

    private Verification run() {
        try {
            checkDatabase();
        } catch (BadInputException unreadable) {
            findings.add(Finding.error(unreadable.text(), null));
        }
        TrailEntry end = last;
        return new Verification(certificates, records, entries, end == null ? "" : end.seal(), List.copyOf(findings));
    }

    private void checkDatabase() {
        lab.database().damage().forEach(damage -> findings.add(Finding.error(damage, null)));
        try (Snapshot snapshot = new Snapshot(lab)) {
            snapshot.database().read(transaction -> {
                transaction.trail().each(this::follow);
                transaction.standards().digests().forEach(this::compare);
                transaction.customers().digests().forEach(this::compare);
                transaction.documents().digests().forEach(this::compare);
                transaction.procedures().all().forEach(version -> compare(version.subject(), version.digest()));
                transaction.keys().all().forEach(key -> compare(key.subject(), key.digest()));
                transaction.accounts().all().forEach(account -> compare(account.subject(), account.digest()));
                checkCertificates(transaction);
                checkSettings(transaction);
                transaction.misindexed().forEach(subject -> error("verify.index", subject.label()));
                Outbox.forged(transaction).forEach(path -> error("verify.forged", path));
                transaction.files().records().forEach(saved -> checkRecord(transaction, saved));
                return true;
            });
        }
        digests.remove(Subject.LABORATORY);
        digests.keySet().forEach(subject -> error("verify.removed", subject.label()));
        if (!seal.isEmpty() && !sealed) {
            error("verify.seal", seal);
        }
        checkStrangers();
        lab.controlledFiles().changed().forEach(path -> error("verify.controlled", path));
    }

    private void follow(TrailEntry entry) {
        TrailEntry before = last;
        long expected = before == null ? 1 : before.number() + 1;
        if (entry.number() != expected) {
            error("verify.gap", expected, entry.number() - 1);
        } else if (!entry.equals(entry.chainedTo(before == null ? "" : before.hash()))) {
            error("verify.trail", entry.number(), entry.subject().label());
        }
        sealed |= entry.seal().startsWith(seal);
        if (entry.digest().equals(TrailEntry.GONE)) {
            digests.remove(entry.subject());
        } else {
            digests.put(entry.subject(), entry.digest());
        }
        last = entry;
        entries++;
    }

    private void compare(Subject subject, String digest) {
        if (!digest.equals(digests.remove(subject))) {
            error("verify.entry", subject.label());
        }
    }

    private void checkSettings(Transaction transaction) {
        Settings.altered(transaction).forEach(name -> error("verify.setting", name));
        Map<String, String> files = transaction.files().controlled();
        String details = Objects.toString(files.remove(LabFolder.PROFILE), TrailEntry.GONE);
        if (!Profile.detailsDigest(transaction).orElse(details).equals(details)) {
            error("verify.entry", Subject.LABORATORY.label());
        }
        if (transaction.trail().mentions(Subject.Kind.TEMPLATE)) {
            files.forEach((path, hash) -> compare(ControlledFiles.template(path), hash));
        }
    }

    private void checkCertificates(Transaction transaction) {
        for (Certificate certificate : transaction.certificates().after(0)) {
            Issue issue = transaction.certificates().issue(certificate.number()).orElseThrow();
            compare(new Subject(Subject.Kind.CERTIFICATE, certificate.number()), issue.digest());
            for (Part part : Part.values()) {
                String path = certificate.path(part);
                frozen.add(path);
                if (!isAsExpected(path, issue.hashes().get(part))) {
                    reportFrozen(path, issue.hashes().get(part), certificate.number());
                }
            }
            certificates++;
        }
    }

    private void reportFrozen(String path, String hash, String number) {
        // It may have been on its way when the snapshot was taken.
        try {
            lab.deliver(path);
        } catch (BadInputException e) {
            findings.add(Finding.error(e.text(), null));
        }
        if (!isAsExpected(path, hash)) {
            error(Files.exists(lab.folder().resolve(path)) ? "verify.altered" : "verify.missing", path, number);
        }
    }

    private void checkRecord(Transaction snapshot, SavedRecord saved) {
        records++;
        boolean kept = saved.status() == Status.ISSUED
                || snapshot.files().content(saved.path()).map(Digest::of).equals(Optional.of(saved.hash()));
        compare(saved.subject(), kept ? saved.digest() : "");
        if (isAsExpected(saved.path(), saved.hash())) {
            return;
        }
        // It may have been saved since the snapshot: look again while nobody can save.
        lab.database().change(live -> {
            try {
                lab.keeper().prepare(live, saved.path());
            } catch (BadInputException e) {
                findings.add(Finding.error(e.text(), null));
                return;
            }
            SavedRecord now = live.files().record(saved.path()).orElse(saved);
            if (!Files.exists(lab.folder().resolve(now.path()))) {
                if (now.status() != Status.ISSUED) {
                    findings.add(Finding.info(MESSAGES.text("verify.draftGone", now.path()), null));
                }
            } else if (!isAsExpected(now.path(), now.hash())) {
                error(now.status() == Status.ISSUED ? "verify.altered" : "verify.draft", now.path(), now.certificate());
            }
        });
    }

    /** A file among the certificates that the register does not know may be a certificate that it has lost. */
    private void checkStrangers() {
        List<String> files = lab.folder().files(LabFolder.CERTIFICATES);
        lab.read(live -> live.certificates().after(certificates))
                .forEach(since -> Stream.of(Part.values()).map(since::path).forEach(frozen::add));
        files.stream()
                .filter(path -> !frozen.contains(path) && path.matches(".*\\.(calibration|pdf|xml)"))
                .forEach(path -> error("verify.stranger", path));
    }

    /** A file that cannot be read is reported as such here, and not again as altered. */
    private boolean isAsExpected(String path, String hash) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        try {
            return Digest.of(lab.folder().resolve(path)).equals(hash);
        } catch (NoSuchFileException e) {
            return false;
        } catch (IOException e) {
            findings.add(Finding.error(
                    BadInputException.unreadable(lab.folder().resolve(path), e).text(), null));
            return true;
        }
    }

    private void error(String key, Object... arguments) {
        findings.add(Finding.error(MESSAGES.text(key, arguments), null));
    }
}
