package org.etalon.ui.lab;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.lab.data.Account;
import org.etalon.lab.data.Role;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Widgets;

/** Adds an account, or changes one. */
final class AccountDialog extends FormDialog {

    private static final Messages MESSAGES = Messages.of(AccountDialog.class);

    private final Labs.Edit<Optional<Account>> edit;
    private final Entry login;
    private final Entry name;
    private final Entry title;
    private final Set<Role> roles = EnumSet.noneOf(Role.class);
    private final Password password = new Password();
    private final Password again = new Password();

    /** @param known the account's login, or empty for a new one */
    AccountDialog(String known) {
        super(MESSAGES.get("account"), 520);
        edit = Labs.edit(lab -> lab.staff().find(known));
        Account old = edit.value().orElse(new Account("", "", "", Set.of(Role.TECHNICIAN)));
        login = new Entry(old.login());
        name = new Entry(old.name());
        title = new Entry(old.title());
        roles.addAll(old.roles());
    }

    void run() {
        if (ask()) {
            Labs.changed();
        }
    }

    @Override
    protected void create(Composite body) {
        Form form = new Form(body, Labs.loose());
        if (edit.value().isEmpty()) {
            login.in(form, MESSAGES.get("login"));
        } else {
            form.output(MESSAGES.get("login"), login::get);
        }
        name.in(form, MESSAGES.get("account.name")).hint(MESSAGES.get("account.nameHint"));
        title.in(form, MESSAGES.get("account.title"));
        password.in(form, MESSAGES.get("password.new"));
        again.in(form, MESSAGES.get("password.again"));
        for (Role role : Role.values()) {
            form.check(MESSAGES.get("account." + role.name()), () -> roles.contains(role), chosen -> {
                if (chosen) {
                    roles.add(role);
                } else {
                    roles.remove(role);
                }
            });
        }
        Widgets.note(body, MESSAGES.get("account.note"));
    }

    @Override
    protected void accept() {
        Account account = new Account(login.get(), name.get().isEmpty() ? login.get() : name.get(), title.get(), roles);
        String typed = password.confirmedBy(again);
        edit.save(lab -> {
            if (edit.value().isEmpty() && lab.staff().find(account.login()).isPresent()) {
                throw MESSAGES.badInput("account.taken", account.login());
            }
            if (!lab.staff().put(account, typed)) {
                Background.onUi(() -> Dialogs.inform(MESSAGES.get("account.passwordKept", account.login())));
            }
        });
    }
}
