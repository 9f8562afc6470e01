package org.etalon.cli.uncertainty.internal;

import static org.etalon.cli.uncertainty.internal.Figures.MESSAGES;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Finding.Severity;
import org.etalon.base.Language;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.cli.table.TableOptions;
import org.etalon.model.Documents;
import org.etalon.model.budget.Budget;
import org.etalon.report.budget.BudgetReport;
import org.etalon.uncertainty.gum.BudgetResult;
import org.etalon.uncertainty.gum.Gum;
import org.etalon.uncertainty.montecarlo.MonteCarlo;
import org.etalon.uncertainty.montecarlo.Simulation;
import org.etalon.uncertainty.sweep.Sweep;
import org.etalon.uncertainty.table.AssessorSheet;
import org.etalon.uncertainty.table.BudgetFiles;
import org.etalon.uncertainty.table.BudgetTable;
import org.etalon.uncertainty.table.ImportedBudget;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code etalon budget}. */
@CommandLine.Command(
        name = "budget",
        sortOptions = false,
        description = "Evaluate an uncertainty budget by the GUM and by Monte Carlo.")
public final class BudgetCommand implements Command {

    private static final int MOST_ERRORS = 20;

    @Parameters(paramLabel = "BUDGET_OR_TABLE", description = "A .budget file, or a budget table (CSV, XLSX).")
    private Path file = Path.of("");

    @Option(
            names = "--coverage",
            paramLabel = "P",
            converter = Figures.Fraction.class,
            description = "The coverage probability (default: the file's, or 0.95).")
    private @Nullable BigDecimal coverage;

    @Option(
            names = "--k",
            paramLabel = "K",
            converter = Figures.Fraction.class,
            description = "The coverage factor, in place of a probability.")
    private @Nullable BigDecimal factor;

    @Mixin
    private SimulationOptions simulation = new SimulationOptions();

    @Mixin
    private ReverseOptions reverse = new ReverseOptions();

    @Option(names = "--second-order", description = "Include the terms of second order (JCGM 100, 5.1.2).")
    private boolean secondOrder;

    @Mixin
    private SweepOption sweep = new SweepOption();

    @Option(names = "--json", description = "Print JSON, with unrounded numbers.")
    private boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Also write the budget (.budget, .csv, .xlsx) or a report (.pdf, .docx, .html).")
    private @Nullable Path output;

    @Option(
            names = "--for-assessor",
            paramLabel = "FILE",
            description = "Also write the budget laid out for a reader (.xlsx).")
    private @Nullable Path assessor;

    @Option(names = "--lang", paramLabel = "zh|en", description = "The language of a report (default: your own).")
    private Language language = Language.current();

    @Mixin
    private TableOptions table = new TableOptions();

    @Override
    public void run(Invocation invocation) throws IOException {
        Optional<MonteCarlo> settings = simulation.isWanted() ? Optional.of(simulation.settings()) : Optional.empty();
        settings.ifPresent(MonteCarlo::prepare);
        ImportedBudget source = BudgetFiles.read(file, table.options());
        source.budget().setSecondOrder(secondOrder || source.budget().isSecondOrder());
        applyCoverage(source.budget());
        Evaluation evaluation = evaluate(source, settings, invocation);
        Path target = output;
        if (target != null) {
            write(evaluation, target, invocation.laboratory());
        }
        Path sheet = assessor;
        if (sheet != null) {
            requireAnother(sheet);
            AssessorSheet.write(evaluation.gum(), language, sheet);
        }
        if (json) {
            invocation.print(BudgetJson.of(evaluation));
        } else {
            new BudgetText(invocation.out()).print(evaluation);
            invocation.report(evaluation.findings());
        }
    }

    private void applyCoverage(Budget budget) {
        if (coverage != null && factor != null) {
            throw MESSAGES.badInput("either", "--coverage", "--k");
        }
        if (coverage != null || factor != null) {
            budget.setCoverageProbability(coverage);
            budget.setCoverageFactor(factor);
        }
    }

    private Evaluation evaluate(ImportedBudget source, Optional<MonteCarlo> settings, Invocation invocation) {
        BudgetResult gum = Gum.evaluate(source.budget());
        List<Finding> byGum = gum.findings().stream().map(source::located).toList();
        if (!gum.isValid() && (settings.isEmpty() || !gum.isWellFormed())) {
            invocation.report(source.notes());
            throw new BadInputException(language -> byGum.stream()
                    .filter(finding -> finding.severity() == Severity.ERROR)
                    .limit(MOST_ERRORS)
                    .map(finding -> finding.message().in(language))
                    .collect(Collectors.joining("\n")));
        }
        try {
            Optional<Simulation> simulated =
                    settings.map(each -> SimulationOptions.run(each, source.budget(), invocation.err()));
            List<Finding> findings = new ArrayList<>(source.notes());
            findings.addAll(byGum);
            simulated.ifPresent(
                    result -> result.findings().stream().map(source::located).forEach(findings::add));
            Optional<Sweep> swept = sweep.run(source.budget());
            swept.ifPresent(
                    result -> result.findings().stream().map(source::located).forEach(findings::add));
            return new Evaluation(gum, simulated, reverse.solve(gum), swept, findings);
        } catch (BadInputException e) {
            throw e.at(file);
        }
    }

    private void requireAnother(Path target) throws IOException {
        if (Files.exists(target) && Files.isSameFile(target, file)) {
            throw MESSAGES.badInput("output.same", target);
        }
    }

    private void write(Evaluation evaluation, Path target, Path laboratory) throws IOException {
        requireAnother(target);
        switch (target.toString().toLowerCase(Locale.ROOT).replaceFirst(".*\\.", "")) {
            case "budget" -> Documents.save(evaluation.gum().budget(), target);
            case "csv", "tsv", "txt", "xlsx" ->
                BudgetTable.write(evaluation.gum().budget(), target);
            case "pdf", "docx", "html" -> {
                BudgetReport report = BudgetReport.of(evaluation.gum()).by(laboratory);
                evaluation.simulation().ifPresent(report::with);
                report.report(language).write(target);
            }
            default -> throw MESSAGES.badInput("output.extension", target);
        }
    }
}
