package org.etalon.lab.register;

import java.time.LocalDate;
import java.util.OptionalLong;
import org.etalon.base.Messages;
import org.etalon.lab.data.DocumentKind;
import org.etalon.lab.store.Transaction;

/** How one kind of document is numbered. Kinds that are given the same pattern share one series. */
public final class Numbering {

    /** A number that is yet to be given. */
    record Next(DocumentKind kind, String series, long counter, String number) {}

    private static final Messages MESSAGES = Messages.of(Numbering.class);

    private final Lab lab;
    private final DocumentKind kind;

    Numbering(Lab lab, DocumentKind kind) {
        this.lab = lab;
        this.kind = kind;
    }

    public NumberPattern pattern() {
        return lab.read(this::pattern);
    }

    /** The number of the next document, if it is issued today. */
    public String nextNumber() {
        return lab.read(transaction -> next(transaction, lab.today())).number();
    }

    /** The number that the next document would have today under another pattern. */
    public String nextNumber(NumberPattern pattern) {
        return lab.read(transaction -> next(transaction, pattern, lab.today())).number();
    }

    /**
     * Sets the pattern.
     *
     * @param counter where today's series goes on, for a laboratory that numbered certificates before it had Etalon
     * @throws BadInputException if the series has begun, and that counter would leave a gap or double a number
     */
    public void set(NumberPattern pattern, OptionalLong counter) {
        lab.change(transaction -> {
            Settings.set(lab, transaction, key(), "", pattern(transaction).text(), pattern.text());
            Next next = next(transaction, lab.today());
            long wanted = counter.orElse(next.counter());
            if (wanted < 1 || wanted > Integer.MAX_VALUE) {
                throw MESSAGES.badInput("pattern.counter", wanted);
            }
            if (wanted != next.counter() && transaction.certificates().lastCounter(next.series()) > 0) {
                throw MESSAGES.badInput("pattern.begun", next.number());
            }
            Settings.set(
                    lab,
                    transaction,
                    Settings.Key.FIRST,
                    next.series(),
                    String.valueOf(next.counter()),
                    String.valueOf(wanted));
        });
    }

    Next next(Transaction transaction, LocalDate day) {
        return next(transaction, pattern(transaction), day);
    }

    private Next next(Transaction transaction, NumberPattern pattern, LocalDate day) {
        String series = pattern.series(day);
        long last = transaction.certificates().lastCounter(series);
        long counter = last > 0
                ? last + 1
                : Long.parseLong(
                        Settings.get(transaction, Settings.Key.FIRST, series).orElse("1"));
        return new Next(kind, series, counter, pattern.number(day, counter));
    }

    private NumberPattern pattern(Transaction transaction) {
        return Settings.get(transaction, key(), "")
                .<NumberPattern>map(NumberPattern::new)
                .orElse(NumberPattern.usual(kind));
    }

    private Settings.Key key() {
        return switch (kind) {
            case CALIBRATION_CERTIFICATE -> Settings.Key.PATTERN;
            case VERIFICATION_CERTIFICATE -> Settings.Key.VERIFICATION_PATTERN;
            case VERIFICATION_NOTICE -> Settings.Key.NOTICE_PATTERN;
        };
    }
}
