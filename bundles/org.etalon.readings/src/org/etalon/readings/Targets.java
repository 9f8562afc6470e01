package org.etalon.readings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.calibration.Records;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.procedure.Item;
import org.etalon.quantity.Unit;
import org.etalon.table.Label;

/** Finds the item of a procedure that a cell or a title names. */
final class Targets {
    private final List<Target> all;
    private final Map<String, Target> known = new HashMap<>();

    Targets(CalibrationRecord record) {
        all = Records.steps(record.getProcedure(), Item.class).stream()
                .map(item -> Target.of(item, record))
                .toList();
        all.forEach(target -> known.putIfAbsent(target.name(), target));
    }

    List<Target> all() {
        return all;
    }

    /** The item of this name or label. */
    Target named(String text) {
        return known.computeIfAbsent(text, name -> {
            List<Target> found = all.stream()
                    .filter(target -> target.names().contains(Label.key(name)))
                    .toList();
            if (found.size() != 1) {
                throw Problems.of("item.unknown", Problems.quoted(name), names(all));
            }
            return found.getFirst();
        });
    }

    List<Target> shaped(Target.Shape shape) {
        return all.stream().filter(target -> target.shape() == shape).toList();
    }

    /**
     * Those of the items that readings without a name may be of: the ones that are due, and of those the switches or the
     * others.
     *
     * @param compared whether the readings have both a reference and an indication
     */
    static List<Target> likeliest(List<Target> items, boolean compared) {
        return preferring(preferring(items, Target::due), target -> target.isSwitch() != compared);
    }

    private static List<Target> preferring(List<Target> items, Predicate<Target> preferred) {
        return items.stream().anyMatch(preferred)
                ? items.stream().filter(preferred).toList()
                : items;
    }

    /** The name of the extra value that a heading stands over. */
    Optional<String> extra(String heading) {
        return all.stream()
                .flatMap(target -> target.extras().stream())
                .filter(extra -> extra.isNamedBy(heading))
                .findFirst()
                .map(Target.Extra::name);
    }

    /** The part whose size and unit an extra value shares: an indication before the tap is one still. */
    @Nullable
    Part likeness(String extra) {
        boolean tapped =
                all.stream().flatMap(target -> target.extra(extra).stream()).anyMatch(Target.Extra::isBeforeTap);
        return tapped ? Part.INDICATION : null;
    }

    /** Whether a heading names a condition, such as a temperature, that is not what the procedure calibrates. */
    boolean isAmbient(String heading) {
        return Words.isAmbient(heading)
                && all.stream()
                        .map(Target::unit)
                        .noneMatch(unit -> unit.isConvertibleTo(Unit.KELVIN)
                                || unit.dimension().isNone())
                && mentioned(heading, all).isEmpty();
    }

    /** The one of these items that a text mentions: by its name, the longest winning, or else by a qualifier. */
    static Optional<Target> mentioned(String text, List<Target> candidates) {
        String key = Label.key(text);
        return best(key, candidates, Target::names).or(() -> best(key, candidates, Target::qualifiers));
    }

    private static Optional<Target> best(String key, List<Target> candidates, Function<Target, Set<String>> words) {
        List<Target> found = new ArrayList<>();
        int longest = 1;
        for (Target target : candidates) {
            int length = words.apply(target).stream()
                    .filter(key::contains)
                    .mapToInt(String::length)
                    .max()
                    .orElse(0);
            if (length > longest) {
                found.clear();
                longest = length;
            }
            if (length == longest) {
                found.add(target);
            }
        }
        return found.size() == 1 ? Optional.of(found.getFirst()) : Optional.empty();
    }

    static String names(List<Target> targets) {
        return targets.stream().map(Target::name).collect(Collectors.joining(", "));
    }
}
