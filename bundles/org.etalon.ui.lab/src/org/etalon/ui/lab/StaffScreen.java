package org.etalon.ui.lab;

import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.lab.data.Account;
import org.etalon.lab.data.Credentials;
import org.etalon.lab.tables.Listings;
import org.etalon.ui.Screen;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** The staff's accounts. */
final class StaffScreen {

    private static final Messages MESSAGES = Messages.of(StaffScreen.class);

    private StaffScreen() {}

    static Screen screen() {
        return new Screen(MESSAGES.get("staff"), Icon.PERSON, StaffScreen::create);
    }

    private static void create(Composite parent) {
        Register<Account> register = Register.whole(
                MESSAGES.get("staff"), Listings.accounts(), lab -> lab.staff().all());
        UserAction edit =
                register.action(MESSAGES.get("edit"), Icon.EDIT, account -> new AccountDialog(account.login()).run());
        Composite card = Widgets.grow(Widgets.card(
                parent,
                MESSAGES.get("staff"),
                new UserAction(MESSAGES.get("new"), Icon.ADD, () -> new AccountDialog("").run()),
                edit,
                new UserAction(MESSAGES.get("password.change"), Icon.LOCK, StaffScreen::changePassword),
                register.export()));
        register.createSearch(card, "");
        register.createGrid(card, MESSAGES.get("staff.empty")).onOpen(account -> edit.run());
    }

    private static void changePassword() {
        Password old = new Password();
        Password fresh = new Password();
        Password again = new Password();
        Labs.ask(lab -> lab.staff().user());
        new FormDialog(MESSAGES.get("password.change").replace("…", ""), 460) {
            @Override
            protected void create(Composite body) {
                Form form = new Form(body, Labs.loose());
                old.in(form, MESSAGES.get("password.yours"));
                fresh.in(form, MESSAGES.get("password.new"));
                again.in(form, MESSAGES.get("password.again"));
            }

            @Override
            protected void accept() {
                String password = fresh.confirmedBy(again);
                Labs.change(lab -> {
                    lab.staff().confirm(old.get());
                    lab.staff().changePassword(password);
                    Labs.service()
                            .signIn(new Credentials(
                                    lab.staff().user().orElseThrow().login(), password));
                });
            }
        }.ask();
    }
}
