package org.etalon.cli.uncertainty.internal;

import static org.etalon.cli.uncertainty.internal.Figures.MESSAGES;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.quantity.Quantity;
import org.etalon.uncertainty.decision.AcceptanceRule;
import org.etalon.uncertainty.decision.Dispersion;
import org.etalon.uncertainty.decision.Limits;
import org.etalon.uncertainty.decision.Population;
import org.etalon.uncertainty.table.analysis.RiskRule;
import org.etalon.uncertainty.table.analysis.RiskStudy;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code etalon risk}. */
@CommandLine.Command(
        name = "risk",
        sortOptions = false,
        description = {
            "Find acceptance limits, and the risk of a false accept or a false reject.",
            "Give the limits and one of --u, --U and --tur, all in one unit."
        })
public final class RiskCommand implements Command {

    @Option(
            names = "--limit",
            paramLabel = "T",
            converter = Figures.Finite.class,
            description = "Tolerance limits of -T and +T.")
    private @Nullable Double limit;

    @Option(
            names = "--lower",
            paramLabel = "T",
            converter = Figures.Limit.class,
            description = "The lower tolerance limit (default: none).")
    private double lower = Double.NEGATIVE_INFINITY;

    @Option(
            names = "--upper",
            paramLabel = "T",
            converter = Figures.Limit.class,
            description = "The upper tolerance limit (default: none).")
    private double upper = Double.POSITIVE_INFINITY;

    @Option(
            names = "--u",
            paramLabel = "u",
            converter = Figures.Uncertainty.class,
            description = "The standard uncertainty of the measurement; as 2%%, a share of the measured value.")
    private @Nullable Quantity standard;

    @Option(
            names = "--U",
            paramLabel = "U",
            converter = Figures.Uncertainty.class,
            description = "Its expanded uncertainty, likewise.")
    private @Nullable Quantity expanded;

    @Option(
            names = "--dof",
            paramLabel = "N",
            converter = Figures.Limit.class,
            description = "The degrees of freedom of u, for Student's t in place of a normal distribution.")
    private double dof = Double.POSITIVE_INFINITY;

    @Option(
            names = "--tur",
            paramLabel = "RATIO",
            converter = Figures.Finite.class,
            description = "Its test uncertainty ratio.")
    private @Nullable Double ratio;

    @Option(
            names = "--k",
            paramLabel = "K",
            converter = Figures.Finite.class,
            description = "The coverage factor of U (default: 2).")
    private double k = 2;

    @Option(
            names = "--value",
            paramLabel = "Y",
            converter = Figures.Finite.class,
            description = "A measured value, for a decision and its specific risk.")
    private @Nullable Double value;

    @Option(
            names = "--guard-band",
            paramLabel = "RULE",
            description =
                    "none (default), expanded-uncertainty, rss, dobbert, rp10, target-risk, rejection-risk or global-risk.")
    private String guardBand = "none";

    @Option(
            names = "--multiplier",
            paramLabel = "R",
            converter = Figures.Finite.class,
            description = "r of w = r U, for expanded-uncertainty (default: 1).")
    private @Nullable Double multiplier;

    @Option(
            names = "--risk",
            paramLabel = "P",
            converter = Figures.Fraction.class,
            description = "The probability of a wrong decision to keep to, for the rules that end in -risk.")
    private @Nullable BigDecimal risk;

    @Mixin
    private PopulationOptions population = new PopulationOptions();

    @Option(names = "--json", description = "Print JSON, with unrounded numbers.")
    private boolean json;

    @Override
    public void run(Invocation invocation) {
        Limits tolerance = tolerance();
        Dispersion error = dispersion(tolerance);
        Optional<Population> items = population.of(tolerance);
        RiskReport report =
                new RiskReport(new RiskStudy(tolerance, error, k, rule(items), Optional.ofNullable(value), items));
        if (json) {
            invocation.print(report.toJson());
        } else {
            report.print(invocation.out());
        }
    }

    private Limits tolerance() {
        Double symmetric = limit;
        if (symmetric == null && Double.isInfinite(lower) && Double.isInfinite(upper)) {
            throw MESSAGES.badInput("risk.limits");
        }
        if (symmetric != null && (Double.isFinite(lower) || Double.isFinite(upper))) {
            throw MESSAGES.badInput("either", "--limit", "--lower, --upper");
        }
        return symmetric == null ? new Limits(lower, upper) : Limits.symmetric(symmetric);
    }

    private Dispersion dispersion(Limits tolerance) {
        if (Stream.of(standard, expanded, ratio).filter(Objects::nonNull).count() != 1) {
            throw MESSAGES.badInput("risk.uncertainty");
        }
        Double tur = ratio;
        if (k <= 0 || tur != null && tur <= 0) {
            throw MESSAGES.badInput("positive", k <= 0 ? "--k" : "--tur");
        }
        if (tur != null) {
            if (!tolerance.isTwoSided()) {
                throw MESSAGES.badInput("risk.ratio");
            }
            return new Dispersion((tolerance.upper() - tolerance.lower()) / (2 * tur * k), 0, dof);
        }
        return RiskStudy.dispersion(
                Objects.requireNonNull(expanded != null ? expanded : standard), expanded != null ? k : 1, dof);
    }

    private AcceptanceRule rule(Optional<Population> items) {
        RiskRule band = Stream.of(RiskRule.values())
                .filter(each -> each.key().equals(guardBand))
                .findFirst()
                .orElseThrow(() -> MESSAGES.badInput("risk.guardBand", guardBand));
        Double r = multiplier;
        BigDecimal target = risk;
        if (r != null && band != RiskRule.EXPANDED_UNCERTAINTY) {
            throw MESSAGES.badInput("together", "--multiplier", "--guard-band expanded-uncertainty");
        }
        if ((target != null) != band.takesRisk()) {
            throw MESSAGES.badInput("together", "--risk", "--guard-band target-risk|rejection-risk|global-risk");
        }
        return band.rule(
                target != null ? target.doubleValue() : r != null ? r : 1,
                () -> items.orElseThrow(() -> MESSAGES.badInput("risk.population")));
    }
}
