package org.etalon.ui.lab;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.lab.data.StandardEntry;
import org.etalon.lab.register.Lab;
import org.etalon.lab.register.StandardRegister;
import org.etalon.lab.tables.Listings;
import org.etalon.lab.tables.StandardExport;
import org.etalon.lab.tables.StandardImport;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CertifiedPoint;
import org.etalon.model.calibration.Standard;
import org.etalon.ui.Screen;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.table.TableDialog;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** The register of standards, with the certificates of the one that is selected. */
final class StandardsScreen {

    private static final Messages MESSAGES = Messages.of(StandardsScreen.class);

    private final Register<StandardEntry> register = register(entry -> true, LocalDate.now());

    private StandardsScreen(Composite parent) {
        SashForm split = Widgets.split(parent, SWT.VERTICAL);
        UserAction edit = register.action(MESSAGES.get("edit"), Icon.EDIT, StandardDialog::edit);
        Composite card = Widgets.card(
                split,
                MESSAGES.get("standards"),
                new UserAction(
                        MESSAGES.get("new"),
                        Icon.ADD,
                        () -> StandardDialog.add(CalibrationFactory.eINSTANCE.createStandard())),
                edit,
                new UserAction(MESSAGES.get("standards.import"), Icon.IMPORT, StandardsScreen::importTable),
                new UserAction(MESSAGES.get("dcc"), Icon.CERTIFICATE, DccDialog::choose),
                register.action(MESSAGES.get("recall"), Icon.SEARCH, entry -> RecallScreen.open(entry.id())),
                new UserAction(
                        MESSAGES.get("export"),
                        Icon.EXPORT,
                        () -> !register.rows().isEmpty(),
                        StandardsScreen::export));
        register.createSearch(card, "");
        register.createGrid(card, MESSAGES.get("standards.empty")).onOpen(entry -> edit.run());
        createCertificates(Widgets.row(split, 2));
        split.setWeights(3, 2);
    }

    static Screen screen() {
        return new Screen(MESSAGES.get("standards"), Icon.STANDARD, StandardsScreen::new);
    }

    /** Some of the standards, as they stand on a day. */
    static Register<StandardEntry> register(Predicate<StandardEntry> wanted, LocalDate day) {
        return Register.whole(
                        MESSAGES.get("standards"),
                        Listings.standards(day),
                        lab -> lab.standards().all().stream().filter(wanted).toList())
                .marking("state", entry -> mark(entry.validity(day)));
    }

    static @Nullable Mark mark(StandardEntry.Validity validity) {
        String words = validity.label().get();
        return switch (validity) {
            case VALID -> null;
            case RETIRED -> Mark.info(words);
            case EXPIRING, UNCERTIFIED -> Mark.warning(words);
            case EXPIRED -> Mark.error(words);
        };
    }

    private void createCertificates(Composite parent) {
        Composite left = Widgets.grow(Widgets.card(parent, MESSAGES.get("standards.certificates")));
        Grid<Standard> certificates = Grids.of(
                left,
                Listings.standardCertificates(),
                () -> register.selected()
                        .<List<Standard>>map(StandardEntry::certificates)
                        .orElse(List.of()));
        Composite right = Widgets.card(parent, MESSAGES.get("standards.points"));
        GridDataFactory.fillDefaults().hint(320, SWT.DEFAULT).applyTo(right);
        Grid<CertifiedPoint> points = Grids.of(
                        right,
                        Listings.certifiedPoints(),
                        () -> certificates
                                .selected()
                                .or(() -> register.selected().map(StandardEntry::standard))
                                .<List<CertifiedPoint>>map(StandardEntry::points)
                                .orElse(List.of()))
                .whenEmpty(MESSAGES.get("standards.noPoints"));
        certificates.onSelect(standard -> points.refresh());
        register.onChange(() -> {
            certificates.refresh();
            points.refresh();
        });
    }

    private static void importTable() {
        StandardRegister standards = Labs.ask(Lab::standards);
        TableDialog.fromFile(
                        MESSAGES.get("standards.import"),
                        sheet -> StandardImport.read(sheet, standards),
                        StandardsScreen::summary)
                .ifPresent(read -> {
                    int changed = Labs.ask(lab -> lab.standards().put(read.standards(), ""));
                    StatusLine.info(
                            MESSAGES.get("standards.imported", read.standards().size(), changed));
                    Labs.changed();
                });
    }

    private static String summary(StandardImport.Result read) {
        return Stream.concat(
                        Stream.of(
                                MESSAGES.get("standards.read", read.standards().size())),
                        read.notes().stream().map(note -> note.message().get()))
                .collect(Collectors.joining("\n"));
    }

    private static void export() {
        Dialogs.export(
                MESSAGES.get("export"),
                MESSAGES.get("standards"),
                file -> StandardExport.write(Labs.open().standards().all(), file),
                "xlsx",
                "csv");
    }
}
