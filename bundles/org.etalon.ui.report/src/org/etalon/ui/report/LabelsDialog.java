package org.etalon.ui.report;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.report.label.LabelSheet;
import org.etalon.report.label.LabelStock;
import org.etalon.report.register.Registers;
import org.etalon.ui.Settings;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Widgets;

/** Prints the labels of issued certificates, or saves them as a PDF. It remembers the stock. */
final class LabelsDialog extends FormDialog {

    private static final Messages MESSAGES = Messages.of(LabelsDialog.class);

    private String numbers;
    private boolean roll = Boolean.parseBoolean(Settings.get("labelRoll"));
    private String size = Settings.get("labelSize");
    private String skipped = "0";
    private boolean toFile;
    private Language language = Language.current();

    LabelsDialog(String numbers) {
        super(MESSAGES.get("labels.title"), 480);
        this.numbers = numbers;
    }

    @Override
    protected void create(Composite body) {
        Widgets.note(body, MESSAGES.get("numbers.note"));
        Form form = new Form(body, ReportContribution.loose());
        form.lines(MESSAGES.get("numbers"), 6, () -> numbers, typed -> numbers = typed);
        form.<Boolean>choice(
                MESSAGES.get("labels.stock"),
                List.of(false, true),
                one -> MESSAGES.get(one ? "labels.roll" : "labels.sheet"),
                () -> roll,
                chosen -> roll = chosen);
        form.text(MESSAGES.get("labels.size"), () -> size, typed -> size = typed)
                .hint(MESSAGES.get("labels.usual", LabelStock.USUAL_SHEET, LabelStock.USUAL_ROLL));
        form.text(MESSAGES.get("labels.skip"), () -> skipped, typed -> skipped = typed);
        form.<Language>choice(
                MESSAGES.get("labels.language"),
                List.of(Language.values()),
                one -> one.locale().getDisplayLanguage(one.locale()),
                () -> language,
                chosen -> language = chosen);
        form.check(MESSAGES.get("labels.toFile"), () -> toFile, chosen -> toFile = chosen);
    }

    @Override
    protected void accept() {
        if (!skipped.strip().matches("\\d{0,4}")) {
            throw MESSAGES.badInput("labels.badSkip", skipped);
        }
        LabelStock stock = LabelStock.of(size, roll, Integer.parseInt("0" + skipped.strip()));
        List<String> all = PrintIssuedDialog.numbers(numbers);
        Path laboratory = Settings.laboratory();
        byte[] pdf = Background.await(
                MESSAGES.get("preparing"), monitor -> LabelSheet.pdf(all, laboratory, stock, language));
        Settings.set("labelRoll", String.valueOf(roll));
        Settings.set("labelSize", size);
        if (toFile) {
            Dialogs.export(MESSAGES.get("labels.title"), "labels", file -> Registers.write(file, pdf), "pdf");
        } else {
            Printing.ask(List.of(pdf));
        }
    }
}
