package org.etalon.cli.calibration.internal;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.calibration.RecordSetup;
import org.etalon.calibration.Records;
import org.etalon.calibration.Specification;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.lab.service.LabService;
import org.etalon.model.Documents;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Procedure;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code etalon new}. */
@CommandLine.Command(name = "new", description = "Start an empty calibration record.")
public final class NewCommand implements Command {

    private static final Messages MESSAGES = Messages.of(NewCommand.class);

    @Parameters(
            index = "0",
            paramLabel = "SPECIFICATION",
            description = "An installed specification, such as jjg52, jjg882 or dkd-r-6-1, or a .procedure file.")
    private String specification = "";

    @Parameters(index = "1", paramLabel = "RECORD", description = "The .calibration file to create.")
    private Path file = Path.of("");

    @Option(
            names = "--range",
            paramLabel = "FROM..TO",
            description =
                    "The device's range with its unit, such as 0..1.6MPa. Give one for each quantity that it measures.")
    private List<String> ranges = new ArrayList<>();

    @Option(
            names = "--output-range",
            paramLabel = "FROM..TO",
            description = "The range of its output, such as 4..20mA.")
    private @Nullable String outputRange;

    @Option(names = "--class", paramLabel = "CLASS", description = "Its accuracy class, such as 1.6.")
    private @Nullable String accuracyClass;

    @Option(names = "--division", paramLabel = "STEP", description = "A dial's scale division, in the range's unit.")
    private @Nullable String division;

    @Option(
            names = "--resolution",
            paramLabel = "STEP",
            description = "The resolution, in the output's unit if there is an output, and else in the range's.")
    private @Nullable String resolution;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description =
                    "A choice, parameter, condition or check of the procedure, such as sequence=A, temperature=20.5 "
                            + "or appearance=pass; or points, cycles, repeats, marks, transfer, purpose, verification or checks.")
    private List<String> settings = new ArrayList<>();

    @Override
    public void run(Invocation invocation) {
        Procedure procedure = specification.endsWith(".procedure")
                ? Documents.load(Path.of(specification), Procedure.class)
                : Specification.named(specification).procedure();
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw MESSAGES.badInput("exists", file);
        }
        Procedure approved = LabService.of(invocation.laboratory()).approved(procedure);
        if (!Arrays.equals(Documents.bytes(approved), Documents.bytes(procedure))) {
            invocation.report(List.of(Finding.info(LabService.takesApproved(approved), null)));
        }
        CalibrationRecord record = Records.create(approved);
        describeDevice(RecordSetup.of(record));
        LabService.of(invocation.laboratory()).save(record, file);
        String items = Records.steps(record.getProcedure(), Item.class).stream()
                .filter(item -> Records.applies(record, item))
                .map(Item::getName)
                .collect(Collectors.joining(", "));
        invocation.err().println(MESSAGES.get("created", file, items));
    }

    private void describeDevice(RecordSetup setup) {
        if (division != null && resolution != null) {
            throw MESSAGES.badInput("divisionAndResolution");
        }
        ranges.forEach(range -> apply("--range", range, setup::range));
        apply("--output-range", outputRange, setup::outputRange);
        apply("--class", accuracyClass, setup::accuracyClass);
        apply("--division", division, setup::division);
        apply("--resolution", resolution, setup::resolution);
        NamedValues.apply("--set", settings, setup);
    }

    private static void apply(String option, @Nullable String words, Consumer<String> setter) {
        try {
            if (words != null) {
                setter.accept(words);
            }
        } catch (BadInputException e) {
            throw e.at(option);
        }
    }
}
