package org.etalon.cli.report.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.calibration.Records;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.cli.table.ReadingsOptions;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Purpose;
import org.etalon.report.Format;
import org.etalon.report.Report;
import org.etalon.report.certificate.Certificate;
import org.etalon.report.dcc.Dcc;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code etalon certificate}. */
@CommandLine.Command(
        name = "certificate",
        description = "Print records' certificates or raw records, or write their DCCs.")
public final class CertificateCommand implements Command {

    private static final Messages MESSAGES = Messages.of(CertificateCommand.class);

    @Parameters(paramLabel = "RECORD", arity = "1..*", description = ".calibration files. They are not changed.")
    private List<Path> records = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE_OR_FOLDER",
            description =
                    "A .pdf, .docx or .html file, or .xml for a Digital Calibration Certificate. In a folder, each file is named after its record.")
    private String output = "";

    @Option(
            names = "--format",
            paramLabel = "pdf|docx|html|xml",
            description = "The format of the files in a folder. Default: pdf.")
    private @Nullable String format;

    @Option(names = "--lang", paramLabel = "zh|en", description = "The language to print in. Default: your own.")
    private Language language = Language.current();

    @Option(names = "--raw-record", description = "Print the raw record, with every reading and the budgets.")
    private boolean rawRecord;

    @Option(
            names = "--as",
            paramLabel = "calibration|verification",
            description =
                    "Print a calibration certificate, with uncertainties, or a verification document, with a verdict. Default: the record's own purpose.")
    private @Nullable Purpose purpose;

    @Mixin
    private ReadingsOptions readings = new ReadingsOptions();

    @Override
    public void run(Invocation invocation) {
        Destination destination = Destination.of(output, format, records.size());
        if (destination.isDcc() && rawRecord) {
            throw MESSAGES.badInput("rawDcc");
        }
        if (readings.isGiven() && records.size() > 1) {
            throw MESSAGES.badInput("readingsForSeveral");
        }
        List<Path> files = destination.files(records, rawRecord ? "-raw-record" : "");
        if (!destination.isDcc()) {
            Report.prepare();
        }
        try (Spool batch = new Spool()) {
            for (int i = 0; i < files.size(); i++) {
                batch.add(files.get(i), print(records.get(i), files.get(i), destination.isDcc(), invocation));
            }
            batch.deliver();
        }
        files.forEach(invocation.out()::println);
    }

    private byte[] print(Path source, Path file, boolean dcc, Invocation invocation) {
        CalibrationRecord record = Records.load(source);
        List<Finding> findings = new ArrayList<>(readings.applyTo(record, invocation));
        if (purpose != null) {
            record.setPurpose(purpose);
        }
        try {
            Certificate certificate = Certificate.of(record, invocation.laboratory());
            byte[] content = dcc
                    ? Dcc.of(certificate).xml(language)
                    : (rawRecord ? certificate.rawRecord(language) : certificate.report(language))
                            .render(Format.of(file));
            findings.addAll(dcc ? Dcc.of(certificate).findings() : certificate.findings());
            invocation.report(
                    records.size() == 1
                            ? findings
                            : findings.stream()
                                    .map(finding -> new Finding(
                                            finding.severity(),
                                            MESSAGES.text("at", source, finding.message()),
                                            finding.place()))
                                    .toList());
            return content;
        } catch (BadInputException e) {
            throw e.at(source);
        }
    }
}
