package org.etalon.lab.register;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.AtomicFile;
import org.etalon.base.Messages;
import org.etalon.base.file.FileNames;
import org.etalon.calibration.Records;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.CertificateLine;
import org.etalon.lab.data.Digest;
import org.etalon.lab.data.Issue;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.Sorting;
import org.etalon.lab.data.StandardEntry;
import org.etalon.lab.store.CertificateTables;
import org.etalon.lab.store.Transaction;
import org.etalon.model.calibration.CalibrationRecord;

/** Finds issued certificates. */
public final class CertificateRegister {

    /**
     * A certificate that relied on a standard.
     *
     * @param through empty if it used the standard itself; else the certificate of the standard that it used, which
     *     relied on the one recalled
     */
    public record Recalled(Certificate certificate, String through) {}

    private static final Messages MESSAGES = Messages.of(CertificateRegister.class);
    private static final LocalDate EARLIEST = LocalDate.of(1, 1, 1);
    private static final LocalDate LATEST = LocalDate.of(9999, 12, 31);
    private static final int MOST_WORDS = 20;

    private final Lab lab;

    CertificateRegister(Lab lab) {
        this.lab = lab;
    }

    /** The latest certificates in whose number, customer, device, serial number or date of calibration all words occur. */
    public List<Certificate> search(String text, int limit) {
        return lines(text, Optional.empty(), limit).stream()
                .map(CertificateLine::certificate)
                .toList();
    }

    /** The first of all that {@link #search} finds, in some order or else the latest first. */
    public List<CertificateLine> lines(String text, Optional<Sorting<CertificateLine.Field>> sorting, int limit) {
        List<String> words = Stream.of(Keys.of(text).split(" ", MOST_WORDS))
                .filter(word -> !word.isEmpty())
                .toList();
        return lab.read(transaction -> sorting.isPresent()
                ? transaction.certificateLists().sorted(words, sorting.get(), limit)
                : transaction.certificateLists().latest(words, limit));
    }

    /** The certificates of the orders whose numbers have some {@linkplain Keys keys}, the latest first. */
    public List<CertificateLine> ofOrders(Set<String> keys) {
        return lab.read(transaction -> transaction.certificateLists().ofOrders(keys));
    }

    /** The latest certificates that followed a procedure: one version of it, or with 0 any. */
    public List<Certificate> following(Issue.Method method, int limit) {
        return lab.read(transaction -> transaction.certificates().following(method, limit));
    }

    public Optional<Issue> find(String number) {
        return lab.read(transaction -> transaction.certificates().issue(number.strip()));
    }

    public Issue get(String number) {
        return find(number).orElseThrow(() -> MESSAGES.badInput("certificate.unknown", number));
    }

    /** One of a certificate's frozen files, once it has proved to be as it was issued. */
    public Path file(String number, Certificate.Part part) {
        Issue issue = get(number);
        content(issue, part);
        return lab.folder().resolve(issue.certificate().path(part));
    }

    /** The content of such a file. */
    public byte[] content(Issue issue, Certificate.Part part) {
        String path = issue.certificate().path(part);
        Predicate<byte[]> intact =
                bytes -> Digest.of(bytes).equals(issue.hashes().get(part));
        return lab.folder().read(path).filter(intact).orElseGet(() -> {
            lab.deliver(path);
            Optional<byte[]> content = lab.folder().read(path);
            return content.filter(intact)
                    .orElseThrow(() -> MESSAGES.badInput(
                            content.isEmpty() ? "verify.missing" : "verify.altered",
                            path,
                            issue.certificate().number()));
        });
    }

    /** A certificate's frozen record. */
    public CalibrationRecord record(String number) {
        return Records.load(file(number, Certificate.Part.RECORD));
    }

    /**
     * Copies a certificate's frozen files into a folder, named by its number.
     *
     * @throws BadInputException if one of those names is another file's; nothing is then written
     */
    public List<Path> fetch(String number, Path folder) {
        Issue issue = get(number);
        String name = FileNames.from(issue.certificate().number(), '_');
        Map<Path, byte[]> files = new LinkedHashMap<>();
        for (Certificate.Part part : Certificate.Part.values()) {
            Path file = folder.resolve(name + part.extension());
            if (LabFolder.isAmongCertificates(file)) {
                throw MESSAGES.badInput("draft.frozen", file);
            }
            byte[] content = content(issue, part);
            if (new LabFolder(folder)
                    .read(name + part.extension())
                    .filter(old -> !Arrays.equals(old, content))
                    .isPresent()) {
                throw MESSAGES.badInput("certificate.otherFile", file);
            }
            files.put(file, content);
        }
        LabFolder.create(folder);
        files.forEach((file, content) -> AtomicFile.write(file, out -> out.write(content)));
        return List.copyOf(files.keySet());
    }

    /**
     * Every certificate that relied on a standard for a calibration in a period, in the order issued. That takes in
     * those made with a standard of the laboratory's own whose certificate is recalled, whatever their date.
     *
     * @param standard its id in the register, or a serial number
     * @param from the first day; null for no limit, as is {@code to}
     */
    public List<Recalled> recall(String standard, @Nullable LocalDate from, @Nullable LocalDate to) {
        LocalDate first = from == null || from.isBefore(EARLIEST) ? EARLIEST : from;
        LocalDate last = to == null || to.isAfter(LATEST) ? LATEST : to;
        if (last.isBefore(first)) {
            throw MESSAGES.badInput("recall.period", first, last);
        }
        return lab.read(transaction -> {
            CertificateTables table = transaction.certificates();
            List<Recalled> found = new ArrayList<>();
            names(transaction, standard)
                    .forEach((id, serial) ->
                            table.relyingOn(id, serial, first, last).forEach(c -> found.add(new Recalled(c, ""))));
            Set<String> unfollowed = new HashSet<>(table.ofOwnStandards());
            for (int i = 0; i < found.size(); i++) {
                String number = found.get(i).certificate().number();
                if (unfollowed.remove(number)) {
                    table.tracedTo(number).forEach(c -> found.add(new Recalled(c, number)));
                }
            }
            Map<Long, Recalled> once = new TreeMap<>();
            found.forEach(recalled -> once.putIfAbsent(recalled.certificate().position(), recalled));
            return List.copyOf(once.values());
        });
    }

    static void requireInForce(Certificate certificate) {
        if (!certificate.replacedBy().isEmpty()) {
            throw MESSAGES.badInput("correction.replaced", certificate.number(), certificate.replacedBy());
        }
    }

    /** The keys of the id and the serial number of each standard that a user may mean. */
    private static Map<String, String> names(Transaction transaction, String standard) {
        String key = Keys.of(standard);
        List<StandardEntry> meant = transaction
                .standards()
                .find(standard)
                .<List<StandardEntry>>map(List::of)
                .orElseGet(() -> transaction.standards().all().stream()
                        .filter(entry ->
                                Keys.of(entry.standard().getSerialNumber()).equals(key))
                        .toList());
        // "No certificates" would be a dangerous answer to a typing slip.
        if (key.isEmpty() || meant.isEmpty() && !transaction.certificates().names(key)) {
            throw MESSAGES.badInput("recall.unknown", standard);
        }
        return meant.isEmpty()
                ? Map.of(key, key)
                : meant.stream()
                        .collect(Collectors.toMap(
                                entry -> Keys.of(entry.id()),
                                entry -> Keys.of(entry.standard().getSerialNumber())));
    }
}
