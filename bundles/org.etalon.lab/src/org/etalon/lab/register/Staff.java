package org.etalon.lab.register;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.etalon.base.Messages;
import org.etalon.lab.data.Account;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.Change;
import org.etalon.lab.data.Credentials;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.Role;
import org.etalon.lab.store.Logins;
import org.etalon.lab.store.Transaction;

/** The laboratory's accounts. A server always has them; a folder has them once the first is added. */
public final class Staff {

    private static final Messages MESSAGES = Messages.of(Staff.class);
    private static final Pattern LOGIN = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._@-]*");

    /** PostgreSQL would cut a longer name short. */
    private static final int LOGIN_BYTES = 63;

    private final Lab lab;
    private final Session session;

    Staff(Lab lab, Session session) {
        this.lab = lab;
        this.session = session;
    }

    public List<Account> all() {
        return lab.read(transaction -> transaction.accounts().all());
    }

    public Optional<Account> find(String login) {
        return lab.read(transaction -> transaction.accounts().find(login));
    }

    /** Who is working, after signing them in if need be; empty in a laboratory without accounts. */
    public Optional<Account> user() {
        if (session.login().isEmpty()
                && lab.read(transaction -> transaction.logins().areRequired())) {
            signIn(session.ask());
        }
        return session.login().map(login -> lab.read(transaction -> active(transaction, login)));
    }

    /** Asks again whether the user is who signed in, before an act that bears their name. */
    public void confirm(String password) {
        session.login().ifPresent(login -> requireRight(new Credentials(login, password)));
    }

    /**
     * Adds an account or changes one. Taking all its roles away closes it.
     *
     * @param password empty to keep the one that it has
     * @return false if a server has that login for other purposes too, so that the password was not set
     */
    public boolean put(Account account, String password) {
        if (!LOGIN.matcher(account.login()).matches()
                || account.login().getBytes(StandardCharsets.UTF_8).length > LOGIN_BYTES) {
            throw MESSAGES.badInput("staff.badLogin", account.login());
        }
        return lab.write(transaction -> {
            Logins logins = transaction.logins();
            if (account.isActive() && password.isEmpty() && !logins.has(account.login())) {
                throw MESSAGES.badInput("staff.noPassword", account.login());
            }
            Auditor auditor = lab.auditor(transaction);
            boolean administered = hasAdministrator(transaction);
            if (!administered) {
                // Else nobody could ever add the first one.
                auditor = Auditor.unrestricted(auditor.trail(), auditor.time(), auditor.user());
            }
            note(transaction, auditor, account, !password.isEmpty());
            boolean set = password.isEmpty() || logins.setPassword(new Credentials(account.login(), password));
            logins.setActive(account.login(), account.isActive());
            if (administered && !hasAdministrator(transaction)) {
                throw MESSAGES.badInput("staff.lastAdministrator", account.login());
            }
            return set;
        });
    }

    /** Changes the user's own password. */
    public void changePassword(String password) {
        Account user = user().orElseThrow(() -> MESSAGES.badInput("staff.none"));
        if (password.isEmpty()) {
            throw MESSAGES.badInput("staff.noPassword", user.login());
        }
        lab.change(transaction -> transaction.logins().setPassword(new Credentials(user.login(), password)));
    }

    /**
     * Who reviews or approves: the user, who must have that role. Empty without accounts, where names are typed.
     *
     * @param typed a name that was given for them, which must be theirs; or blank
     */
    public Optional<Account> signatory(Role role, String typed) {
        Optional<Account> user = user();
        user.ifPresent(account -> {
            if (!account.roles().contains(role)) {
                throw MESSAGES.badInput("staff.role", account.login(), role.label());
            }
            if (!List.of("", Keys.of(account.login()), Keys.of(account.name())).contains(Keys.of(typed))) {
                throw MESSAGES.badInput("staff.otherName", account.login(), typed);
            }
        });
        return user;
    }

    /** Signs someone in to a laboratory in a folder. */
    public void signIn(Credentials credentials) {
        requireRight(credentials);
        session.signedIn(credentials.login());
    }

    static Account active(Transaction transaction, String login) {
        return transaction
                .accounts()
                .find(login)
                .filter(Account::isActive)
                .orElseThrow(() -> MESSAGES.badInput("staff.closed", login));
    }

    /** Stores an account, and notes how it changed. */
    static void note(Transaction transaction, Auditor auditor, Account account, boolean newPassword) {
        transaction.accounts().all().stream()
                .filter(other -> !other.login().equals(account.login()))
                .filter(other -> Keys.of(other.login()).equals(Keys.of(account.login()))
                        || Keys.of(other.name()).equals(Keys.of(account.name())))
                .findFirst()
                .ifPresent(other -> {
                    throw MESSAGES.badInput("staff.namesake", account.login(), other.login());
                });
        Optional<Account> known = transaction.accounts().find(account.login());
        known.ifPresent(stored -> auditor.requireUnaltered(stored.subject(), stored.digest()));
        Account old = known.orElse(new Account(account.login(), "", "", Set.of()));
        List<Change> changes = new Differences()
                .and("name", old.name(), account.name())
                .and("title", old.title(), account.title())
                .and("roles", old.roleCodes(), account.roleCodes())
                .and("password", "", newPassword ? "*" : "")
                .list();
        if (!changes.isEmpty()) {
            auditor.note(
                    account.subject(),
                    known.isEmpty() ? Action.CREATED : Action.CHANGED,
                    changes,
                    "",
                    account.digest());
            transaction.accounts().put(account);
        }
    }

    private void requireRight(Credentials credentials) {
        if (!lab.read(transaction -> transaction.logins().accepts(credentials))) {
            throw MESSAGES.badInput("staff.wrongPassword", credentials.login());
        }
    }

    private static boolean hasAdministrator(Transaction transaction) {
        return transaction.accounts().all().stream()
                .anyMatch(account -> account.roles().contains(Role.ADMINISTRATOR)
                        && transaction.logins().has(account.login()));
    }
}
