package org.etalon.ui.calculator;

import static org.etalon.ui.calculator.Calculators.MESSAGES;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.BadInputException;
import org.etalon.ui.Screen;
import org.etalon.ui.table.Preview;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Banner;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.Widgets;
import org.etalon.uncertainty.decision.Dispersion;
import org.etalon.uncertainty.decision.Limits;
import org.etalon.uncertainty.decision.Population;
import org.etalon.uncertainty.table.analysis.RiskRule;
import org.etalon.uncertainty.table.analysis.RiskStudy;

/** Acceptance limits and the risks of a wrong decision, calculated as the figures are typed. */
final class RiskScreen {
    private static final int TYPING_PAUSE = 200;
    private static final List<String> SHAPES = List.of("normal", "rectangular", "gamma");

    /** A study's figures, which take a moment where a guard band is searched for. */
    private record Outcome(String rule, List<List<String>> rows) {}

    private final Fields measurement;
    private final Fields decision;
    private final Fields items;
    private final Combo rule;
    private final Combo shape;
    private final Banner banner;
    private final Preview figures;
    private final Background background;

    static Screen screen() {
        return new Screen(MESSAGES.get("risk"), Icon.BUDGET, RiskScreen::new);
    }

    private RiskScreen(Composite parent) {
        Composite panes = Widgets.grow(Widgets.columns(parent, 2));
        Composite inputs = Widgets.grow(Widgets.row(panes, 1));
        measurement = new Fields(Widgets.card(inputs, MESSAGES.get("risk.measurement")), this::update);
        Stream.of("lower", "upper", "u", "k", "dof", "value").forEach(measurement::text);
        decision = new Fields(Widgets.card(inputs, MESSAGES.get("risk.decision")), this::update);
        rule = decision.choice(
                "rule",
                Stream.of(RiskRule.values())
                        .map(each -> MESSAGES.get("rule." + each.key()))
                        .toList());
        GridDataFactory.fillDefaults().span(3, 1).grab(true, false).applyTo(rule);
        decision.text("multiplier").text("target");
        items = new Fields(Widgets.card(inputs, MESSAGES.get("risk.items")), this::update);
        shape = items.choice(
                "shape",
                SHAPES.stream().map(each -> MESSAGES.get("shape." + each)).toList());
        items.text("mean").text("deviation").text("inTolerance");
        Composite results = Widgets.grow(Widgets.card(panes, ""));
        banner = new Banner(results);
        figures = new Preview(results, MESSAGES.get("results"));
        background = new Background(parent);
        update();
    }

    private void update() {
        RiskRule chosen = RiskRule.values()[rule.getSelectionIndex()];
        decision.enable("multiplier", chosen == RiskRule.EXPANDED_UNCERTAINTY);
        decision.enable("target", chosen.takesRisk());
        items.enable("inTolerance", shape.getSelectionIndex() == 0);
        background.cancel();
        figures.clear();
        if (measurement.typed("u").isEmpty() || (measurement.typed("lower") + measurement.typed("upper")).isEmpty()) {
            banner.show(Mark.info(MESSAGES.get("risk.help")));
            return;
        }
        try {
            RiskStudy study = study(chosen);
            background.start(
                    MESSAGES.get("risk"),
                    TYPING_PAUSE,
                    monitor -> new Outcome(study.rule().statement().get(), study.rows()),
                    this::show,
                    this::refuse);
        } catch (BadInputException e) {
            refuse(e);
        }
    }

    private RiskStudy study(RiskRule chosen) {
        Limits tolerance = new Limits(
                measurement.number("lower").orElse(Double.NEGATIVE_INFINITY),
                measurement.number("upper").orElse(Double.POSITIVE_INFINITY));
        double k = measurement.number("k").orElse(2.0);
        if (k <= 0) {
            throw MESSAGES.badInput("k.positive");
        }
        Dispersion error = RiskStudy.dispersion(
                measurement.quantity("u").orElseThrow(),
                1,
                measurement.number("dof").orElse(Double.POSITIVE_INFINITY));
        Optional<Population> population = population(tolerance);
        double figure = chosen.takesRisk()
                ? decision.fraction("target").orElse(0.0)
                : decision.number("multiplier").orElse(1.0);
        return new RiskStudy(
                tolerance,
                error,
                k,
                chosen.rule(figure, () -> population.orElseThrow(() -> MESSAGES.badInput("items.missing"))),
                measurement.number("value"),
                population);
    }

    private Optional<Population> population(Limits tolerance) {
        Optional<Double> deviation = items.number("deviation");
        Optional<Double> fraction = items.fraction("inTolerance");
        if (deviation.isPresent() == fraction.isPresent()) {
            if (deviation.isPresent() || !items.typed("mean").isEmpty()) {
                throw MESSAGES.badInput("items.missing");
            }
            return Optional.empty();
        }
        double mean = items.number("mean").orElseGet(() -> {
            if (!tolerance.isTwoSided()) {
                throw MESSAGES.badInput("items.mean");
            }
            return tolerance.lower() / 2 + tolerance.upper() / 2;
        });
        return fraction.map(share -> Population.inTolerance(tolerance, mean, share))
                .or(() -> deviation.map(sd -> switch (SHAPES.get(shape.getSelectionIndex())) {
                    case "rectangular" -> Population.rectangular(mean, sd);
                    case "gamma" -> Population.gamma(mean, sd);
                    default -> Population.normal(mean, sd);
                }));
    }

    private void show(Outcome outcome) {
        banner.show(Mark.info(outcome.rule()));
        figures.show(List.of(MESSAGES.get("figure"), MESSAGES.get("figure.value")), outcome.rows());
    }

    private void refuse(BadInputException refusal) {
        banner.show(Mark.error(refusal.getMessage()));
    }
}
