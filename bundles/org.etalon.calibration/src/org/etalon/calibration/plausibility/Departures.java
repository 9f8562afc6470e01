package org.etalon.calibration.plausibility;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.model.budget.BudgetPackage;
import org.etalon.model.calibration.CalibrationPackage;
import org.etalon.model.common.CommonPackage;
import org.etalon.model.procedure.ProcedurePackage;

/**
 * Compares a copy with its original, feature by feature, so that a feature added to the model is compared too. Words
 * for people, and figures that a record replaces, make no difference.
 */
final class Departures {

    /** One departure from the original, in words, and the part of the copy that has it. */
    record Departure(Text text, EObject place) {}

    private static final Messages MESSAGES = Plausibility.MESSAGES;

    private static final Set<EStructuralFeature> IGNORED = Set.of(
            CommonPackage.Literals.DOCUMENT__FORMAT_VERSION,
            ProcedurePackage.Literals.PROCEDURE__NAME,
            ProcedurePackage.Literals.STEP__CLAUSE,
            CalibrationPackage.Literals.EQUIPMENT__NAME,
            CalibrationPackage.Literals.STANDARD__ID,
            CalibrationPackage.Literals.STANDARD__KIND,
            CalibrationPackage.Literals.STANDARD__CONNECTION,
            CalibrationPackage.Literals.RANGE__MEASURAND);

    /** A budget's sample figures, which count only where no formula says where the real ones come from. */
    private static final Map<EStructuralFeature, EStructuralFeature> SAMPLES = Map.of(
            BudgetPackage.Literals.INPUT__VALUE, BudgetPackage.Literals.INPUT__FROM,
            BudgetPackage.Literals.TYPE_B__SIZE, BudgetPackage.Literals.TYPE_B__FROM,
            BudgetPackage.Literals.OBSERVATIONS__READINGS, BudgetPackage.Literals.OBSERVATIONS__FROM,
            BudgetPackage.Literals.OBSERVATIONS__AVERAGED, BudgetPackage.Literals.OBSERVATIONS__AVERAGED_FROM);

    private final List<Departure> found = new ArrayList<>();

    private Departures() {}

    static List<Departure> between(EObject original, EObject copy) {
        Departures departures = new Departures();
        departures.compare(original, copy, List.of());
        return departures.found;
    }

    private void compare(EObject original, EObject copy, List<Text> path) {
        for (EStructuralFeature feature : original.eClass().getEAllStructuralFeatures()) {
            if (!counts(feature, original)) {
                continue;
            }
            if (feature instanceof EReference) {
                compareParts(feature, original, copy, path);
            } else if (!essence(original.eGet(feature)).equals(essence(copy.eGet(feature)))) {
                Text where = Text.list(with(path, PartNames.of(feature)));
                found.add(new Departure(
                        MESSAGES.text("differs.value", where, show(copy.eGet(feature)), show(original.eGet(feature))),
                        copy));
            }
        }
    }

    private static boolean counts(EStructuralFeature feature, EObject original) {
        EStructuralFeature source = SAMPLES.get(feature);
        return !IGNORED.contains(feature)
                && feature.getEType() != CommonPackage.Literals.LABEL
                && (source == null || essence(original.eGet(source)).isEmpty());
    }

    /** Parts are matched by kind and name, so that one added in the middle is one difference. */
    private void compareParts(EStructuralFeature feature, EObject original, EObject copy, List<Text> path) {
        List<EObject> unmatched = new ArrayList<>(parts(copy, feature));
        List<EObject> matched = new ArrayList<>();
        for (EObject part : parts(original, feature)) {
            Optional<EObject> twin = unmatched.stream()
                    .filter(other -> other.eClass() == part.eClass())
                    .filter(other -> PartNames.key(other).equals(PartNames.key(part)))
                    .findFirst();
            List<Text> below = with(path, PartNames.of(part));
            if (twin.isPresent()) {
                unmatched.remove(twin.get());
                matched.add(twin.get());
                compare(part, twin.get(), below);
            } else {
                found.add(new Departure(MESSAGES.text("differs.removed", Text.list(below)), copy));
            }
        }
        for (EObject part : unmatched) {
            found.add(new Departure(MESSAGES.text("differs.added", Text.list(with(path, PartNames.of(part)))), part));
        }
        List<EObject> order = new ArrayList<>(parts(copy, feature));
        order.removeAll(unmatched);
        if (feature == ProcedurePackage.Literals.PROCEDURE__STEPS && !order.equals(matched)) {
            found.add(new Departure(MESSAGES.text("differs.order"), copy));
        }
    }

    private static List<EObject> parts(EObject owner, EStructuralFeature feature) {
        return switch (owner.eGet(feature)) {
            case List<?> parts -> parts.stream().map(EObject.class::cast).toList();
            case EObject part -> List.of(part);
            case null, default -> List.of();
        };
    }

    /** A value without its spaces and trailing zeros. */
    private static String essence(@Nullable Object value) {
        return switch (value) {
            case null -> "";
            case BigDecimal number -> number.stripTrailingZeros().toPlainString();
            case List<?> values -> values.stream().map(Departures::essence).collect(Collectors.joining(" "));
            default -> value.toString().replaceAll("\\s+", "");
        };
    }

    private static Text show(@Nullable Object value) {
        return switch (value) {
            case Boolean yes -> MESSAGES.text(yes ? "differs.yes" : "differs.no");
            case BigDecimal number -> Text.of(number.toPlainString());
            case String words when !words.isBlank() -> MESSAGES.text("differs.quoted", words);
            case null, default -> essence(value).isEmpty() ? MESSAGES.text("differs.empty") : Text.of(essence(value));
        };
    }

    private static List<Text> with(List<Text> path, Text last) {
        return Stream.concat(path.stream(), Stream.of(last)).toList();
    }
}
