package org.etalon.cli.instrument.run;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Records;
import org.etalon.cli.Command;
import org.etalon.cli.CommandFailure;
import org.etalon.cli.Invocation;
import org.etalon.cli.TextTable;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.bench.Flaws;
import org.etalon.instrument.connection.DriverFolders;
import org.etalon.lab.service.LabService;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Role;
import org.etalon.run.Connections;
import org.etalon.run.Operator;
import org.etalon.run.Run;
import org.etalon.run.RunOptions;
import org.etalon.run.RunRecord;
import org.etalon.run.Simulation;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code etalon run}. */
@CommandLine.Command(
        name = "run",
        description = "Carry out the procedure of a record, or of several on one manifold. Run it again to resume.",
        footer = {
            "%nINSTRUMENT is a saved name, 'manual', or a setup such as pace,tcp=HOST:5025 or additel,serial=COM3. "
                    + "A role with no instrument, here or in the record, is filled by hand. "
                    + "While it runs, type pause, resume, repeat, back, skip, drop [SERIAL] or abort."
        })
public final class RunCommand implements Command {

    static final Messages MESSAGES = Messages.of(RunCommand.class);

    private static final String ASSIGNMENT = "[MEASURAND:]INSTRUMENT";

    @Parameters(
            paramLabel = "RECORD",
            arity = "1..*",
            description = "The record, with its device, standards and procedure; one for each device.")
    private List<Path> inputs = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "RECORD",
            description = "Saved after each reading; may be the same file.")
    private @Nullable Path output;

    @Option(names = "--in-place", description = "Save each record to its own file.")
    private boolean inPlace;

    @Option(names = "--controller", paramLabel = ASSIGNMENT, description = "What sets the pressure or the flow.")
    private List<String> controllers = new ArrayList<>();

    @Option(names = "--reference", paramLabel = ASSIGNMENT, description = "The standard.")
    private List<String> references = new ArrayList<>();

    @Option(
            names = "--device",
            paramLabel = ASSIGNMENT,
            description = "What reads the device, its output or its contact; with several records, once for each.")
    private List<String> devices = new ArrayList<>();

    @Option(
            names = "--ambient",
            paramLabel = "INSTRUMENT",
            description = "A room sensor, whose values are named as the conditions are.")
    private @Nullable String ambient;

    @Option(
            names = "--item",
            paramLabel = "NAME",
            description = "Measure only this item, with the steps that lead up to it.")
    private Set<String> items = new HashSet<>();

    @Option(names = "--phase", paramLabel = "as-found|as-left", description = "Measure only this phase.")
    private @Nullable Phase phase;

    @Option(names = "--restart", description = "Start afresh; readings in the output move to OUTPUT.superseded.csv.")
    private boolean restart;

    @Option(names = "--drop-failed", description = "Stop reading a device as soon as it has failed.")
    private boolean dropFailed;

    @Option(names = "--simulate", description = "Use simulators, a virtual clock and simulated answers.")
    private boolean simulate;

    @Option(
            names = "--error",
            paramLabel = "[MEASURAND:]gain=1%,...",
            description =
                    "With --simulate: the device's offset, gain, hysteresis, noise and drift (per hour), in Pa or L/min.")
    private List<String> errors = new ArrayList<>();

    @Option(names = "--wire", description = "Show what is sent and received, on standard error.")
    private boolean wire;

    @Override
    public void run(Invocation invocation) {
        DriverFolders.useLaboratory(invocation::laboratory);
        List<RunRecord> records = records();
        RunOptions options = new RunOptions(
                Optional.empty(),
                items,
                Optional.ofNullable(phase),
                restart,
                simulation(records.getFirst().record()),
                LabService.of(invocation.laboratory())::save);
        Terminal terminal = new Terminal(invocation.err());
        Progress progress = new Progress(invocation.err(), simulate, wire);
        Run run = new Run(records, options, simulate ? Operator.NOBODY : terminal, progress);
        run.dropFailed(dropFailed);
        progress.follow(run);
        if (!simulate) {
            terminal.listen(System.in, run);
        }
        List<Path> files =
                records.stream().map(record -> record.output().orElseThrow()).toList();
        Object where = files.size() == 1 ? files.getFirst() : MESSAGES.text("run.theirFiles");
        Run.End end;
        try {
            end = run.execute();
        } catch (InstrumentException e) {
            Text text = files.stream().anyMatch(Run::isUnfinished)
                    ? MESSAGES.text("run.failed", e.text(), where)
                    : e.text();
            throw new CommandFailure(CommandFailure.INSTRUMENT, text, e);
        }
        if (end == Run.End.ABORTED) {
            throw MESSAGES.badInput(terminal.hasEnded() ? "run.noInput" : "run.aborted", where);
        }
        summarise(run, invocation.out());
        if (end == Run.End.LEFT_OUT) {
            throw MESSAGES.badInput("run.leftOut", progress.dropOuts());
        }
        if (end == Run.End.DROP_OUTS) {
            throw new CommandFailure(
                    CommandFailure.INSTRUMENT, MESSAGES.text("run.dropOuts", progress.dropOuts()), null);
        }
    }

    private List<RunRecord> records() {
        if (inPlace == (output != null) || (inputs.size() > 1 && !inPlace)) {
            throw MESSAGES.badInput("run.output");
        }
        if (inputs.size() > Run.MOST_DEVICES) {
            throw MESSAGES.badInput("run.tooMany", inputs.size(), Run.MOST_DEVICES);
        }
        if (inputs.size() > 1 && !devices.isEmpty() && devices.size() != inputs.size()) {
            throw MESSAGES.badInput("run.deviceCount", inputs.size(), devices.size());
        }
        List<RunRecord> records = new ArrayList<>();
        for (Path input : inputs) {
            CalibrationRecord record = Records.load(input);
            controllers.forEach(text -> Roles.assign(record, Role.CONTROLLER, text));
            references.forEach(text -> Roles.assign(record, Role.REFERENCE, text));
            List<String> own = inputs.size() == 1 || devices.isEmpty() ? devices : List.of(devices.get(records.size()));
            own.forEach(text -> Roles.assign(record, Role.DEVICE, text));
            Optional.<String>ofNullable(ambient)
                    .ifPresent(text -> Connections.assign(record, "", Role.AMBIENT, Roles.setup(text)));
            records.add(new RunRecord(record, Optional.<Path>ofNullable(output).or(() -> Optional.of(input))));
        }
        return records;
    }

    private Optional<Simulation> simulation(CalibrationRecord record) {
        if (!simulate && !errors.isEmpty()) {
            throw MESSAGES.badInput("run.errorNeedsSimulate");
        }
        if (!simulate) {
            return Optional.empty();
        }
        Simulation simulation = new Simulation();
        errors.stream()
                .map(text -> Roles.Scoped.parse(record, text))
                .forEach(error -> simulation.deviceError(error.measurand(), Flaws.parse(error.rest())));
        return Optional.of(simulation);
    }

    private static void summarise(Run run, PrintWriter out) {
        List<CalibrationRecord> records = run.records();
        int skipped = records.size() == 1 ? 1 : 0;
        TextTable table = new TextTable(
                Stream.of(MESSAGES.get("run.headings").split(",")).skip(skipped).toArray(String[]::new));
        for (int device = 0; device < records.size(); device++) {
            for (Measurement done : records.get(device).getMeasurements()) {
                table.row(Stream.of(
                                run.deviceNames().get(device),
                                Objects.toString(done.getItem(), ""),
                                done.getPhase().getLiteral(),
                                Integer.toString(done.getReadings().size()))
                        .skip(skipped)
                        .toArray(String[]::new));
            }
        }
        table.print(out);
    }
}
