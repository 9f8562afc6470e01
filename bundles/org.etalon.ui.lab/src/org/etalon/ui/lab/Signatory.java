package org.etalon.ui.lab;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.lab.data.Account;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.Role;
import org.etalon.lab.register.Lab;
import org.etalon.ui.widgets.Form;

/** Who reviews or approves: the person who is signed in and gives their password again, or else a name that is typed. */
final class Signatory {

    private final Optional<Account> account;
    private final Entry name;
    private final Password password = new Password();

    /** Off the UI thread. It refuses a user who lacks the role. */
    Signatory(Lab lab, Role role, @Nullable String proposed) {
        account = lab.staff().signatory(role, "");
        name = new Entry(account.map(Account::name).orElse(Keys.text(proposed)));
    }

    void in(Form form, String label) {
        if (account.isEmpty()) {
            name.in(form, label);
        } else {
            form.output(label, name::get);
            password.in(form, Messages.of(Signatory.class).get("password.yours"));
        }
    }

    /** Their name, once the password has proved right. Off the UI thread. */
    String confirmed(Lab lab) {
        lab.staff().confirm(password.get());
        return name.get();
    }
}
