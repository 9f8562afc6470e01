package org.etalon.cli.table.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.etalon.base.Messages;
import org.etalon.calibration.Records;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.cli.table.ReadingsOptions;
import org.etalon.lab.service.LabService;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Status;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code etalon import}. */
@CommandLine.Command(name = "import", description = "Save a record with the readings of a table.")
public final class ImportCommand implements Command {
    private static final Messages MESSAGES = Messages.of(ImportCommand.class);

    @Parameters(paramLabel = "RECORD", description = "A .calibration file.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "RECORD",
            description = "A new .calibration file, or RECORD itself.")
    private Path output = Path.of("");

    @Mixin
    private ReadingsOptions readings = new ReadingsOptions();

    @Override
    public void run(Invocation invocation) throws IOException {
        if (!readings.isGiven()) {
            throw MESSAGES.badInput("noTable");
        }
        CalibrationRecord record = Records.load(file);
        if (record.getStatus() != Status.DRAFT) {
            throw MESSAGES.badInput("notDraft").at(file);
        }
        if (Files.exists(output) && !Files.isSameFile(file, output)) {
            throw MESSAGES.badInput("exists", output);
        }
        invocation.report(readings.applyTo(record, invocation));
        LabService.of(invocation.laboratory()).save(record, output);
        invocation.err().println(MESSAGES.get("saved", output));
    }
}
