package org.etalon.cli.calibration.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.calibration.Evaluation;
import org.etalon.calibration.RecordSetup;
import org.etalon.calibration.Records;
import org.etalon.calibration.plausibility.Assessment;
import org.etalon.calibration.plausibility.Plausibility;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.cli.WholeNumber;
import org.etalon.cli.table.ReadingsOptions;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.uncertainty.montecarlo.MonteCarlo;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code etalon evaluate}. */
@CommandLine.Command(name = "evaluate", description = "Calculate a record's errors, uncertainties and verdict.")
public final class EvaluateCommand implements Command {

    @Parameters(paramLabel = "RECORD", description = "A .calibration file. It is not changed.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Print JSON, with unrounded numbers.")
    private boolean json;

    @Mixin
    private ReadingsOptions readings = new ReadingsOptions();

    @Option(
            names = "--enter",
            paramLabel = "NAME=VALUE",
            description = "For this evaluation only, what --set of 'new' takes, such as checks=pass.")
    private List<String> entries = new ArrayList<>();

    @Option(names = "--monte-carlo", description = "Check every point's uncertainty by Monte Carlo (JCGM 101).")
    private boolean monteCarlo;

    @Option(
            names = "--trials",
            paramLabel = "N",
            converter = WholeNumber.class,
            description = "The trials at each point (default: 1000000).")
    private @Nullable Long trials;

    @Option(names = "--seed", paramLabel = "S", description = "The seed of the random numbers (default: 1).")
    private long seed = MonteCarlo.USUAL_SEED;

    @Override
    public void run(Invocation invocation) {
        Long asked = trials;
        MonteCarlo settings = MonteCarlo.trials(asked == null ? MonteCarlo.USUAL_TRIALS : asked)
                .seed(seed);
        CalibrationRecord record = Records.load(file);
        NamedValues.apply("--enter", entries, RecordSetup.of(record));
        List<Finding> findings = new ArrayList<>(readings.applyTo(record, invocation));
        Assessment assessment = Plausibility.check(record);
        Evaluation evaluation = assessment.evaluation();
        MonteCarloCheck check = new MonteCarloCheck();
        try {
            evaluation.requireSound();
            if (monteCarlo || asked != null) {
                check.run(evaluation, settings);
            }
        } catch (BadInputException e) {
            throw e.at(file);
        }
        findings.addAll(evaluation.findings());
        findings.addAll(check.findings());
        if (json) {
            invocation.print(EvaluationJson.of(assessment, check, findings));
        } else {
            EvaluationTable.print(evaluation, check, invocation.out());
            invocation.report(findings.stream().map(EvaluateCommand::asWarning).toList());
        }
    }

    /** Wrong input has been refused by now. What is left is missing input, with which the command still succeeds. */
    private static Finding asWarning(Finding finding) {
        return finding.severity() == Finding.Severity.ERROR
                ? Finding.warning(
                        Messages.of(EvaluateCommand.class).text("beforePrinting", finding.message()), finding.place())
                : finding;
    }
}
