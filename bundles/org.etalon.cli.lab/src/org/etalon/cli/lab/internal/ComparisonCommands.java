package org.etalon.cli.lab.internal;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.lab.assurance.AssuranceListings;
import org.etalon.lab.assurance.ComparisonRegister;
import org.etalon.lab.assurance.model.AssuranceFactory;
import org.etalon.lab.assurance.model.Comparison;
import org.etalon.lab.register.Lab;
import org.etalon.lab.service.LabService;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code etalon lab comparisons}. */
@CommandLine.Command(
        name = "comparisons",
        description = "List the results of comparisons with their En numbers, or record one.",
        subcommands = ComparisonCommands.Put.class)
final class ComparisonCommands implements Command {

    @Mixin
    private Output output = new Output();

    @Override
    public void run(Invocation invocation) {
        Lab lab = LabService.of(invocation.laboratory()).existing();
        output.list(invocation, "comparisons", AssuranceListings.comparisons(), new ComparisonRegister(lab).all());
    }

    @CommandLine.Command(name = "set", description = "Add a result, or replace the one of that name.")
    static final class Put implements Command {

        @Parameters(paramLabel = "NAME", description = "The comparison and its point.")
        private String name = "";

        @Option(
                names = "--value",
                required = true,
                paramLabel = "VALUE",
                description = "The laboratory's value, with the unit.")
        private String value = "";

        @Option(names = "--U", required = true, paramLabel = "U", description = "Its expanded uncertainty.")
        private String uncertainty = "";

        @Option(names = "--reference", required = true, paramLabel = "VALUE", description = "The reference value.")
        private String reference = "";

        @Option(names = "--reference-U", required = true, paramLabel = "U", description = "Its expanded uncertainty.")
        private String referenceUncertainty = "";

        @Option(
                names = "--date",
                paramLabel = "DATE",
                converter = Given.Day.class,
                description = "The day of the measurement (default: today).")
        private @Nullable LocalDate day;

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            Quantity own = Quantity.parse(value);
            Unit unit = own.unit();
            Comparison comparison = AssuranceFactory.eINSTANCE.createComparison();
            comparison.setName(name);
            comparison.setDate(day);
            comparison.setUnit(unit.symbol().isEmpty() ? null : unit.symbol());
            comparison.setValue(own.value());
            comparison.setUncertainty(in(uncertainty, unit.difference()));
            comparison.setReference(in(reference, unit));
            comparison.setReferenceUncertainty(in(referenceUncertainty, unit.difference()));
            new ComparisonRegister(author.open(invocation)).put(comparison);
            Output.print(invocation, AssuranceListings.comparisons(), List.of(comparison));
        }

        private static BigDecimal in(String text, Unit unit) {
            return Quantity.parse(text, unit).to(unit).value();
        }
    }
}
