package org.etalon.cli.lab.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Records;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.lab.data.StandardEntry;
import org.etalon.lab.register.CustomerRegister;
import org.etalon.lab.register.DeviceRegister;
import org.etalon.lab.register.Drafts;
import org.etalon.lab.register.Lab;
import org.etalon.lab.register.StandardRegister;
import org.etalon.lab.service.LabService;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Status;
import org.etalon.model.procedure.Measurand;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands for a record that is not yet issued. */
final class DraftCommands {

    static final String RECORD = "A .calibration file in the laboratory folder.";

    private static final Messages MESSAGES = Messages.of(DraftCommands.class);

    private DraftCommands() {}

    @CommandLine.Command(
            name = "add",
            description = "Copy records into the laboratory as drafts, and print their paths.")
    static final class Add implements Command {

        @Parameters(arity = "1..*", paramLabel = "RECORD", description = "A .calibration file from elsewhere.")
        private List<Path> files = new ArrayList<>();

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            List<CalibrationRecord> records = files.stream().map(Records::load).toList();
            Drafts drafts = author.open(invocation).drafts();
            for (int i = 0; i < files.size(); i++) {
                invocation
                        .out()
                        .println(drafts.add(
                                records.get(i), files.get(i).getFileName().toString()));
            }
        }
    }

    @CommandLine.Command(name = "pick", description = "Fill a record from the registers. It keeps its own copies.")
    static final class Pick implements Command {

        @Parameters(paramLabel = "RECORD", description = "A .calibration file.")
        private Path file = Path.of("");

        @Option(
                names = "--standard",
                paramLabel = "[MEASURAND:]ID",
                description = "A standard; without MEASURAND, for all that it can measure.")
        private List<String> standards = new ArrayList<>();

        @Option(names = "--device", paramLabel = "DEVICE", description = "A device, with its owner and its interval.")
        private @Nullable String device;

        @Option(names = "--customer", paramLabel = "NAME", description = "A customer.")
        private @Nullable String customer;

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            if (standards.isEmpty() && device == null && customer == null) {
                throw MESSAGES.badInput("pickWhat");
            }
            CalibrationRecord record = Records.load(file);
            if (record.getStatus() == Status.REVIEWED) {
                throw MESSAGES.badInput("reviewed", file);
            }
            Lab lab = author.open(invocation);
            standards.forEach(name -> pick(lab.standards(), name, record));
            Optional.<String>ofNullable(device)
                    .map(lab.devices()::get)
                    .ifPresent(
                            entry -> DeviceRegister.pick(entry, lab.customers().find(entry.customer()), record));
            Optional.<String>ofNullable(customer)
                    .map(lab.customers()::get)
                    .ifPresent(entry -> CustomerRegister.pick(entry, record));
            if (lab.folder().pathOf(file).isPresent()) {
                lab.drafts().save(record, file);
            } else {
                LabService.of(invocation.laboratory()).save(record, file);
            }
            invocation.err().println(MESSAGES.get("wrote", file));
        }

        private static void pick(StandardRegister register, String name, CalibrationRecord record) {
            List<Measurand> measurands = record.getProcedure().getMeasurands();
            for (Measurand measurand : measurands) {
                String prefix = measurand.getName() + ":";
                if (name.startsWith(prefix)) {
                    StandardRegister.pick(register.get(name.substring(prefix.length())), record, measurand);
                    return;
                }
            }
            StandardEntry entry = register.get(name);
            List<Measurand> served = measurands.stream()
                    .filter(measurand -> StandardRegister.serves(entry, measurand))
                    .toList();
            if (served.isEmpty()) {
                throw MESSAGES.badInput(
                        "servesNothing", entry.id(), entry.standard().getRange().getUnit());
            }
            served.forEach(measurand -> StandardRegister.pick(entry, record, measurand));
        }
    }

    @CommandLine.Command(name = "review", description = "Mark a record as reviewed, as it now is.")
    static final class Review implements Command {

        @Parameters(paramLabel = "RECORD", description = RECORD)
        private Path file = Path.of("");

        @Option(names = "--reviewer", required = true, paramLabel = "NAME", description = "Who checked it.")
        private String reviewer = "";

        @Option(names = "--calibrator", paramLabel = "NAME", description = "Who calibrated, unless the record says so.")
        private String calibrator = "";

        @Override
        public void run(Invocation invocation) {
            List<Text> objections =
                    LabService.of(invocation.laboratory()).open().drafts().review(file, calibrator, reviewer);
            invocation.report(objections.stream()
                    .map(objection -> Finding.warning(objection, null))
                    .toList());
            invocation.err().println(MESSAGES.get(objections.isEmpty() ? "isReviewed" : "isReviewedBut", file));
        }
    }

    @CommandLine.Command(name = "reopen", description = "Return a reviewed record to draft.")
    static final class Reopen implements Command {

        @Parameters(paramLabel = "RECORD", description = RECORD)
        private Path file = Path.of("");

        @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the audit trail.")
        private String reason = "";

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            author.open(invocation).drafts().reopen(file, reason);
            invocation.err().println(MESSAGES.get("isDraft", file));
        }
    }
}
