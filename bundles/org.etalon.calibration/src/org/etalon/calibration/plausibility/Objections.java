package org.etalon.calibration.plausibility;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Finding;
import org.etalon.base.Language;
import org.etalon.base.Text;
import org.etalon.calibration.Evaluation;

/** Collects what the checks find, on top of an evaluation's findings. Each thing is said once. */
final class Objections {

    private final Evaluation evaluation;
    private final Map<String, Finding> findings = new LinkedHashMap<>();
    private final Set<Finding> deviations;
    private final Set<Finding> objections;
    private final List<Finding> differences = new ArrayList<>();

    Objections(Evaluation evaluation) {
        this.evaluation = evaluation;
        evaluation.findings().forEach(this::add);
        deviations = new LinkedHashSet<>(evaluation.deviations());
        objections = new LinkedHashSet<>(deviations);
    }

    void object(@Nullable Object place, String key, @Nullable Object... arguments) {
        objections.add(add(Finding.warning(Plausibility.MESSAGES.text(key, arguments), place)));
    }

    /** An objection that the certificate prints if it is overruled. */
    Finding deviate(@Nullable Object place, String key, @Nullable Object... arguments) {
        Finding finding = add(Finding.warning(Plausibility.MESSAGES.text(key, arguments), place));
        objections.add(finding);
        deviations.add(finding);
        return finding;
    }

    /** A deviation from an original. */
    void differ(@Nullable Object place, String key, @Nullable Object... arguments) {
        Finding finding = deviate(place, key, arguments);
        if (!differences.contains(finding)) {
            differences.add(finding);
        }
    }

    /** Makes objections of the evaluator's warnings about a place, and says whether there were any. */
    boolean uphold(Predicate<Object> place) {
        List<Finding> warnings = evaluation.findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.WARNING)
                .filter(finding -> Optional.<Object>ofNullable(finding.place())
                        .filter(place)
                        .isPresent())
                .toList();
        objections.addAll(warnings);
        return !warnings.isEmpty();
    }

    /** Makes an objection of what the evaluator says is still to be done. It mostly has a finding in the same words. */
    void lack(Text lacking) {
        objections.add(add(Finding.warning(lacking, null)));
    }

    Assessment assessment() {
        Evaluation checked = evaluation.with(List.copyOf(findings.values()), List.copyOf(deviations));
        return new Assessment(checked, List.copyOf(objections), List.copyOf(differences));
    }

    private Finding add(Finding finding) {
        return findings.computeIfAbsent(finding.message().in(Language.EN), key -> finding);
    }
}
