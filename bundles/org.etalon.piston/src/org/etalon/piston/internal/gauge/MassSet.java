package org.etalon.piston.internal.gauge;

import static org.etalon.piston.internal.gauge.Entry.MESSAGES;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Standard;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;

/**
 * A set of masses under one certificate.
 *
 * @param densityUncertainty expanded, in kg/m³
 * @param drift the half-width of the change since the certificate, as a share of the mass
 */
public record MassSet(String name, List<Weight> weights, double densityUncertainty, double drift) {

    /** The name of its accuracy model. */
    public static final String MODEL = "mass-set";

    private static final Unit KILOGRAM = Unit.parse("kg");
    private static final Unit MILLIGRAM = Unit.parse("mg");
    private static final int MOST_WEIGHTS = 200;

    /** @throws BadInputException if the settings describe no set */
    public static MassSet of(String name, Map<String, String> settings) {
        Entries entries = new Entries(Entry.Part.SET, settings);
        List<Weight> weights = Stream.of(entries.text(Entry.WEIGHTS).split("[,;，；\\n]"))
                .filter(piece -> !piece.isBlank())
                .map(piece -> weight(piece.strip(), entries))
                .toList();
        if (weights.isEmpty() || weights.size() > MOST_WEIGHTS) {
            throw Entries.refusal(Entry.WEIGHTS, MESSAGES.text("weightCount", MOST_WEIGHTS));
        }
        requireDistinct(weights);
        return new MassSet(
                name,
                weights,
                entries.figure(Entry.DENSITY_UNCERTAINTY, 0, 2000),
                entries.figure(Entry.DRIFT, 0, 1e4) * 1e-6);
    }

    public static boolean is(Standard standard) {
        return Entries.of(standard, MODEL).isPresent();
    }

    /** Those among a record's standards. */
    static List<MassSet> in(CalibrationRecord record) {
        List<MassSet> sets = new ArrayList<>();
        for (Standard standard : record.getStandards()) {
            String name = Stream.of(standard.getId(), standard.getName(), standard.getSerialNumber())
                    .filter(known -> known != null && !known.isBlank())
                    .findFirst()
                    .orElse(String.valueOf(sets.size() + 1));
            try {
                Entries.of(standard, MODEL).ifPresent(settings -> sets.add(of(name, settings)));
            } catch (BadInputException e) {
                throw MESSAGES.badInput("inSet", name, e.text());
            }
        }
        requireDistinct(sets.stream().flatMap(set -> set.weights.stream()).toList());
        return sets;
    }

    /** All of its weights as one. */
    public Weight whole() {
        return Weight.together(name, weights);
    }

    private static void requireDistinct(List<Weight> weights) {
        Set<String> names = new HashSet<>();
        for (Weight weight : weights) {
            if (!names.add(weight.name())) {
                throw MESSAGES.badInput("sameName", weight.name());
            }
        }
    }

    private static Weight weight(String piece, Entries set) {
        String[] words = piece.split("\\s+");
        if (words.length < 3 || words.length > 4) {
            throw Entries.refusal(Entry.WEIGHTS, MESSAGES.text("weightForm", piece));
        }
        boolean conventional = set.is(Entry.KIND, "conventional");
        double density = words.length == 4
                ? figure(words[3], Entry.DENSITY.unit(), piece)
                : set.figure(Entry.DENSITY, Weight.LEAST_DENSITY, Weight.GREATEST_DENSITY);
        double mass = figure(words[1], KILOGRAM, piece);
        double uncertainty = figure(words[2], MILLIGRAM, piece) * 1e-6;
        if (mass <= 0
                || mass > 1000
                || uncertainty <= 0
                || uncertainty > mass / 10
                || density < Weight.LEAST_DENSITY
                || density > Weight.GREATEST_DENSITY) {
            throw Entries.refusal(Entry.WEIGHTS, MESSAGES.text("impossible", piece));
        }
        return Weight.of(words[0], mass, conventional, uncertainty, density);
    }

    private static double figure(String word, Unit unit, String piece) {
        try {
            return Quantity.parse(word, unit).in(unit);
        } catch (BadInputException e) {
            throw Entries.refusal(Entry.WEIGHTS, MESSAGES.text("weightForm", piece));
        }
    }
}
