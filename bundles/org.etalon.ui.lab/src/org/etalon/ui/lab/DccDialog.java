package org.etalon.ui.lab;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.lab.data.StandardEntry;
import org.etalon.lab.report.DccImport;
import org.etalon.lab.tables.Listing;
import org.etalon.lab.tables.Listings;
import org.etalon.report.dcc.DccCertificate;
import org.etalon.report.dcc.DccReader;
import org.etalon.report.dcc.DccTable;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Banner;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** Shows what a standard's Digital Calibration Certificate would put into the register, and puts it there. */
final class DccDialog extends FormDialog {

    private static final Messages MESSAGES = Messages.of(DccDialog.class);

    private final Path file;
    private final DccCertificate certificate;
    private final List<StandardEntry> register = Labs.ask(lab -> lab.standards().all());
    private final Entry id;
    private final Entry validUntil;
    private int table = -1;

    private DccDialog(Path file, DccCertificate certificate) {
        super(MESSAGES.get("dcc.title", certificate.number()), 680);
        this.file = file;
        this.certificate = certificate;
        id = new Entry(DccImport.ids(certificate, register).stream().findFirst().orElse(""));
        validUntil = new Entry(certificate.validUntil().map(LocalDate::toString).orElse(""));
    }

    static void choose() {
        Dialogs.openFile(MESSAGES.get("dcc"), "xml")
                .ifPresent(file -> Background.run(MESSAGES.get("dcc"), monitor -> DccReader.read(file), certificate -> {
                    if (new DccDialog(file, certificate).ask()) {
                        Labs.changed();
                    }
                }));
    }

    @Override
    protected void create(Composite body) {
        Form form = new Form(body, Labs.loose());
        Runnable refresh = () -> Background.onUi(body, () -> Bound.refreshAll(body));
        form.suggest(
                        MESSAGES.get("standard.id"),
                        register.stream().map(StandardEntry::id).toList(),
                        id::get,
                        id::set)
                .control()
                .addListener(SWT.Modify, event -> refresh.run());
        List<DccTable> tables = certificate.correctionTables();
        if (tables.size() > 1) {
            List<String> names = new ArrayList<>(List.of(MESSAGES.get("dcc.allTables")));
            tables.forEach(one ->
                    names.add(names.size() + ". " + Listing.line(one.name().get())));
            Form.pick(form.caption(MESSAGES.get("dcc.table")), MESSAGES.get("dcc.table"), names, 0, index -> {
                table = index - 1;
                refresh.run();
            });
        }
        validUntil
                .in(form, MESSAGES.get("dcc.validUntil"))
                .hint("YYYY-MM-DD")
                .control()
                .addListener(SWT.Modify, event -> refresh.run());
        Widgets.dynamic(body, () -> List.of(id.get(), table, validUntil.get()), this::preview);
    }

    private void preview(Composite parent) {
        try {
            DccImport read = read();
            Form form = new Form(parent, Labs.loose());
            Grids.describe(
                    form,
                    Listings.standards(LocalDate.now()).only("name", "model", "serialNumber", "range"),
                    new StandardEntry(read.standard(), List.of(), false));
            Grids.describe(
                    form,
                    Listings.standardCertificates().only("certifiedBy", "certified", "accuracy"),
                    read.standard());
            Grids.of(parent, Listings.certifiedPoints(), () -> StandardEntry.points(read.standard()))
                    .height(7);
            read.notes()
                    .forEach(note ->
                            new Banner(parent).show(Mark.warning(note.message().get())));
        } catch (BadInputException e) {
            new Banner(parent).show(Mark.warning(e.getMessage()));
        }
    }

    private DccImport read() {
        return DccImport.of(
                certificate,
                register,
                id.get(),
                table < 0 ? List.of() : List.of(certificate.correctionTables().get(table)),
                Values.date(validUntil.get()));
    }

    @Override
    protected String okLabel() {
        return MESSAGES.get("import");
    }

    @Override
    protected void accept() {
        DccImport read = read();
        Labs.change(lab -> read.register(lab.standards(), file));
    }
}
