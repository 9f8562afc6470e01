package org.etalon.spec.qrpt.internal.uncertainty;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.etalon.model.budget.Budget;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Unit;
import org.etalon.spec.qrpt.internal.catalogue.Grade;
import org.etalon.spec.qrpt.internal.catalogue.ProductLimit;
import org.etalon.uncertainty.gum.BudgetResult;
import org.etalon.uncertainty.gum.Gum;

/**
 * The terms of a product uncertainty: those of the class, but for any that the user has entered, as a PPC4 allows.
 *
 * @param inUse with AutoZero as it is set
 * @param zeroed with AutoZero on
 * @param scaleFactor the share of the span below which AutoRange lowers the threshold no further
 * @param own whether the user entered any
 */
public record ProductTerms(ProductLimit inUse, ProductLimit zeroed, double scaleFactor, boolean own) {

    static ProductTerms of(TypedSettings settings, Grade grade, boolean autoZero, boolean parallel) {
        ProductLimit zeroed = listed(settings, grade, true, parallel);
        ProductLimit inUse = listed(settings, grade, autoZero, parallel);
        double relative = share(settings, QrptSetting.RELATIVE).orElse(zeroed.ofReading());
        OptionalDouble threshold = share(settings, QrptSetting.THRESHOLD);
        if (relative == 0 && threshold.orElse(1) == 0) {
            throw new SettingException(QrptSetting.THRESHOLD, "noUncertainty");
        }
        // An entered threshold leaves out the drift of zero, which the standard class has in its threshold.
        double drift = inUse.threshold() - zeroed.threshold();
        return new ProductTerms(
                new ProductLimit(
                        relative,
                        threshold.isPresent() ? threshold.getAsDouble() + drift : inUse.threshold(),
                        inUse.plusOfSpan()),
                new ProductLimit(relative, threshold.orElse(zeroed.threshold()), zeroed.plusOfSpan()),
                share(settings, QrptSetting.SCALE_FACTOR).orElse(grade.leastAutoRange()),
                Stream.of(QrptSetting.RELATIVE, QrptSetting.THRESHOLD, QrptSetting.SCALE_FACTOR)
                        .anyMatch(settings::has));
    }

    /**
     * The settings that a component table amounts to, by key; an empty one has its default. They are figures, so that a
     * record does not change with the table's file.
     *
     * @throws org.etalon.base.BadInputException if the budget is not such a table
     */
    public static Map<String, String> settingsOf(Budget table, String name) {
        BudgetResult result = Gum.evaluate(table).requireValid();
        OptionalDouble ofAutoRange = expanded(result, "autorange");
        OptionalDouble ofSpan = expanded(result, "span");
        if (ofAutoRange.isEmpty() && ofSpan.isEmpty()) {
            throw QrptSetting.MESSAGES.badInput("notATable", name);
        }
        boolean drifts = ofAutoRange.isPresent() && ofSpan.isPresent();
        return Map.of(
                QrptSetting.RELATIVE.key(),
                text(expanded(result, "reading").orElse(0)),
                QrptSetting.THRESHOLD.key(),
                text(ofAutoRange.orElseGet(ofSpan::getAsDouble)),
                QrptSetting.SCALE_FACTOR.key(),
                ofAutoRange.isPresent() ? "" : "100",
                // The stability of zero is the half-width of a rectangular distribution.
                QrptSetting.ZERO_STABILITY.key(),
                drifts ? text(ofSpan.getAsDouble() / 2 * Math.sqrt(3)) : "",
                QrptSetting.COMPONENTS.key(),
                name);
    }

    boolean scales() {
        return scaleFactor < 100;
    }

    /** In percent, with k = 2 whatever the table's own coverage factor is. */
    private static OptionalDouble expanded(BudgetResult result, String output) {
        return result.output(output).stream()
                .mapToDouble(estimate -> 2 * estimate.unit().convert(estimate.standardUncertainty(), Unit.PERCENT))
                .findFirst();
    }

    private static String text(double percent) {
        return Numbers.text(percent, 6);
    }

    private static OptionalDouble share(TypedSettings settings, QrptSetting setting) {
        OptionalDouble percent = settings.optional(setting);
        if (percent.orElse(0) > 100) {
            throw new SettingException(setting, "absurd", settings.text(setting));
        }
        return percent;
    }

    private static ProductLimit listed(TypedSettings settings, Grade grade, boolean autoZero, boolean parallel) {
        ProductLimit yearly = grade.limit(autoZero, parallel).orElseThrow();
        if (settings.choice(QrptSetting.YEARS).equals("1")) {
            return yearly;
        }
        if (grade.limitOverTwoYears().isEmpty()
                && !(settings.has(QrptSetting.RELATIVE) && settings.has(QrptSetting.THRESHOLD))) {
            throw new SettingException(QrptSetting.YEARS, "oneYearOnly");
        }
        return grade.limitOverTwoYears().orElse(yearly);
    }
}
