package org.etalon.spec.orifice.internal.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Rounding;
import org.etalon.spec.orifice.internal.design.Calculation;
import org.etalon.spec.orifice.internal.design.ChangeOver;
import org.etalon.spec.orifice.internal.design.FlowScale;
import org.etalon.spec.orifice.internal.design.Installation;
import org.etalon.spec.orifice.internal.design.Performance;
import org.etalon.spec.orifice.internal.design.ReynoldsCorrection;
import org.etalon.spec.orifice.internal.design.UncertaintyCurve;
import org.etalon.spec.orifice.internal.iso5167.OperatingPoint;
import org.etalon.spec.orifice.internal.iso5167.Roughness;
import org.etalon.uncertainty.gum.Contribution;
import org.etalon.uncertainty.gum.Estimate;

/** Rounds a calculation's results and sets them out in tables. */
public final class DesignTables {

    static final Messages MESSAGES = Messages.of(DesignTables.class);

    private static final double[] USUAL_SHARES = {1, 0.5, 0.3, 0.1, 0.05, 0.03, 0.01};
    private static final Text NONE = Text.of("—");

    private final Calculation calculation;

    public DesignTables(Calculation calculation) {
        this.calculation = calculation;
    }

    /** Every table that the design has figures for, with the budget at a share of the full flow. */
    public List<TitledTable> all(double share) {
        List<TitledTable> tables = new ArrayList<>(List.of(operatingPoint()));
        calculation.performance().ifPresent(performance -> {
            tables.addAll(List.of(
                    budget(performance, share),
                    characteristicFlows(performance),
                    turndown(performance),
                    changeOver(performance),
                    ranges(performance)));
        });
        tables.add(straightLengths());
        tables.add(reynolds());
        tables.removeIf(table -> table.rows().isEmpty());
        return tables;
    }

    private TitledTable operatingPoint() {
        OperatingPoint point = calculation.normal();
        List<List<Text>> rows = new ArrayList<>();
        rows.add(figure("massFlow", Numbers.text(point.massFlow() * 3600, 7), "kg/h"));
        rows.add(figure("volumeFlow", Numbers.text(point.volumeFlow() * 3600, 6), "m³/h"));
        calculation.standardState().ifPresent(state -> {
            rows.add(figure(
                    MESSAGES.text("standardFlow", state.label()),
                    Numbers.text(state.volumeFlow(point.massFlow()) * 3600, 6),
                    "Nm³/h"));
            rows.add(
                    figure(MESSAGES.text("standardDensity", state.label()), Numbers.text(state.density(), 6), "kg/m³"));
        });
        rows.add(figure("differentialPressure", Numbers.text(point.differentialPressure() / 1e3, 6), "kPa"));
        if (Double.isFinite(point.fluid().pressure())) {
            rows.add(figure("pressure", Numbers.text(point.fluid().pressure() / 1e3, 7), "kPa"));
        }
        rows.add(figure("boreAt20", fixed(calculation.boreAt20() * 1e3, 5), "mm"));
        rows.add(figure("bore", fixed(point.meter().bore() * 1e3, 5), "mm"));
        rows.add(figure("pipe", fixed(point.meter().pipe() * 1e3, 5), "mm"));
        rows.add(figure("beta", fixed(point.meter().beta(), 7), ""));
        point.dischargeCoefficient().ifPresent(c -> rows.add(figure("coefficient", fixed(c, 9), "")));
        rows.add(figure("expansibility", fixed(point.expansibility(), 8), ""));
        rows.add(figure("reynolds", fixed(point.reynolds(), 3), ""));
        rows.add(figure("residual", fixed(Math.abs(point.residual()), 10), ""));
        rows.add(figure("loss", Numbers.text(point.pressureLoss() / 1e3, 4), "kPa"));
        calculation.atSpan().ifPresent(top -> {
            rows.add(figure("largestLoss", Numbers.text(top.pressureLoss() / 1e3, 5), "kPa"));
            rows.add(figure("approximateLoss", Numbers.text(top.approximatePressureLoss() / 1e3, 5), "kPa"));
        });
        Roughness allowed = calculation.installation().allowedRoughness();
        rows.add(figure("greatestRoughness", significant(allowed.greatest() * 1e6, 3), "µm"));
        if (allowed.least() > 0) {
            rows.add(figure("leastRoughness", significant(allowed.least() * 1e6, 2), "µm"));
        }
        rows.add(figure("roughnessFactor", "1", ""));
        calculation
                .performance()
                .ifPresent(known -> rows.add(figure(
                        "systemUncertainty",
                        known.fitted()
                                .estimate(calculation.normalShare())
                                .reported()
                                .uncertainty(),
                        "%")));
        return new TitledTable(MESSAGES.text("results"), headings("quantity", "value", "unit"), rows);
    }

    private TitledTable straightLengths() {
        Installation installation = calculation.installation();
        List<List<Text>> rows = new ArrayList<>();
        for (Installation.Side side : installation.sides()) {
            rows.add(List.of(
                    side.stretch().label(),
                    length(OptionalDouble.of(side.needed().full()), Performance::lowerBound),
                    length(side.needed().reduced(), Performance::lowerBound),
                    length(side.given(), figure -> Numbers.text(figure, 4))));
        }
        return new TitledTable(
                MESSAGES.text("lengths"), headings("side", "fullLength", "reducedLength", "givenLength"), rows);
    }

    private Text length(OptionalDouble diameters, DoubleFunction<String> digits) {
        if (diameters.isEmpty()) {
            return NONE;
        }
        double count = diameters.getAsDouble();
        return Text.of(digits.apply(count * calculation.installation().pipe()) + " m (" + digits.apply(count) + " D)");
    }

    /** What each transmitter measures, for setting up the flow computer. */
    private TitledTable ranges(Performance performance) {
        List<Text> headings = new ArrayList<>(headings("range", "dp", "flow"));
        calculation.standardState().ifPresent(state -> headings.add(MESSAGES.text("standardColumn", state.label())));
        List<List<Text>> rows = new ArrayList<>();
        performance.changeOver().ifPresent(share -> rows.add(range("lowRange", performance, 0, share)));
        rows.add(range("highRange", performance, performance.changeOver().orElse(0), 1));
        return new TitledTable(MESSAGES.text("ranges"), headings, rows);
    }

    private List<Text> range(String key, Performance performance, double from, double to) {
        FlowScale scale = performance.scale();
        List<Text> row = new ArrayList<>(List.of(
                MESSAGES.text(key),
                between(from, to, share -> scale.differentialPressure(share) / 1e3),
                between(from, to, share -> share * scale.fullFlow() * 3600)));
        calculation
                .standardState()
                .ifPresent(state ->
                        row.add(between(from, to, share -> state.volumeFlow(share * scale.fullFlow()) * 3600)));
        return row;
    }

    private static Text between(double from, double to, DoubleUnaryOperator figure) {
        return MESSAGES.text(
                "between", Numbers.text(figure.applyAsDouble(from), 5), Numbers.text(figure.applyAsDouble(to), 5));
    }

    private TitledTable budget(Performance performance, double share) {
        Estimate flow = performance.fitted().estimate(share);
        List<List<Text>> rows = new ArrayList<>();
        for (Contribution part : flow.contributions()) {
            rows.add(List.of(
                    part.component().label(),
                    Text.of(fixed(flow.coverageFactor() * part.component().standardUncertainty(), 4)),
                    Text.of(fixed(part.sensitivity().orElseThrow(), 4)),
                    Text.of(fixed(flow.coverageFactor() * part.uncertainty(), 4)),
                    Text.of(fixed(100 * part.share(), 1))));
        }
        rows.add(List.of(
                MESSAGES.text("combined"),
                Text.of(""),
                Text.of(""),
                Text.of(fixed(flow.expandedUncertainty(), 4)),
                Text.of("100.0")));
        return new TitledTable(
                MESSAGES.text(
                        "budget",
                        percent(share),
                        flow(performance, share),
                        flow.reported().uncertainty()),
                headings("source", "expanded", "sensitivity", "contribution", "variance"),
                rows);
    }

    /** The shares of the full flow at which U is tabulated, falling. */
    private double[] characteristicShares(Performance performance) {
        // Of shares that print alike, one is kept.
        return DoubleStream.concat(
                        DoubleStream.concat(performance.changeOver().stream(), performance.minimumShare().stream()),
                        DoubleStream.concat(DoubleStream.of(USUAL_SHARES), DoubleStream.of(calculation.normalShare())))
                .boxed()
                .collect(Collectors.toMap(DesignTables::percent, share -> share, (first, later) -> first))
                .values()
                .stream()
                .sorted(Comparator.reverseOrder())
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private TitledTable characteristicFlows(Performance performance) {
        List<Text> headings = new ArrayList<>(headings("share", "flow", "dp", "singleU"));
        performance.dual().ifPresent(dual -> headings.add(MESSAGES.text("dualU")));
        List<List<Text>> rows = new ArrayList<>();
        for (double share : characteristicShares(performance)) {
            List<Text> row = new ArrayList<>(cells(
                    percent(share),
                    flow(performance, share),
                    Numbers.text(performance.scale().differentialPressure(share) / 1e3, 5),
                    significant(performance.single().at(share), 3)));
            performance.dual().ifPresent(dual -> row.add(Text.of(significant(dual.at(share), 3))));
            rows.add(row);
        }
        return new TitledTable(MESSAGES.text("characteristic"), headings, rows);
    }

    private static TitledTable turndown(Performance performance) {
        List<List<Text>> rows = new ArrayList<>();
        if (performance.promised().isPresent()) {
            rows.add(turndown(performance, "single", performance.single()));
            performance.dual().ifPresent(dual -> rows.add(turndown(performance, "dual", dual)));
        }
        return new TitledTable(
                MESSAGES.text("turndownFor", Numbers.text(performance.promised().orElse(0))),
                headings("transmitters", "lowestShare", "lowestFlow", "turndown"),
                rows);
    }

    private static List<Text> turndown(Performance performance, String key, UncertaintyCurve curve) {
        OptionalDouble lowest = performance.lowestShare(curve);
        if (lowest.isEmpty()) {
            return List.of(MESSAGES.text(key), NONE, NONE, NONE);
        }
        double share = lowest.getAsDouble();
        return List.of(
                MESSAGES.text(key),
                Text.of(Performance.lowerBound(100 * share)),
                Text.of(Performance.lowerBound(share * performance.scale().fullFlow() * 3600)),
                Text.of(ratio(share)));
    }

    private static TitledTable changeOver(Performance performance) {
        List<List<Text>> rows = new ArrayList<>();
        performance
                .bestForPromise()
                .ifPresent(best -> rows.add(changeOver("widest", Performance.lowerBound(100 * best.share()), best)));
        performance.minimumShare().stream()
                .mapToObj(performance::bestDownTo)
                .forEach(best -> rows.add(changeOver("leastU", percent(best.share()), best)));
        return new TitledTable(
                MESSAGES.text("bestChangeOver"), headings("aim", "changeOver", "lowSpan", "turndown", "worst"), rows);
    }

    private static List<Text> changeOver(String key, String share, ChangeOver best) {
        List<Text> row = new ArrayList<>(List.of(MESSAGES.text(key)));
        row.addAll(cells(
                share,
                significant(best.lowSpan() / 1e3, 3),
                ratio(best.lowestShare()),
                significant(best.worstUncertainty(), 3)));
        return row;
    }

    private TitledTable reynolds() {
        List<ReynoldsCorrection> lines = calculation.reynoldsCorrections();
        // A flow computer's table starts at zero flow, with the first factor held.
        Stream<ReynoldsCorrection> atRest =
                lines.stream().limit(1).map(first -> new ReynoldsCorrection(0, 0, first.factor(), first.stolzFactor()));
        return new TitledTable(
                MESSAGES.text("corrections"),
                headings("flow", "reynolds", "factor", "stolz"),
                Stream.concat(atRest, lines.stream())
                        .map(line -> cells(
                                Numbers.text(line.massFlow() * 3600, 5),
                                fixed(line.reynolds(), 0),
                                fixed(line.factor(), 5),
                                fixed(line.stolzFactor(), 5)))
                        .toList());
    }

    /** A turndown is rounded down: it is a promise. */
    private static String ratio(double lowestShare) {
        return BigDecimal.valueOf(1 / lowestShare).round(new MathContext(9)).setScale(1, RoundingMode.DOWN) + " : 1";
    }

    private static String percent(double share) {
        return Numbers.text(100 * share, 4);
    }

    private static String flow(Performance performance, double share) {
        return Numbers.text(share * performance.scale().fullFlow() * 3600, 5);
    }

    private static String fixed(double value, int decimals) {
        return Rounding.halfEven(value, decimals).toPlainString();
    }

    private static String significant(double value, int digits) {
        return Rounding.significant(value, digits).toPlainString();
    }

    private static List<Text> figure(String key, String value, String unit) {
        return figure(MESSAGES.text(key), value, unit);
    }

    private static List<Text> figure(Text name, String value, String unit) {
        return List.of(name, Text.of(value), Text.of(unit));
    }

    private static List<Text> headings(String... keys) {
        return Stream.of(keys).map(MESSAGES::text).toList();
    }

    private static List<Text> cells(String... figures) {
        return Stream.of(figures).map(Text::of).toList();
    }
}
