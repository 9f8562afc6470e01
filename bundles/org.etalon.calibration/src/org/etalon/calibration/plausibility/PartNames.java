package org.etalon.calibration.plausibility;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.etalon.base.Text;
import org.etalon.calibration.Plan;
import org.etalon.model.Labels;
import org.etalon.model.calibration.Standard;
import org.etalon.model.common.Label;

/** How a difference names the parts of a procedure or a standard. */
final class PartNames {

    private static final List<String> KEYS = List.of("name", "quantity", "indication");

    /** The features that have a translation. Any other goes by its name in the file. */
    private static final Set<String> TRANSLATED = Set.of(
            "accuracy",
            "absolute",
            "atLeast",
            "atMost",
            "budget",
            "budgets",
            "certificateNumber",
            "certified",
            "certifiedBy",
            "code",
            "components",
            "conditions",
            "correction",
            "coverageFactor",
            "cycles",
            "decimals",
            "decisionRule",
            "drift",
            "dwellSeconds",
            "formula",
            "from",
            "inputs",
            "limit",
            "limits",
            "lower",
            "manufacturer",
            "maximum",
            "minimum",
            "minimumPoints",
            "model",
            "outputs",
            "parameters",
            "percent",
            "percentOfReading",
            "percentOfSpan",
            "points",
            "range",
            "repeats",
            "requirements",
            "resolution",
            "results",
            "seconds",
            "serialNumber",
            "setPoints",
            "size",
            "steps",
            "uncertainty",
            "unit",
            "upper",
            "validUntil",
            "value");

    private PartNames() {}

    /** What tells a part from its siblings; empty where only its position does. */
    static String key(EObject part) {
        return KEYS.stream()
                .map(name -> part.eClass().getEStructuralFeature(name))
                .filter(Objects::nonNull)
                .map(part::eGet)
                .filter(Objects::nonNull)
                .map(key -> key instanceof BigDecimal number
                        ? Plan.canonical(number).toPlainString()
                        : key.toString())
                .findFirst()
                .orElse("");
    }

    static Text of(EStructuralFeature feature) {
        String name = feature.getName();
        return TRANSLATED.contains(name) ? Plausibility.MESSAGES.text("feature." + name) : Text.of(name);
    }

    static Text of(EObject part) {
        EStructuralFeature holder = part.eContainingFeature();
        EStructuralFeature labelled = part.eClass().getEStructuralFeature("label");
        if (labelled != null && part.eGet(labelled) instanceof Label label) {
            return Plausibility.MESSAGES.text("differs.named", of(holder), Labels.text(label, key(part)));
        }
        if (!key(part).isEmpty()) {
            return Plausibility.MESSAGES.text("differs.named", of(holder), key(part));
        }
        return part.eContainer().eGet(holder) instanceof List<?> siblings && siblings.size() > 1
                ? Plausibility.MESSAGES.text("differs.numbered", of(holder), siblings.indexOf(part) + 1)
                : of(holder);
    }

    static Text of(Standard standard) {
        return Text.of(Stream.of(standard.getName(), standard.getId(), standard.getSerialNumber())
                .filter(name -> !CompletenessCheck.isBlank(name))
                .findFirst()
                .orElse("?"));
    }
}
