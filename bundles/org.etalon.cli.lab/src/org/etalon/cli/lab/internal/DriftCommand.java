package org.etalon.cli.lab.internal;

import static org.etalon.lab.assurance.AssuranceListings.word;

import java.time.LocalDate;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.lab.assurance.Drift;
import org.etalon.lab.assurance.EquipmentListings;
import org.etalon.lab.register.Lab;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code etalon lab drift}. */
@CommandLine.Command(name = "drift", description = "Fit a standard's drift over its certificates, and accept it.")
final class DriftCommand implements Command {

    @Parameters(
            arity = "0..1",
            paramLabel = "ID",
            description = "The standard (default: list all with certified points).")
    private String id = "";

    @Option(
            names = "--from",
            paramLabel = "DATE",
            converter = Given.Day.class,
            description = "Leave out earlier certificates, such as those before an adjustment.")
    private @Nullable LocalDate from;

    @Option(names = "--accept", description = "Make the allowance the standard's drift.")
    private boolean accept;

    @Mixin
    private Output output = new Output();

    @Mixin
    private Author author = new Author();

    @Override
    public void run(Invocation invocation) {
        Lab lab = author.existing(invocation);
        if (id.isBlank()) {
            if (accept) {
                throw new BadInputException(word("drift.which"));
            }
            output.list(invocation, "standards", EquipmentListings.drifts(), Drift.all(lab, from));
            return;
        }
        if (accept) {
            Lab editing = lab.since(lab.revision());
            new Drift(lab.standards().get(id), from).accept(editing);
        }
        Drift drift = new Drift(lab.standards().get(id), from);
        output.list(
                invocation,
                Output.object(EquipmentListings.drifts(), drift),
                "points",
                EquipmentListings.points(),
                drift.points());
        drift.findings()
                .forEach(finding -> (output.isText() ? invocation.out() : invocation.err()).println(finding.get()));
        if (accept) {
            invocation.err().println(word("drift.accepted", drift.id()).get());
        }
    }
}
