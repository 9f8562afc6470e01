package org.etalon.ui.report;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.report.register.Registers;
import org.etalon.ui.Settings;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Widgets;

/** Prints issued certificates, by their numbers, as the register froze them. */
final class PrintIssuedDialog extends FormDialog {

    private static final Messages MESSAGES = Messages.of(PrintIssuedDialog.class);

    private String numbers = "";

    PrintIssuedDialog() {
        super(MESSAGES.get("print.issued.title"), 480);
    }

    /** The numbers in a text, one to a line. */
    static List<String> numbers(String text) {
        List<String> numbers =
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        if (numbers.isEmpty()) {
            throw MESSAGES.badInput("numbers.none");
        }
        return numbers;
    }

    @Override
    protected void create(Composite body) {
        Widgets.note(body, MESSAGES.get("numbers.note"));
        new Form(body, ReportContribution.loose())
                .lines(MESSAGES.get("numbers"), 8, () -> numbers, typed -> numbers = typed);
    }

    @Override
    protected void accept() {
        print(numbers(numbers));
    }

    static void print(List<String> all) {
        Path laboratory = Settings.laboratory();
        Printing.ask(Background.await(
                MESSAGES.get("preparing"),
                monitor -> all.stream()
                        .map(number -> Registers.inForce(laboratory, number).pdf())
                        .toList()));
    }
}
