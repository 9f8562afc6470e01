package org.etalon.cli.lab.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.cli.table.TableOptions;
import org.etalon.lab.data.StandardEntry;
import org.etalon.lab.register.Lab;
import org.etalon.lab.report.DccImport;
import org.etalon.lab.service.LabService;
import org.etalon.lab.tables.Listing;
import org.etalon.lab.tables.Listings;
import org.etalon.lab.tables.StandardExport;
import org.etalon.lab.tables.StandardImport;
import org.etalon.model.calibration.CertifiedPoint;
import org.etalon.report.dcc.DccCertificate;
import org.etalon.report.dcc.DccReader;
import org.etalon.report.dcc.DccTable;
import org.etalon.table.Sheet;
import org.etalon.table.TableReader;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands of the register of standards. */
final class StandardCommands {

    private static final Messages MESSAGES = Messages.of(StandardCommands.class);
    private static final String ID = "The standard's id in the register.";
    private static final String REASON = "Why, for the audit trail.";

    private StandardCommands() {}

    @CommandLine.Command(name = "standards", description = "List the standards, or show one with its certificates.")
    static final class Show implements Command {

        @Parameters(arity = "0..1", paramLabel = "ID", description = ID)
        private @Nullable String id;

        @Mixin
        private Output output = new Output();

        @Override
        public void run(Invocation invocation) {
            Lab lab = LabService.of(invocation.laboratory()).open();
            Listing<StandardEntry> listing = Listings.standards(lab.today());
            String one = id;
            if (one == null) {
                output.list(invocation, "standards", listing, lab.standards().all());
                return;
            }
            StandardEntry entry = lab.standards().get(one);
            List<CertifiedPoint> points = StandardEntry.points(entry.on(lab.today()));
            JsonObject json = Output.object(listing, entry);
            json.add("points", Output.json(Listings.certifiedPoints(), points));
            if (output.isText()) {
                Output.describe(invocation, listing, entry);
                invocation.out().println();
            }
            output.list(invocation, json, "certificates", Listings.standardCertificates(), entry.certificates());
            if (output.isText() && !points.isEmpty()) {
                invocation.out().println();
                Output.print(invocation, Listings.certifiedPoints(), points);
            }
        }
    }

    @CommandLine.Command(name = "import-standards", description = "Register or update standards from a table.")
    static final class Import implements Command {

        @Parameters(
                paramLabel = "TABLE",
                description = "A .csv, .xlsx, .xls or .ods file, laid out like examples/standards.csv.")
        private Path file = Path.of("");

        @Option(names = "--reason", paramLabel = "TEXT", description = REASON)
        private String reason = "";

        @Mixin
        private TableOptions table = new TableOptions();

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            Sheet sheet = TableReader.read(file, table.options());
            Lab lab = author.open(invocation);
            StandardImport.Result read = StandardImport.read(sheet, lab.standards());
            int changed = lab.standards().put(read.standards(), reason);
            invocation.report(read.notes());
            invocation.err().println(MESSAGES.get("imported", read.standards().size(), changed));
            Output.print(
                    invocation,
                    Listings.standards(lab.today()),
                    read.standards().stream()
                            .map(standard -> lab.standards().get(standard.getId()))
                            .toList());
        }
    }

    @CommandLine.Command(
            name = "import-dcc",
            description = "Take a standard's corrections and uncertainty from its Digital Calibration Certificate.")
    static final class ImportDcc implements Command {

        @Parameters(paramLabel = "DCC", description = "An .xml file of version 3.1 to 3.3.")
        private Path file = Path.of("");

        @Option(
                names = "--id",
                paramLabel = "ID",
                description =
                        "The standard, registered or new (default: the one with the certificate's serial number).")
        private String id = "";

        @Option(
                names = "--table",
                paramLabel = "N",
                description = "Use this of the certificate's tables of corrections, from 1.")
        private List<Integer> tables = new ArrayList<>();

        @Option(
                names = "--valid-until",
                paramLabel = "DATE",
                converter = Given.Day.class,
                description = "The last day on which the standard may be used.")
        private @Nullable LocalDate validUntil;

        @Option(names = "--dry-run", description = "Show what would be registered, and change nothing.")
        private boolean dryRun;

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            DccCertificate certificate = DccReader.read(file);
            List<DccTable> offered = certificate.correctionTables();
            for (int i = 0; offered.size() > 1 && i < offered.size(); i++) {
                invocation
                        .err()
                        .println(MESSAGES.get(
                                "fact",
                                "--table " + (i + 1),
                                Listing.line(offered.get(i).name().get())));
            }
            List<DccTable> chosen = new ArrayList<>();
            for (int number : tables) {
                if (number < 1 || number > offered.size()) {
                    throw MESSAGES.badInput("noTable", file, number, offered.size());
                }
                chosen.add(offered.get(number - 1));
            }
            Lab lab = author.open(invocation);
            DccImport read = DccImport.of(certificate, lab.standards().all(), id, chosen, validUntil);
            if (!dryRun) {
                read.register(lab.standards(), file);
            }
            Output.describe(
                    invocation, Listings.standards(lab.today()), new StandardEntry(read.standard(), List.of(), false));
            invocation.out().println();
            Output.print(invocation, Listings.certifiedPoints(), StandardEntry.points(read.standard()));
            invocation.report(read.notes());
        }
    }

    @CommandLine.Command(name = "export-standards", description = "Write the standards as a table that imports again.")
    static final class Export implements Command {

        @Parameters(paramLabel = "TABLE", description = "The .csv or .xlsx file to write.")
        private Path file = Path.of("");

        @Override
        public void run(Invocation invocation) {
            StandardExport.write(
                    LabService.of(invocation.laboratory())
                            .existing()
                            .standards()
                            .all(),
                    file);
            invocation.err().println(MESSAGES.get("wrote", file));
        }
    }

    @CommandLine.Command(name = "retire", description = "Take a standard out of service, or put it back.")
    static final class Retire implements Command {

        @Parameters(paramLabel = "ID", description = ID)
        private String id = "";

        @Option(names = "--reason", required = true, paramLabel = "TEXT", description = REASON)
        private String reason = "";

        @Option(names = "--undo", description = "Put it back into service.")
        private boolean undo;

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            Lab lab = author.open(invocation);
            lab.standards().setRetired(id, !undo, reason);
            Output.print(
                    invocation,
                    Listings.standards(lab.today()),
                    List.of(lab.standards().get(id)));
        }
    }
}
