package org.etalon.cli.lab.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Records;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.lab.data.StandardEntry;
import org.etalon.lab.register.Appraisal;
import org.etalon.lab.register.CustomerRegister;
import org.etalon.lab.register.DeviceRegister;
import org.etalon.lab.register.Drafts;
import org.etalon.lab.register.InstallationRegister;
import org.etalon.lab.register.Lab;
import org.etalon.lab.register.LastCertificate;
import org.etalon.lab.register.StandardRegister;
import org.etalon.lab.service.LabService;
import org.etalon.lab.work.Batch;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.ContributedAccuracy;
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

        @Option(
                names = "--installation",
                paramLabel = "ID",
                description = "The approved measurement standard as a whole, for a verification.")
        private @Nullable String installation;

        @Option(
                names = "--previous",
                description = "The results of the device's last certificate. --device brings them too.")
        private boolean previous;

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            if (standards.isEmpty() && device == null && customer == null && installation == null && !previous) {
                throw MESSAGES.badInput("pickWhat");
            }
            CalibrationRecord record = Records.load(file);
            if (record.getStatus() == Status.REVIEWED) {
                throw MESSAGES.badInput("reviewed", file);
            }
            Lab lab = author.open(invocation);

            Optional.<String>ofNullable(device)
                    .map(lab.devices()::get)
                    .ifPresent(
                            entry -> DeviceRegister.pick(entry, lab.customers().find(entry.customer()), record));
            Optional.<String>ofNullable(customer)
                    .map(lab.customers()::get)
                    .ifPresent(entry -> CustomerRegister.pick(entry, record));
            standards.forEach(name -> invocation.report(pick(lab.standards(), name, record)));
            Optional.<String>ofNullable(installation)
                    .map(lab.installations()::get)
                    .ifPresent(entry -> InstallationRegister.pick(entry, record));
            if (previous || device != null) {
                record.setPrevious(LastCertificate.of(lab, record).orElse(null));
                if (previous && record.getPrevious() == null) {
                    throw MESSAGES.badInput("noPrevious", file);
                }
            }
            if (lab.folder().pathOf(file).isPresent()) {
                lab.drafts().save(record, file);
            } else {
                LabService.of(invocation.laboratory()).save(record, file);
            }
            invocation.err().println(MESSAGES.get("wrote", file));
        }

        private static List<Finding> pick(StandardRegister register, String name, CalibrationRecord record) {
            List<Measurand> measurands = record.getProcedure().getMeasurands();
            for (Measurand measurand : measurands) {
                String prefix = measurand.getName() + ":";
                if (name.startsWith(prefix)) {
                    return StandardRegister.pick(register.get(name.substring(prefix.length())), record, measurand);
                }
            }
            if (name.contains(":") && register.find(name).isEmpty()) {
                throw MESSAGES.badInput(
                        "noMeasurand",
                        name,
                        measurands.stream().map(Measurand::getName).collect(Collectors.joining(", ")));
            }
            StandardEntry entry = register.get(name);
            // An optional measurand comes into use by its standard, so it is served only if no other can be.
            List<Measurand> served = Stream.of(Records.measurands(record), measurands)
                    .map(some -> some.stream()
                            .filter(measurand -> StandardRegister.serves(entry, record, measurand))
                            .toList())
                    .filter(some -> !some.isEmpty())
                    .findFirst()
                    .orElse(List.of());
            if (served.isEmpty()) {
                if (!(entry.standard().getAccuracy() instanceof ContributedAccuracy)) {
                    throw MESSAGES.badInput(
                            "servesNothing",
                            entry.id(),
                            entry.standard().getRange().getUnit());
                }
                StandardRegister.pickOther(entry, record);
                return List.of(Finding.info(MESSAGES.text("otherStandard", entry.id()), null));
            }
            return served.stream()
                    .flatMap(measurand -> StandardRegister.pick(entry, record, measurand).stream())
                    .toList();
        }
    }

    @CommandLine.Command(name = "review", description = "Mark records as reviewed, as they now are.")
    static final class Review implements Command {

        @Parameters(arity = "1..*", paramLabel = "RECORD", description = RECORD)
        private List<Path> files = new ArrayList<>();

        @Option(
                names = "--reviewer",
                paramLabel = "NAME",
                description = "Who checked it, in a laboratory without accounts.")
        private String reviewer = "";

        @Option(names = "--calibrator", paramLabel = "NAME", description = "Who calibrated, unless the record says so.")
        private String calibrator = "";

        @Override
        public void run(Invocation invocation) {
            Drafts drafts = LabService.of(invocation.laboratory()).open().drafts();
            Batch.each(files, file -> {
                Appraisal appraisal = drafts.review(file, calibrator, reviewer);
                invocation.report(appraisal.warnings());
                report(
                        invocation,
                        "objection",
                        appraisal.objections().stream().map(Finding::message).toList());
                report(invocation, "lacking", appraisal.lacking());
                String outcome = appraisal.objections().isEmpty() ? "isReviewed" : "isReviewedBut";
                invocation
                        .err()
                        .println(MESSAGES.get(appraisal.kind().isEmpty() ? "isReviewedIncomplete" : outcome, file));
            });
        }
    }

    static void report(Invocation invocation, String key, List<Text> texts) {
        invocation.report(texts.stream()
                .map(text -> Finding.warning(MESSAGES.text(key, text), null))
                .toList());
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
