package org.etalon.spec.orifice.internal.design;

import static org.etalon.spec.orifice.internal.design.Designs.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.etalon.base.Finding;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Rounding;
import org.etalon.spec.orifice.internal.iso5167.OperatingPoint;
import org.etalon.spec.orifice.internal.iso5167.Roughness;
import org.etalon.spec.orifice.internal.iso5167.StraightLength;
import org.etalon.spec.orifice.model.Fitting;

/** The straight lengths and the roughness that a design needs, beside those that it has. Lengths are in m. */
public final class Installation {

    /**
     * One side of the plate.
     *
     * @param needed in pipe diameters
     * @param given in pipe diameters
     */
    public record Side(Field field, StraightLength needed, OptionalDouble given) {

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

    private final OperatingPoint fastest;
    private final Fitting fitting;
    private final List<Side> sides = new ArrayList<>();
    private final OptionalDouble roughness;

    /** @param fastest the largest flow, where the bounds on roughness are the narrowest */
    Installation(Inputs inputs, OperatingPoint fastest) {
        this.fastest = fastest;
        fitting = inputs.fitting();
        roughness = inputs.has(Field.ROUGHNESS)
                ? OptionalDouble.of(inputs.notNegative(Field.ROUGHNESS))
                : OptionalDouble.empty();
        if (fitting == Fitting.NONE && inputs.has(Field.UPSTREAM_LENGTH)) {
            throw inputs.refusal(Field.UPSTREAM_LENGTH, "noFitting");
        }
        double beta = fastest.meter().beta();
        StraightLength.upstream(fitting, beta).ifPresent(needed -> add(inputs, Field.UPSTREAM_LENGTH, needed));
        add(inputs, Field.DOWNSTREAM_LENGTH, StraightLength.downstream(beta));
    }

    /** Upstream if the design names a fitting, and downstream. */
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
        sides.stream().filter(side -> side.given().isPresent()).map(Side::field).forEach(fields::remove);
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
                            side.field().label(),
                            Numbers.text(side.given().orElseThrow(), 4),
                            Performance.lowerBound(least),
                            Performance.lowerBound(least * pipe())),
                    side.field()));
        }
        if (tooShort.size() > 1) {
            findings.add(Finding.warning(MESSAGES.text("bothShort"), Field.DOWNSTREAM_LENGTH));
        }
        double beta = fastest.meter().beta();
        if (fitting == Fitting.CLOSE_BENDS_OUT_OF_PLANE
                && beta > 0.5
                && beta < 0.67
                && fastest.reynolds() > SWIRL_REYNOLDS) {
            findings.add(Finding.warning(MESSAGES.text("swirl"), Field.UPSTREAM_LENGTH));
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

    private void add(Inputs inputs, Field field, StraightLength needed) {
        sides.add(new Side(field, needed, inputs.diameters(field, pipe())));
    }
}
