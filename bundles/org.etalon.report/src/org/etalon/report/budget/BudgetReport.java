package org.etalon.report.budget;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Finding;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.model.Labels;
import org.etalon.model.budget.Budget;
import org.etalon.model.common.Label;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Reported;
import org.etalon.quantity.Rounding;
import org.etalon.report.Axis;
import org.etalon.report.Markup;
import org.etalon.report.Outline;
import org.etalon.report.Plot;
import org.etalon.report.Report;
import org.etalon.report.certificate.LaboratorySettings;
import org.etalon.report.internal.BudgetFields;
import org.etalon.report.internal.Fields;
import org.etalon.report.internal.Letterhead;
import org.etalon.report.internal.Template;
import org.etalon.uncertainty.gum.BudgetResult;
import org.etalon.uncertainty.gum.ComponentEstimate;
import org.etalon.uncertainty.gum.Estimate;
import org.etalon.uncertainty.gum.InputEstimate;
import org.etalon.uncertainty.montecarlo.Histogram;
import org.etalon.uncertainty.montecarlo.Interval;
import org.etalon.uncertainty.montecarlo.SimulatedOutput;
import org.etalon.uncertainty.montecarlo.Simulation;

/** A budget in print: model, components, results, each output's table and chart, and a Monte Carlo check if there is one. */
public final class BudgetReport {

    private static final Messages MESSAGES = Messages.of(BudgetReport.class);

    private final BudgetResult result;
    private @Nullable Simulation simulation;
    private @Nullable Path folder;

    private BudgetReport(BudgetResult result) {
        this.result = result;
    }

    /**
     * The report of an evaluated budget.
     *
     * @throws org.etalon.base.BadInputException if the budget has errors
     */
    public static BudgetReport of(BudgetResult result) {
        return new BudgetReport(result.requireValid());
    }

    /** Adds a simulation of the same budget. */
    public BudgetReport with(Simulation monteCarlo) {
        simulation = monteCarlo;
        return this;
    }

    /** Takes the name, the logo and any {@code budget.rptdesign} of a laboratory folder, which need not exist. */
    public BudgetReport by(Path laboratoryFolder) {
        folder = laboratoryFolder;
        return this;
    }

    public Report report(Language language) {
        Path laboratory = folder;
        Budget budget = result.budget();
        Fields data = new Fields()
                .with("title", MESSAGES.text("title"))
                .with("subtitle", Labels.text(budget.getLabel(), budget.getName()))
                .with("laboratory", Letterhead.of(laboratory == null ? null : LaboratorySettings.load(laboratory)))
                .with("opening", opening(language).sections(language))
                .with("budgets", result.outputs().stream().map(this::output).toList())
                .with("closing", closing().sections(language));
        String file = "budget.rptdesign";
        if (laboratory == null) {
            return Report.of(Template.builtIn(file), data, language);
        }
        Path own = LaboratorySettings.templates(laboratory);
        return Report.of(
                        Files.isRegularFile(own.resolve(file))
                                ? Template.url(own.resolve(file))
                                : Template.builtIn(file),
                        data,
                        language)
                .preferring(own);
    }

    private Fields output(Estimate output) {
        Fields fields = BudgetFields.of(result, output)
                .with(
                        "heading",
                        MESSAGES.text("budgetOf", Labels.text(output.output().getLabel(), output.name())));
        return output.standardUncertainty() == 0 ? fields : fields.with("chart", new ShareChart(output));
    }

    private Outline opening(Language language) {
        Outline outline = new Outline(Text.of(""));
        Text description = Labels.text(result.budget().getDescription());
        if (!description.in(language).isEmpty()) {
            outline.paragraph(description);
        }
        outline.heading(MESSAGES.text("results"))
                .paragraph(Markup.withSymbols(MESSAGES.text(
                        result.budget().getCoverageFactor() == null ? "coverage" : "coverageByFactor",
                        Numbers.text(100 * result.coverageProbability(), 4))));
        for (Estimate output : result.outputs()) {
            Reported reported = output.reported();
            outline.fact(
                    Labels.text(output.output().getLabel(), output.name()),
                    Markup.join(
                            Markup.symbol(output.name()),
                                    Text.of(BudgetFields.withUnit(
                                                    " = (" + reported.value() + " ± " + reported.uncertainty() + ")",
                                                    output.unit().symbol())
                                            + ", "),
                            Markup.symbol("k"), Text.of(" = " + Numbers.text(output.coverageFactor(), 3))));
        }
        List<List<Text>> rows = new ArrayList<>();
        for (InputEstimate input : result.inputs()) {
            for (ComponentEstimate component : input.components()) {
                rows.add(List.of(
                        Text.of(input.name()),
                        component.label(),
                        component.shapeName(),
                        Text.of(Numbers.text(component.size(), 4)),
                        Text.of(Numbers.text(component.divisor(), 4)),
                        Text.of(BudgetFields.significant(component.standardUncertainty())),
                        Text.of(input.unit().difference().symbol())));
            }
        }
        return rows.isEmpty()
                ? outline
                : outline.heading(MESSAGES.text("components"))
                        .paragraph(MESSAGES.text("components.note"))
                        .table(
                                List.of(
                                        MESSAGES.text("input"),
                                        MESSAGES.text("source"),
                                        MESSAGES.text("distribution"),
                                        MESSAGES.text("size"),
                                        MESSAGES.text("divisor"),
                                        Markup.symbol("u"),
                                        MESSAGES.text("unit")),
                                rows);
    }

    private Outline closing() {
        Outline outline = new Outline(Text.of(""));
        List<Estimate> outputs = result.outputs();
        if (outputs.size() > 1) {
            outline.heading(MESSAGES.text("correlations"))
                    .table(
                            Stream.<Text>concat(
                                            Stream.of(Markup.symbol("r")),
                                            outputs.stream().map(output -> Markup.symbol(output.name())))
                                    .toList(),
                            outputs.stream()
                                    .map(row -> Stream.concat(
                                                    Stream.of(row.name()),
                                                    outputs.stream()
                                                            .map(column -> Rounding.halfEven(
                                                                            result.correlation(row, column), 3)
                                                                    .toPlainString()))
                                            .map(Text::of)
                                            .toList())
                                    .toList());
        }
        notes(outline);
        List<Finding> findings = new ArrayList<>(result.findings());
        Simulation monteCarlo = simulation;
        if (monteCarlo != null) {
            outputs.forEach(output -> monteCarlo
                    .output(output.name())
                    .ifPresent(simulated -> monteCarlo(outline, output, simulated, monteCarlo)));
            findings.addAll(monteCarlo.findings());
        }
        if (!findings.isEmpty()) {
            outline.heading(MESSAGES.text("findings"));
            findings.forEach(finding -> outline.paragraph(finding.message()));
        }
        return outline;
    }

    /** How each source's size was arrived at, and where it is from. */
    private void notes(Outline outline) {
        List<List<Text>> rows = new ArrayList<>();
        for (InputEstimate input : result.inputs()) {
            for (ComponentEstimate source : input.components()) {
                Label label = source.component().getLabel();
                if (label != null && (label.getNote() != null || label.getReference() != null)) {
                    rows.add(List.of(
                            Text.of(input.name()),
                            source.label(),
                            Text.of(Objects.toString(label.getNote(), "")),
                            Text.of(Objects.toString(label.getReference(), ""))));
                }
            }
        }
        if (!rows.isEmpty()) {
            outline.heading(MESSAGES.text("notes"))
                    .table(
                            Stream.of("input", "source", "note", "reference")
                                    .<Text>map(MESSAGES::text)
                                    .toList(),
                            rows);
        }
    }

    private static void monteCarlo(Outline outline, Estimate gum, SimulatedOutput output, Simulation run) {
        String unit = output.unit().symbol();
        int places = Rounding.significant(output.standardUncertainty(), 3).scale();
        Function<Double, String> shown = value -> output.standardUncertainty() == 0
                ? Numbers.text(value)
                : Numbers.text(Rounding.halfEven(value, places));
        Function<Interval, Text> interval = ends -> Text.of(
                BudgetFields.withUnit("[" + shown.apply(ends.low()) + ", " + shown.apply(ends.high()) + "]", unit));
        String probability = Numbers.text(100 * run.coverageProbability(), 4);
        outline.heading(Markup.join(MESSAGES.text("monteCarlo"), Text.of(" "), Markup.symbol(output.name())));
        output.validation().ifPresent(validation -> outline.paragraph(validation.statement()));
        outline.fact(MESSAGES.text("trials"), MESSAGES.text("trialsAndSeed", output.trials(), run.seed()))
                .fact(MESSAGES.text("mean"), Text.of(BudgetFields.withUnit(shown.apply(output.value()), unit)))
                .fact(
                        MESSAGES.text("standardUncertainty"),
                        Text.of(BudgetFields.withUnit(
                                shown.apply(output.standardUncertainty()),
                                output.unit().difference().symbol())))
                .fact(MESSAGES.text("symmetric", probability), interval.apply(output.symmetric()))
                .fact(MESSAGES.text("shortest", probability), interval.apply(output.shortest()));
        if (output.histogram().binWidth() > 0) {
            outline.chart(histogram(gum, output, MESSAGES.text("symmetric", probability)));
        }
    }

    private static Plot histogram(Estimate gum, SimulatedOutput output, Text interval) {
        Histogram histogram = output.histogram();
        double[] centres = IntStream.range(0, histogram.counts().size())
                .mapToDouble(histogram::centre)
                .toArray();
        String unit = output.unit().symbol();
        Plot plot = new Plot(
                        Axis.linear(Text.of(output.name() + (unit.isEmpty() ? "" : " (" + unit + ")"))),
                        Axis.linear(MESSAGES.text("density")))
                .histogram(
                        MESSAGES.text("trials"),
                        centres,
                        IntStream.range(0, centres.length)
                                .mapToDouble(histogram::density)
                                .toArray());
        double low = output.symmetric().low();
        double high = output.symmetric().high();
        double top = IntStream.range(0, centres.length)
                        .mapToDouble(histogram::density)
                        .max()
                        .orElse(0)
                * 1.1;
        plot.dashed(
                interval, new double[] {low, low, Double.NaN, high, high}, new double[] {0, top, Double.NaN, 0, top});
        double u = gum.standardUncertainty();
        return u == 0
                ? plot
                : plot.line(
                        MESSAGES.text("normalCurve"),
                        centres,
                        Arrays.stream(centres)
                                .map(x -> Math.exp(-Math.pow((x - gum.value()) / u, 2) / 2)
                                        / (u * Math.sqrt(2 * Math.PI)))
                                .toArray());
    }
}
