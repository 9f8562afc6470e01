package org.etalon.ui.lab;

import static org.etalon.lab.assurance.AssuranceListings.word;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.swt.widgets.Composite;
import org.etalon.lab.assurance.EquipmentListings;
import org.etalon.lab.assurance.EquipmentRegister;
import org.etalon.lab.assurance.EquipmentRegister.Item;
import org.etalon.lab.assurance.model.AssuranceFactory;
import org.etalon.lab.assurance.model.AssurancePackage.Literals;
import org.etalon.lab.assurance.model.Attachment;
import org.etalon.lab.assurance.model.EquipmentRecord;
import org.etalon.lab.assurance.model.Maintenance;
import org.etalon.lab.data.Keys;
import org.etalon.lab.register.Lab;
import org.etalon.ui.Screen;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** The standards' locations and firmware, and the selected one's maintenance log and files. */
final class EquipmentScreen {

    private final Register<Item> register = Register.whole(
            word("equipment").get(), EquipmentListings.equipment(), lab -> new EquipmentRegister(lab).all());
    private final Grid<Attachment> files;

    private EquipmentScreen(Composite parent) {
        UserAction edit = register.action(word("equipment.edit").get() + "…", Icon.EDIT, EquipmentScreen::describe);
        Composite card = Widgets.grow(Widgets.card(
                parent,
                word("equipment").get(),
                edit,
                register.action(word("maintenance.add").get() + "…", Icon.ADD, EquipmentScreen::maintain),
                register.action(word("attach").get() + "…", Icon.IMPORT, EquipmentScreen::attach),
                register.export()));
        register.createSearch(card, "");
        register.createGrid(card, word("equipment.empty").get()).onOpen(item -> edit.run());
        Composite lower = Widgets.grow(Widgets.columns(parent, 2));
        Grid<Maintenance> log = Grids.of(
                Widgets.grow(Widgets.card(lower, word("maintenance").get())),
                EquipmentListings.maintenance(),
                () -> register.selected()
                        .map(Item::maintenance)
                        .orElse(List.of())
                        .reversed());
        UserAction save = new UserAction(word("attachment.save").get() + "…", Icon.EXPORT, this::save);
        files = Grids.of(
                Widgets.grow(Widgets.card(lower, word("attachments").get(), save)),
                EquipmentListings.attachments().only("name", "certificate", "date"),
                () -> record().getAttachments());
        files.onOpen(attachment -> save.run());
        register.onChange(() -> {
            log.refresh();
            files.refresh();
            List<Attachment> attached = record().getAttachments();
            if (!attached.isEmpty()) {
                files.select(attached.getLast());
            }
        });
    }

    static Screen screen() {
        return new Screen(word("equipment").get(), Icon.STANDARD, EquipmentScreen::new);
    }

    private EquipmentRecord record() {
        return register.selected().map(Item::record).orElseGet(AssuranceFactory.eINSTANCE::createEquipmentRecord);
    }

    private void save() {
        files.selected()
                .ifPresentOrElse(
                        EquipmentScreen::save,
                        () -> Dialogs.inform(word("attachment.none").get()));
    }

    private static void save(Attachment attachment) {
        String name = attachment.getName();
        int dot = name.lastIndexOf('.');
        Dialogs.export(
                word("attachment.save").get(),
                dot < 0 ? name : name.substring(0, dot),
                file -> new EquipmentRegister(Labs.open()).fetch(attachment, file),
                dot < 0 ? "bin" : name.substring(dot + 1).toLowerCase(Locale.ROOT));
    }

    private static void describe(Item item) {
        String id = item.standard().id();
        Labs.Edit<EquipmentRecord> edit =
                Labs.edit(lab -> new EquipmentRegister(lab).get(id).record());
        Entry location = new Entry(Keys.text(edit.value().getLocation()));
        Entry firmware = new Entry(Keys.text(edit.value().getFirmware()));
        ask(new FormDialog(word("equipment.edit").get(), 480) {
            @Override
            protected void create(Composite body) {
                Form form = new Form(body, Labs.loose());
                form.output(word("standard").get(), () -> id);
                location.in(form, word("location").get());
                firmware.in(form, word("firmware").get());
            }

            @Override
            protected void accept() {
                edit.save(lab -> new EquipmentRegister(lab).describe(id, location.get(), firmware.get()));
            }
        });
    }

    private static void maintain(Item item) {
        String id = item.standard().id();
        LocalDate today = Labs.ask(Lab::today);
        Maintenance draft = AssuranceFactory.eINSTANCE.createMaintenance();
        draft.setDate(today);
        ask(new FormDialog(word("maintenance.add").get(), 560) {
            @Override
            protected void create(Composite body) {
                Form form = new Form(body, edit(draft));
                form.output(word("standard").get(), () -> id);
                form.field(word("work").get(), draft, Literals.MAINTENANCE__WORK);
                form.field(word("doneBy").get(), draft, Literals.MAINTENANCE__DONE_BY);
                form.field(word("date").get(), draft, Literals.MAINTENANCE__DATE);
            }

            @Override
            protected void accept() {
                LocalDate day = Objects.requireNonNullElse(draft.getDate(), today);
                String work = Keys.text(draft.getWork());
                String doneBy = Keys.text(draft.getDoneBy());
                Labs.change(lab -> new EquipmentRegister(lab).maintain(id, day, work, doneBy));
            }
        });
    }

    private static void attach(Item item) {
        String title = word("attach").get();
        Dialogs.openFile(title, "pdf", "xml", "jpg", "png").ifPresent(file -> {
            if (Dialogs.askText(
                    title,
                    word("certificate").get(),
                    Keys.text(item.standard().standard().getCertificateNumber()),
                    number -> Labs.change(lab ->
                            new EquipmentRegister(lab).attach(item.standard().id(), file, number)))) {
                Labs.changed();
            }
        });
    }

    private static void ask(FormDialog dialog) {
        if (dialog.ask()) {
            Labs.changed();
        }
    }
}
