package org.etalon.lab.register;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.etalon.base.Messages;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.Change;
import org.etalon.lab.data.Digest;
import org.etalon.lab.data.Subject;
import org.etalon.lab.data.TrailEntry;
import org.etalon.lab.store.Transaction;

/** The settings in the database, each of which the trail vouches for. */
final class Settings {

    /** What can be set. The fields are stored, in the trail and at the start of a setting's name. */
    enum Key {
        PATTERN("numberPattern"),
        VERIFICATION_PATTERN("verificationPattern"),
        NOTICE_PATTERN("noticePattern"),
        PROCEDURE_CONTROL("procedureControl"),
        LANGUAGE("language"),
        FIRST("nextNumber");

        private final String field;

        Key(String field) {
            this.field = field;
        }

        /** @param scope tells apart the settings of a key that has several, or is empty */
        private String name(String scope) {
            return scope.isEmpty() ? field : field + " " + scope;
        }
    }

    private Settings() {}

    static Optional<String> get(Transaction transaction, Key key, String scope) {
        return transaction.setting(key.name(scope));
    }

    static void set(Lab lab, Transaction transaction, Key key, String scope, String before, String after) {
        if (!before.equals(after)) {

            lab.auditor(transaction)
                    .note(
                            Subject.LABORATORY,
                            Action.CHANGED,
                            List.of(new Change(key.field, before, after)),
                            "",
                            Digest.ofFields(key.name(scope), after));
            transaction.set(key.name(scope), after);
        }
    }

    /** Whether an entry about the laboratory tells of a setting, and not of its details. */
    static boolean isSetting(TrailEntry entry) {
        return Stream.of(Key.values())
                .anyMatch(key -> key.field.equals(entry.change().field()));
    }

    /** The names of the settings that are not as the trail left them. */
    static List<String> altered(Transaction transaction) {
        List<TrailEntry> unmatched = new ArrayList<>(transaction.trail().about(Subject.LABORATORY).stream()
                .filter(Settings::isSetting)
                .toList());
        List<String> altered = new ArrayList<>();
        transaction.settings().forEach((name, value) -> {
            // An entry holds no scope, but its digest covers the whole name.
            List<TrailEntry> own = unmatched.stream()
                    .filter(entry -> entry.digest()
                            .equals(Digest.ofFields(name, entry.change().after())))
                    .toList();
            if (own.isEmpty() || !own.getLast().change().after().equals(value)) {
                altered.add(name);
            }
            unmatched.removeAll(own);
        });
        unmatched.stream().map(entry -> entry.change().field()).distinct().forEach(altered::add);
        return altered;
    }

    /** Refuses to number a certificate by settings that were altered in the database. */
    static void requireUnaltered(Transaction transaction) {
        altered(transaction).stream().findFirst().ifPresent(name -> {
            throw Messages.of(Settings.class).badInput("verify.setting", name);
        });
    }
}
