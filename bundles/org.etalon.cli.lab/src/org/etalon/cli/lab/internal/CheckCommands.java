package org.etalon.cli.lab.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Language;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.lab.assurance.AssuranceListings;
import org.etalon.lab.assurance.CheckHistory;
import org.etalon.lab.assurance.CheckRecords;
import org.etalon.lab.assurance.CheckRegister;
import org.etalon.lab.assurance.model.AssuranceFactory;
import org.etalon.lab.assurance.model.CheckPlan;
import org.etalon.lab.assurance.model.IntermediateCheck;
import org.etalon.lab.register.Lab;
import org.etalon.lab.service.LabService;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code etalon lab checks}. */
@CommandLine.Command(
        name = "checks",
        description = "List the standards' intermediate checks, plan, record or print them.",
        subcommands = {
            CheckCommands.Show.class,
            CheckCommands.MakePlan.class,
            CheckCommands.Add.class,
            CheckCommands.Print.class
        })
final class CheckCommands implements Command {

    @Mixin
    private Output output = new Output();

    @Override
    public void run(Invocation invocation) {
        Lab lab = LabService.of(invocation.laboratory()).existing();
        output.list(invocation, "standards", AssuranceListings.standards(lab.today()), new CheckRegister(lab).all());
    }

    @CommandLine.Command(name = "show", description = "List one standard's checks.")
    static final class Show implements Command {

        @Parameters(paramLabel = "ID", description = "The standard.")
        private String id = "";

        @Mixin
        private Output output = new Output();

        @Override
        public void run(Invocation invocation) {
            Lab lab = LabService.of(invocation.laboratory()).existing();
            CheckHistory history = new CheckRegister(lab).get(id);
            output.list(
                    invocation,
                    Output.object(AssuranceListings.standards(lab.today()), history),
                    "results",
                    AssuranceListings.checks(),
                    history.checks());
        }
    }

    @CommandLine.Command(name = "plan", description = "Make or replace a standard's plan.")
    static final class MakePlan implements Command {

        @Parameters(paramLabel = "ID", description = "The standard.")
        private String id = "";

        @Option(
                names = "--limit",
                required = true,
                paramLabel = "SIZE",
                description = "How far a check may lie from its reference, with the unit.")
        private String limit = "";

        @Option(
                names = "--every",
                required = true,
                paramLabel = "DAYS",
                description = "The interval; with 0, no check falls due.")
        private int days;

        @Option(
                names = "--reference",
                paramLabel = "VALUE",
                description = "What a check should give, unless each has its own.")
        private String reference = "";

        @Option(
                names = "--since",
                paramLabel = "DATE",
                converter = Given.Day.class,
                description = "The start of the first interval (default: today).")
        private @Nullable LocalDate since;

        @Option(names = "--method", paramLabel = "TEXT", description = "What the standard is checked against, and how.")
        private @Nullable String method;

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            Quantity size = Quantity.parse(limit);
            Unit unit = size.unit();
            CheckPlan plan = AssuranceFactory.eINSTANCE.createCheckPlan();
            plan.setUnit(unit.symbol().isEmpty() ? null : unit.symbol());
            plan.setLimit(size.value());
            plan.setReference(
                    reference.isBlank()
                            ? null
                            : Quantity.parse(reference, unit).to(unit).value());
            plan.setIntervalDays(days);
            plan.setSince(since);
            plan.setMethod(method);
            Lab lab = author.existing(invocation);
            CheckRegister register = new CheckRegister(lab);
            register.plan(id, plan);
            Output.print(invocation, AssuranceListings.standards(lab.today()), List.of(register.get(id)));
        }
    }

    @CommandLine.Command(name = "add", description = "Record a check.")
    static final class Add implements Command {

        @Parameters(index = "0", paramLabel = "ID", description = "The standard.")
        private String id = "";

        @Option(
                names = "--value",
                required = true,
                paramLabel = "VALUE",
                description =
                        "What it gave, in the plan's unit or with its own. Give it again for each repeated reading.")
        private List<String> values = new ArrayList<>();

        @Option(
                names = "--reference",
                paramLabel = "VALUE",
                description = "What it should have given (default: the plan's).")
        private String reference = "";

        @Option(
                names = "--date",
                paramLabel = "DATE",
                converter = Given.Day.class,
                description = "Its day (default: today).")
        private @Nullable LocalDate day;

        @Option(names = "--remark", paramLabel = "TEXT", description = "A remark.")
        private String remark = "";

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            Lab lab = author.existing(invocation);
            LocalDate stated = day;
            IntermediateCheck check =
                    new CheckRegister(lab).record(id, stated == null ? lab.today() : stated, values, reference, remark);
            Output.print(invocation, AssuranceListings.checks(), List.of(check));
        }
    }

    @CommandLine.Command(
            name = "print",
            description = "Print the repeatability or the stability record of a standard, as .pdf, .docx or .html.")
    static final class Print implements Command {

        @Parameters(index = "0", paramLabel = "ID", description = "The standard.")
        private String id = "";

        @Parameters(index = "1", paramLabel = "repeatability|stability", description = "Which record.")
        private CheckRecords.Kind kind = CheckRecords.Kind.STABILITY;

        @Option(
                names = "--installation",
                paramLabel = "ID",
                description = "The approved measurement standard that it belongs to.")
        private String installation = "";

        @Option(names = "--from", paramLabel = "DATE", converter = Given.Day.class, description = "The first day.")
        private @Nullable LocalDate from;

        @Option(names = "--to", paramLabel = "DATE", converter = Given.Day.class, description = "The last day.")
        private @Nullable LocalDate to;

        @Option(
                names = "--lang",
                paramLabel = "en|zh",
                description = "The record's language (default: that of the certificates).")
        private @Nullable Language language;

        @Mixin
        private Destination destination = new Destination();

        @Override
        public void run(Invocation invocation) {
            Lab lab = LabService.of(invocation.laboratory()).existing();
            Language chosen = language;
            destination.write(
                    invocation,
                    new CheckRecords(lab, id, from, to)
                            .report(
                                    kind,
                                    installation,
                                    chosen == null ? lab.profile().language() : chosen)::write);
        }
    }
}
