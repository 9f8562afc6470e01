package org.etalon.ui.lab;

import static org.etalon.lab.assurance.AssuranceListings.word;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.etalon.lab.assurance.CheckHistory;
import org.etalon.lab.assurance.CheckRecords;
import org.etalon.lab.assurance.CheckRecords.Kind;
import org.etalon.model.evidence.StandardInstallation;
import org.etalon.report.Report;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Values;

/** Asks which record of a standard's checks is wanted, and writes it. */
final class CheckRecordDialog extends FormDialog {

    private final String id;
    private final List<String> installations;
    private Kind kind = Kind.STABILITY;
    private String installation = "";
    private @Nullable LocalDate from;
    private @Nullable LocalDate to;
    private @Nullable Report report;

    private CheckRecordDialog(String id) {
        super(word("print").get(), 520);
        this.id = id;
        installations = Labs.ask(lab -> Stream.concat(
                        Stream.of(""), lab.installations().all().stream().map(StandardInstallation::getId))
                .toList());
    }

    static void print(CheckHistory history) {
        CheckRecordDialog dialog = new CheckRecordDialog(history.standard().id());
        Report made = dialog.ask() ? dialog.report : null;
        if (made != null) {
            String title = dialog.kind.label().get();
            Dialogs.export(title, dialog.id + " " + title, made::write, "pdf", "docx");
        }
    }

    @Override
    protected void create(Composite body) {
        Form form = new Form(body, Labs.loose());
        form.output(word("standard").get(), () -> id);
        form.choice(
                word("print.kind").get(),
                List.of(Kind.values()),
                each -> each.label().get(),
                () -> kind,
                each -> kind = each);
        form.choice(
                word("installation").get(),
                installations,
                each -> each,
                () -> installation,
                each -> installation = each);
        form.date(word("from").get(), () -> from, text -> from = Values.date(text));
        form.date(word("to").get(), () -> to, text -> to = Values.date(text));
    }

    @Override
    protected void accept() {
        report = Labs.ask(lab -> new CheckRecords(lab, id, from, to)
                .report(kind, installation, lab.profile().language()));
    }
}
