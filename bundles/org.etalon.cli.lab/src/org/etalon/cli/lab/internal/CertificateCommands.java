package org.etalon.cli.lab.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Finding;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.Issue;
import org.etalon.lab.data.Role;
import org.etalon.lab.register.CertificateRegister;
import org.etalon.lab.register.Issuer;
import org.etalon.lab.register.Lab;
import org.etalon.lab.report.ReportPrinter;
import org.etalon.lab.service.LabService;
import org.etalon.lab.tables.Listings;
import org.etalon.lab.work.Batch;
import org.etalon.model.calibration.Purpose;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that issue certificates and find them again. */
final class CertificateCommands {

    private static final Messages MESSAGES = Messages.of(CertificateCommands.class);
    private static final String NUMBER = "A certificate's number.";

    private CertificateCommands() {}

    @CommandLine.Command(name = "issue", description = "Number reviewed records, and freeze each with its PDF and DCC.")
    static final class IssueThem implements Command {

        @Parameters(arity = "1..*", paramLabel = "RECORD", description = DraftCommands.RECORD)
        private List<Path> files = new ArrayList<>();

        @Option(
                names = "--approver",
                paramLabel = "NAME",
                description = "Who authorizes it, unless the record says so.")
        private String approver = "";

        @Option(
                names = "--reason",
                paramLabel = "TEXT",
                description = "Issue in spite of objections. The certificate prints this.")
        private String reason = "";

        @Option(
                names = "--lang",
                paramLabel = "zh|en",
                description = "The certificate's language (default: the laboratory's).")
        private @Nullable Language language;

        @Option(
                names = "--as",
                paramLabel = "calibration|verification",
                description = "Which document to issue (default: as the record says).")
        private @Nullable Purpose purpose;

        @Option(names = "--json", description = "Print JSON.")
        private boolean json;

        @Override
        public void run(Invocation invocation) {
            Lab lab = LabService.of(invocation.laboratory()).open();
            Issuer issuer = new Issuer(lab, new ReportPrinter(lab.folder()), appraisal -> {
                invocation.report(appraisal.warnings());
                // Without a reason, the refusal lists them.
                if (!reason.isBlank()) {
                    DraftCommands.report(
                            invocation,
                            "overruled",
                            appraisal.objections().stream()
                                    .map(Finding::message)
                                    .toList());
                }
            });
            lab.staff().signatory(Role.APPROVER, approver);
            Issuer.Order order = new Issuer.Order(
                    approver,
                    reason,
                    Optional.<Language>ofNullable(language).orElse(lab.profile().language()),
                    Optional.ofNullable(purpose),
                    lab.keys().hasKey() ? Optional.of(lab.keys().open(Passwords.ofKey())) : Optional.empty());
            List<Issue> issued = new ArrayList<>();
            try {
                Batch.each(files, file -> {
                    Certificate certificate = issuer.issue(file, order);
                    issued.add(lab.certificates().get(certificate.number()));
                    if (!json) {
                        invocation
                                .out()
                                .println(certificate.number() + "  "
                                        + lab.folder().resolve(certificate.path(Certificate.Part.PDF)));
                        invocation.out().flush();
                    }
                });
            } finally {
                // A refusal must not hide the numbers that were given beside it.
                if (json && !issued.isEmpty()) {
                    JsonObject result = new JsonObject();
                    result.add("certificates", Output.json(Listings.issues(), issued));
                    invocation.print(result);
                }
            }
        }
    }

    @CommandLine.Command(
            name = "correct",
            description = "Start the draft that will replace a certificate, and print its path.")
    static final class Correct implements Command {

        @Parameters(paramLabel = "NUMBER", description = NUMBER)
        private String number = "";

        @Option(
                names = "--reason",
                required = true,
                paramLabel = "TEXT",
                description = "What is corrected and why. The new certificate prints this.")
        private String reason = "";

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            Lab lab = author.open(invocation);
            invocation
                    .out()
                    .println(lab.drafts().correct(number, reason, lab.profile().language()));
        }
    }

    @CommandLine.Command(name = "certificates", description = "Find issued certificates, the latest first.")
    static final class Search implements Command {

        @Parameters(
                paramLabel = "WORD",
                description = "Part of a number, customer, device, serial number or date of calibration.")
        private List<String> words = new ArrayList<>();

        @Option(
                names = "--procedure",
                paramLabel = "NAME[@VERSION]",
                description = "Only those that followed this procedure.")
        private String procedure = "";

        @Mixin
        private Limit limit = new Limit();

        @Mixin
        private Output output = new Output();

        @Override
        public void run(Invocation invocation) {
            CertificateRegister register =
                    LabService.of(invocation.laboratory()).open().certificates();
            output.list(
                    invocation,
                    "certificates",
                    Listings.certificates(),
                    limit.fetch(invocation, most -> find(register, most)));
        }

        private List<Certificate> find(CertificateRegister register, int most) {
            String text = String.join(" ", words);
            return procedure.isEmpty()
                    ? register.search(text, most)
                    : Listings.certificates()
                            .matching(
                                    register.following(
                                            ProcedureCommands.named(procedure),
                                            text.isEmpty() ? most : Integer.MAX_VALUE),
                                    text)
                            .stream()
                            .limit(most)
                            .toList();
        }
    }

    @CommandLine.Command(
            name = "show",
            description = "Show who signed a certificate, and its frozen files with their hashes.")
    static final class Show implements Command {

        @Parameters(paramLabel = "NUMBER", description = NUMBER)
        private String number = "";

        @Option(names = "--json", description = "Print JSON.")
        private boolean json;

        @Override
        public void run(Invocation invocation) {
            Issue issue = LabService.of(invocation.laboratory())
                    .existing()
                    .certificates()
                    .get(number);
            if (json) {
                invocation.print(Output.object(Listings.issues(), issue));
            } else {
                Output.describe(invocation, Listings.issues(), issue);
            }
        }
    }

    @CommandLine.Command(name = "fetch", description = "Copy a certificate's frozen PDF, DCC and record into a folder.")
    static final class Fetch implements Command {

        @Parameters(paramLabel = "NUMBER", description = NUMBER)
        private String number = "";

        @Mixin
        private Destination destination = new Destination();

        @Override
        public void run(Invocation invocation) {
            LabService.of(invocation.laboratory())
                    .existing()
                    .certificates()
                    .fetch(number, destination.path())
                    .forEach(invocation.out()::println);
        }
    }

    @CommandLine.Command(name = "recall", description = "List every certificate that relied on a standard.")
    static final class Recall implements Command {

        @Parameters(paramLabel = "STANDARD", description = "Its id in the register, or its serial number.")
        private String standard = "";

        @Option(
                names = "--from",
                paramLabel = "DATE",
                converter = Given.Day.class,
                description = "The first day of calibration.")
        private @Nullable LocalDate from;

        @Option(
                names = "--to",
                paramLabel = "DATE",
                converter = Given.Day.class,
                description = "The last day of calibration.")
        private @Nullable LocalDate to;

        @Mixin
        private Output output = new Output();

        @Override
        public void run(Invocation invocation) {
            List<CertificateRegister.Recalled> found = LabService.of(invocation.laboratory())
                    .existing()
                    .certificates()
                    .recall(standard, from, to);
            output.list(invocation, "certificates", Listings.recalled(), found);
            if (!found.isEmpty()) {
                invocation.out().flush();
                invocation.err().println(MESSAGES.get("recalled", found.size()));
            }
        }
    }
}
