package org.etalon.spec.orifice.internal.design;

import static org.etalon.spec.orifice.internal.design.Designs.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.etalon.base.Finding;
import org.etalon.base.Text;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Rounding;
import org.etalon.spec.orifice.internal.iso5167.OperatingPoint;
import org.etalon.spec.orifice.internal.iso5167.Roughness;
import org.etalon.spec.orifice.internal.iso5167.StraightLength;
import org.etalon.spec.orifice.model.Fitting;
import org.etalon.spec.orifice.model.OrificePackage.Literals;

/** The straight lengths and the roughness that a design needs, beside those that it has. Lengths are in m. */
public final class Installation {

    /** A length of pipe that the standard bounds, with the field that a finding about it points to. */
    public enum Stretch {
        UPSTREAM(Field.UPSTREAM_LENGTH),
        BETWEEN_FITTINGS(Field.SPACING),
        /** From the second fitting to the plate, through the nearest one. */
        FROM_SECOND_FITTING(Field.SPACING),
        DOWNSTREAM(Field.DOWNSTREAM_LENGTH);

        private final Field field;

        Stretch(Field field) {
            this.field = field;
        }

        public Text label() {
            return this == FROM_SECOND_FITTING ? MESSAGES.text("fromSecondFitting") : field.label();
        }
    }

    /**
     * One stretch on either side of the plate.
     *
     * @param needed in pipe diameters
     * @param given in pipe diameters
     */
    public record Side(Stretch stretch, StraightLength needed, OptionalDouble given) {

        boolean isShort() {
            return isBelow(needed.full());
        }

        boolean isTooShort() {
            return isBelow(needed.reduced().orElse(needed.full()));
        }

        private boolean isBelow(double diameters) {
            return given.isPresent() && Rounding.exceeds(diameters, given.getAsDouble());
        }
    }

    /** What a length between the table's B and A adds to the uncertainty of C, arithmetically, in percent. */
    private static final double SHORT_LENGTH = 0.5;

    private static final double SWIRL_REYNOLDS = 2e6;

    /** Two bends as close as this, in diameters, have rows of their own in the table. */
    private static final double PAIRED_BENDS = 30;

    private static final Set<Fitting> OF_OTHER_DIAMETER =
            Set.of(Fitting.REDUCER, Fitting.EXPANDER, Fitting.ABRUPT_REDUCTION);

    private final OperatingPoint fastest;
    private final Fitting fitting;
    private final Fitting second;
    private final OptionalDouble spacing;
    private final List<Side> sides = new ArrayList<>();
    private final OptionalDouble roughness;

    /** @param fastest the largest flow, where the bounds on roughness are the narrowest */
    Installation(Inputs inputs, OperatingPoint fastest) {
        this.fastest = fastest;
        fitting = inputs.fitting(Literals.PIPING__FITTING);
        second = inputs.fitting(Literals.PIPING__SECOND_FITTING);
        spacing = inputs.diameters(Field.SPACING, pipe());
        roughness = inputs.has(Field.ROUGHNESS)
                ? OptionalDouble.of(inputs.notNegative(Field.ROUGHNESS))
                : OptionalDouble.empty();
        if (fitting == Fitting.NONE && inputs.has(Field.UPSTREAM_LENGTH)) {
            throw inputs.refusal(Field.UPSTREAM_LENGTH, "noFitting");
        }
        double beta = fastest.meter().beta();
        StraightLength.upstream(fitting, beta).ifPresent(needed -> add(inputs, Stretch.UPSTREAM, needed));
        addSecond(inputs, beta);
        add(inputs, Stretch.DOWNSTREAM, StraightLength.downstream(beta));
    }

    /** Fittings in series: the second keeps its distance from the first, and its own from the plate. */
    private void addSecond(Inputs inputs, double beta) {
        if (second == Fitting.NONE) {
            for (Field field : List.of(Field.SPACING, Field.FITTING_LENGTH)) {
                if (inputs.has(field)) {
                    throw inputs.refusal(field, "noSecondFitting");
                }
            }
            return;
        }
        if (fitting == Fitting.NONE) {
            throw inputs.refusal(Field.UPSTREAM_LENGTH, "onlySecondFitting");
        }
        add(inputs, Stretch.BETWEEN_FITTINGS, StraightLength.between(second));
        double own = inputs.diameters(Field.FITTING_LENGTH, pipe()).orElse(0);
        OptionalDouble whole = sides.getFirst().given().stream()
                .flatMap(first -> spacing.stream().map(between -> first + own + between))
                .findFirst();
        sides.add(new Side(
                Stretch.FROM_SECOND_FITTING,
                StraightLength.upstream(second, beta).orElseThrow(),
                whole));
    }

    /** Upstream as far as the design names fittings, and downstream. */
    public List<Side> sides() {
        return List.copyOf(sides);
    }

    public double pipe() {
        return fastest.meter().pipe();
    }

    public Roughness allowedRoughness() {
        return Roughness.allowedAt(fastest);
    }

    /** In percent. Outside the standard, where a finding says that no figure is assured, it is added all the same. */
    public double addedUncertainty() {
        return sides.stream().anyMatch(Side::isShort) ? SHORT_LENGTH : 0;
    }

    /** The fields that are empty, and so are taken to meet the standard. */
    public List<Field> unchecked() {
        List<Field> fields = new ArrayList<>(List.of(Field.UPSTREAM_LENGTH, Field.DOWNSTREAM_LENGTH));
        if (second != Fitting.NONE) {
            fields.add(1, Field.SPACING);
        }
        sides.stream()
                .filter(side -> side.given().isPresent())
                .map(side -> side.stretch().field)
                .forEach(fields::remove);
        if (roughness.isEmpty()) {
            fields.add(Field.ROUGHNESS);
        }
        return fields;
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        List<Side> tooShort = sides.stream().filter(Side::isShort).toList();
        for (Side side : tooShort) {
            double least = side.isTooShort()
                    ? side.needed().reduced().orElse(side.needed().full())
                    : side.needed().full();
            findings.add(Finding.warning(
                    MESSAGES.text(
                            side.isTooShort() ? "lengthOutside" : "lengthShort",
                            side.stretch().label(),
                            Numbers.text(side.given().orElseThrow(), 4),
                            Performance.lowerBound(least),
                            Performance.lowerBound(least * pipe())),
                    side.stretch().field));
        }
        if (tooShort.size() > 1 && tooShort.getLast().stretch() == Stretch.DOWNSTREAM) {
            findings.add(Finding.warning(MESSAGES.text("bothShort"), Field.DOWNSTREAM_LENGTH));
        }
        double beta = fastest.meter().beta();
        if (List.of(fitting, second).contains(Fitting.CLOSE_BENDS_OUT_OF_PLANE)
                && beta > 0.5
                && beta < 0.67
                && fastest.reynolds() > SWIRL_REYNOLDS) {
            findings.add(Finding.warning(MESSAGES.text("swirl"), Field.UPSTREAM_LENGTH));
        }
        if (fitting == Fitting.BEND && second == Fitting.BEND && !Rounding.exceeds(spacing.orElse(0), PAIRED_BENDS)) {
            findings.add(Finding.warning(MESSAGES.text("pairedBends"), Field.SPACING));
        }
        if (second != Fitting.NONE && OF_OTHER_DIAMETER.contains(fitting)) {
            findings.add(Finding.warning(MESSAGES.text("otherDiameter"), Field.SPACING));
        }
        Roughness allowed = allowedRoughness();
        roughness.ifPresent(ra -> {
            if (Rounding.exceeds(ra, allowed.greatest())) {
                findings.add(roughnessFinding("tooRough", ra, allowed.greatest()));
            } else if (Rounding.exceeds(allowed.least(), ra)) {
                findings.add(roughnessFinding("tooSmooth", ra, allowed.least()));
            }
        });
        return findings;
    }

    private static Finding roughnessFinding(String key, double ra, double bound) {
        return Finding.warning(
                MESSAGES.text(key, Numbers.text(ra * 1e6, 4), Numbers.text(bound * 1e6, 3)), Field.ROUGHNESS);
    }

    private void add(Inputs inputs, Stretch stretch, StraightLength needed) {
        sides.add(new Side(stretch, needed, inputs.diameters(stretch.field, pipe())));
    }
}
