package org.etalon.cli.report.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.report.label.LabelSheet;
import org.etalon.report.label.LabelStock;
import org.etalon.report.register.Registers;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code etalon lab labels}. */
@CommandLine.Command(name = "labels", description = "Print a label for the device of each issued certificate.")
public final class LabelsCommand implements Command {

    @Parameters(paramLabel = "NUMBER", arity = "1..*", description = "The certificates' numbers.")
    private List<String> numbers = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE.pdf",
            description = "The file to write.")
    private Path output = Path.of("");

    @Option(names = "--roll", description = "One label to a page, for a label printer. Default: A4 sheets.")
    private boolean roll;

    @Option(
            names = "--size",
            paramLabel = "WIDTHxHEIGHT",
            description = "Of one label, in mm. Default: " + LabelStock.USUAL_SHEET + ", or " + LabelStock.USUAL_ROLL
                    + " on a roll.")
    private String size = "";

    @Option(names = "--skip", paramLabel = "COUNT", description = "The labels already gone from the first sheet.")
    private int skipped;

    @Option(names = "--lang", paramLabel = "zh|en", description = "The language to print in. Default: your own.")
    private Language language = Language.current();

    @Override
    public void run(Invocation invocation) {
        if (!output.toString().toLowerCase(Locale.ROOT).endsWith(".pdf")) {
            throw Messages.of(LabelsCommand.class).badInput("labels.notPdf", output);
        }
        Registers.write(
                output, LabelSheet.pdf(numbers, invocation.laboratory(), LabelStock.of(size, roll, skipped), language));
        invocation.out().println(output);
    }
}
