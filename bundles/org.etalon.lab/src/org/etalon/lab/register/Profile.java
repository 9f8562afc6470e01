package org.etalon.lab.register;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.Change;
import org.etalon.lab.data.Digest;
import org.etalon.lab.data.Subject;
import org.etalon.lab.data.TrailEntry;
import org.etalon.lab.register.Settings.Key;
import org.etalon.lab.store.Transaction;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.Laboratory;

/** The laboratory's own details, and how it numbers and words its certificates. */
public final class Profile {

    private static final Messages MESSAGES = Messages.of(Profile.class);

    /** A number that is yet to be given. */
    record Next(String series, long counter, String number) {}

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

    public void setDetails(Laboratory details) {
        lab.database().change(transaction -> {
            lab.controlledFiles().catchUpDetails(transaction);
            List<Change> changes = new Differences().of(details(), details).list();
            if (!changes.isEmpty()) {
                byte[] content = Documents.bytes(details);
                lab.auditor(transaction).note(Subject.LABORATORY, Action.CHANGED, changes, "", Digest.of(content));
                transaction.files().control(LabFolder.PROFILE, Digest.of(content), content);
                lab.outbox(transaction).promise(LabFolder.PROFILE, content);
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

    public NumberPattern pattern() {
        return lab.read(Profile::pattern);
    }

    /** The counter of the next certificate, if it is issued today. */
    public long nextCounter() {
        return lab.read(transaction -> next(transaction, lab.today())).counter();
    }

    /** The number of the next certificate, if it is issued today. */
    public String nextNumber() {
        return lab.read(transaction -> next(transaction, lab.today())).number();
    }

    /** The number that the next certificate would have today under another pattern. */
    public String nextNumber(NumberPattern pattern) {
        return lab.read(transaction -> next(transaction, pattern, lab.today())).number();
    }

    /**
     * Sets how certificates are numbered.
     *
     * @param counter where today's series goes on, for a laboratory that numbered certificates before it had Etalon
     * @throws BadInputException if the series has begun, and that counter would leave a gap or double a number
     */
    public void setNumbering(NumberPattern pattern, OptionalLong counter) {
        lab.database().change(transaction -> {
            Settings.set(lab, transaction, Key.PATTERN, "", pattern(transaction).text(), pattern.text());
            Next next = next(transaction, lab.today());
            long wanted = counter.orElse(next.counter());
            if (wanted < 1 || wanted > Integer.MAX_VALUE) {
                throw MESSAGES.badInput("pattern.counter", wanted);
            }
            if (wanted != next.counter() && transaction.certificates().lastCounter(next.series()) > 0) {
                throw MESSAGES.badInput("pattern.begun", next.number());
            }
            Settings.set(
                    lab, transaction, Key.FIRST, next.series(), String.valueOf(next.counter()), String.valueOf(wanted));
        });
    }

    /** The language of certificates: the user's, until it is set. */
    public Language language() {
        return lab.read(transaction -> Settings.get(transaction, Key.LANGUAGE, ""))
                .<Language>map(code -> code.equals(Language.ZH.code()) ? Language.ZH : Language.EN)
                .orElse(Language.current());
    }

    public void setLanguage(Language language) {
        lab.database()
                .change(transaction -> Settings.set(
                        lab,
                        transaction,
                        Key.LANGUAGE,
                        "",
                        Settings.get(transaction, Key.LANGUAGE, "").orElse(""),
                        language.code()));
    }

    static Next next(Transaction transaction, LocalDate day) {
        return next(transaction, pattern(transaction), day);
    }

    private static Next next(Transaction transaction, NumberPattern pattern, LocalDate day) {
        String series = pattern.series(day);
        long last = transaction.certificates().lastCounter(series);
        long counter = last > 0
                ? last + 1
                : Long.parseLong(Settings.get(transaction, Key.FIRST, series).orElse("1"));
        return new Next(series, counter, pattern.number(day, counter));
    }

    private static NumberPattern pattern(Transaction transaction) {
        return Settings.get(transaction, Key.PATTERN, "")
                .<NumberPattern>map(NumberPattern::new)
                .orElse(NumberPattern.DEFAULT);
    }
}
