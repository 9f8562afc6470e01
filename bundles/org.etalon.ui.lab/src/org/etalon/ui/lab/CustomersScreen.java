package org.etalon.ui.lab;

import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.lab.data.CustomerEntry;
import org.etalon.lab.tables.Listings;
import org.etalon.ui.Screen;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** The register of customers. */
final class CustomersScreen {

    private static final Messages MESSAGES = Messages.of(CustomersScreen.class);

    private CustomersScreen() {}

    static Screen screen() {
        return new Screen(MESSAGES.get("customers"), Icon.PERSON, CustomersScreen::create);
    }

    static Register<CustomerEntry> register() {
        return Register.whole(
                MESSAGES.get("customers"),
                Listings.customers(),
                lab -> lab.customers().all());
    }

    private static void create(Composite parent) {
        Register<CustomerEntry> register = register();
        UserAction edit = register.action(MESSAGES.get("edit"), Icon.EDIT, CustomersScreen::edit);
        Composite card = Widgets.grow(Widgets.card(
                parent,
                MESSAGES.get("customers"),
                new UserAction(MESSAGES.get("new"), Icon.ADD, () -> edit(new CustomerEntry(0, "", "", ""))),
                edit,
                register.action(MESSAGES.get("work.ofCustomer"), Icon.TABLE, WorkScreen::open),
                register.export()));
        register.createSearch(card, "");
        register.createGrid(card, MESSAGES.get("customers.empty")).onOpen(entry -> edit.run());
    }

    private static void edit(CustomerEntry listed) {
        Labs.Edit<CustomerEntry> edit =
                Labs.edit(lab -> lab.customers().find(listed.id()).orElse(listed));
        CustomerEntry entry = edit.value();
        Entry name = new Entry(entry.name());
        Entry address = new Entry(entry.address());
        Entry contact = new Entry(entry.contact());
        FormDialog dialog = new FormDialog(MESSAGES.get("customer"), 560) {
            @Override
            protected void create(Composite body) {
                Form form = new Form(body, Labs.loose());
                name.in(form, MESSAGES.get("name"));
                address.in(form, MESSAGES.get("address"));
                contact.in(form, MESSAGES.get("contact"));
            }

            @Override
            protected void accept() {
                edit.save(lab ->
                        lab.customers().put(new CustomerEntry(entry.id(), name.get(), address.get(), contact.get())));
            }
        };
        if (dialog.ask()) {
            Labs.changed();
        }
    }
}
