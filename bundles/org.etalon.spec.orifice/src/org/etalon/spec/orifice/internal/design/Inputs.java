package org.etalon.spec.orifice.internal.design;

import static org.etalon.spec.orifice.internal.design.Designs.MESSAGES;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.etalon.base.BadInputException;
import org.etalon.quantity.Dimension;
import org.etalon.quantity.Mode;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;
import org.etalon.spec.orifice.internal.iso5167.Flowing;
import org.etalon.spec.orifice.model.Fitting;
import org.etalon.spec.orifice.model.OrificeDesign;
import org.etalon.spec.orifice.model.OrificePackage.Literals;
import org.etalon.spec.orifice.model.Tappings;
import org.etalon.spec.orifice.model.Thermometer;

/** The quantities of a design as numbers: percentages in percent, and the rest in coherent SI units. */
final class Inputs {

    /** No flowmeter has a figure beyond this or its reciprocal, and within them no calculation overflows. */
    private static final double LARGEST = 1e12;

    /** No solid expands by this much per kelvin: a larger coefficient lacks its power of ten. */
    private static final double LARGEST_EXPANSION = 1e-3;

    /** Every standard state lies between these temperatures; one outside them was typed in the wrong unit. */
    private static final double COLDEST_STANDARD = 250;

    private static final double WARMEST_STANDARD = 320;

    private static final double REFERENCE_TEMPERATURE = 293.15;
    private static final Unit ABSOLUTE = Unit.PASCAL.inMode(Mode.ABSOLUTE);

    private final OrificeDesign design;

    Inputs(OrificeDesign design) {
        this.design = design;
    }

    boolean has(Field field) {
        return Designs.applies(design, field.attribute()) && !field.text(design).isEmpty();
    }

    double positive(Field field) {
        double value = notNegative(field);
        if (value == 0) {
            throw refusal(field, "notPositive");
        }
        return value;
    }

    double notNegative(Field field) {
        return plausible(field, read(field, quantity -> convert(field, quantity)));
    }

    /** The expanded uncertainty of a diameter in percent, whether it was typed so or as a tolerance such as ±0.02 mm. */
    double diameterUncertainty(Field field, double diameter) {
        return has(field)
                ? plausible(
                        field,
                        read(
                                field,
                                quantity -> quantity.unit().dimension().equals(Dimension.LENGTH)
                                        ? 100 * quantity.in(Unit.coherent(Dimension.LENGTH)) / diameter
                                        : plain(field, quantity)))
                : 0;
    }

    /** A length in pipe diameters, whether it was typed so or in a unit of length. */
    OptionalDouble diameters(Field field, double pipe) {
        if (!has(field)) {
            return OptionalDouble.empty();
        }
        String text = field.text(design);
        return OptionalDouble.of(Optional.of(text)
                .filter(typed -> typed.endsWith("D"))
                .flatMap(typed ->
                        Numbers.tryParse(typed.substring(0, typed.length() - 1).strip()))
                .map(count -> plausible(field, count.doubleValue()))
                .orElseGet(() -> notNegative(field) / pipe));
    }

    private double plausible(Field field, double value) {
        if (value < 0) {
            throw refusal(field, "negative");
        }
        if (value > LARGEST || value > 0 && value < 1 / LARGEST) {
            throw refusal(field, "absurd");
        }
        if (value > 100 && field.unit().equals(Unit.PERCENT)) {
            throw refusal(field, "overWhole");
        }
        return value;
    }

    double orZero(Field field) {
        return has(field) ? notNegative(field) : 0;
    }

    OptionalDouble optional(Field field) {
        return has(field) ? OptionalDouble.of(positive(field)) : OptionalDouble.empty();
    }

    Flowing fluid() {
        boolean gas = Designs.isGas(design);
        double exponent = gas ? positive(Field.ISENTROPIC_EXPONENT) : Double.POSITIVE_INFINITY;
        if (exponent < 1) {
            throw refusal(Field.ISENTROPIC_EXPONENT, "belowOne");
        }
        double pressure = gas || has(Field.PRESSURE) ? positive(Field.PRESSURE) : Double.POSITIVE_INFINITY;
        return new Flowing(positive(Field.DENSITY), positive(Field.VISCOSITY), pressure, exponent);
    }

    /** Empty if the design says nothing of one. */
    Optional<StandardState> standardState() {
        return Stream.of(
                                Field.STANDARD_TEMPERATURE,
                                Field.STANDARD_PRESSURE,
                                Field.STANDARD_DENSITY,
                                Field.COMPRESSIBILITY_RATIO)
                        .anyMatch(this::has)
                ? Optional.of(requireStandardState())
                : Optional.empty();
    }

    private StandardState requireStandardState() {
        if (!has(Field.STANDARD_TEMPERATURE)) {
            throw refusal(Field.STANDARD_TEMPERATURE, "noStandardState");
        }
        double temperature = positive(Field.STANDARD_TEMPERATURE);
        if (temperature < COLDEST_STANDARD || temperature > WARMEST_STANDARD) {
            throw refusal(Field.STANDARD_TEMPERATURE, "absurd");
        }
        double pressure = optional(Field.STANDARD_PRESSURE).orElse(StandardState.ATMOSPHERE);
        if (has(Field.STANDARD_DENSITY) == has(Field.COMPRESSIBILITY_RATIO)) {
            throw refusal(Field.STANDARD_DENSITY, "densityOrRatio");
        }
        double density = has(Field.STANDARD_DENSITY)
                ? positive(Field.STANDARD_DENSITY)
                : positive(Field.DENSITY)
                        * pressure
                        / positive(Field.PRESSURE)
                        * positive(Field.TEMPERATURE)
                        / temperature
                        * positive(Field.COMPRESSIBILITY_RATIO);
        return new StandardState(temperature, pressure, density);
    }

    /** The inside diameter at 20 °C: as measured, or else the nominal one. */
    double pipeAt20() {
        return optional(Field.MEASURED_PIPE).orElse(positive(Field.PIPE));
    }

    Fitting fitting(EAttribute which) {
        return Designs.get(design, which) instanceof Fitting given ? given : Fitting.NONE;
    }

    Tappings tappings() {
        return Designs.get(design, Literals.PLATE__TAPPINGS) instanceof Tappings given ? given : Tappings.CORNER;
    }

    Thermometer thermometer() {
        return Designs.get(design, Literals.INSTRUMENTS__THERMOMETER) instanceof Thermometer given
                ? given
                : Thermometer.NONE;
    }

    /** The working size over that at 20 °C. */
    double growth(Field expansion) {
        double coefficient = orZero(expansion);
        if (coefficient > LARGEST_EXPANSION) {
            throw refusal(expansion, "absurd");
        }
        return coefficient == 0 ? 1 : 1 + coefficient * (positive(Field.TEMPERATURE) - REFERENCE_TEMPERATURE);
    }

    FieldException refusal(Field field, String key) {
        return new FieldException(field, MESSAGES.text(key, field.text(design)));
    }

    private double read(Field field, ToDoubleFunction<Quantity> conversion) {
        if (!has(field)) {
            throw refusal(field, "missing");
        }
        try {
            return conversion.applyAsDouble(Quantity.parse(withoutPlusMinus(field), field.unit()));
        } catch (FieldException anotherFields) {
            throw anotherFields;
        } catch (BadInputException e) {
            throw new FieldException(field, e.text());
        }
    }

    private String withoutPlusMinus(Field field) {
        boolean tolerance = field == Field.PIPE_UNCERTAINTY || field == Field.BORE_UNCERTAINTY;
        return tolerance ? field.text(design).replaceFirst("^(±|\\+/-)\\s*", "") : field.text(design);
    }

    private double convert(Field field, Quantity quantity) {
        return switch (field) {
            case PRESSURE ->
                quantity.unit().mode() == Mode.GAUGE
                        ? quantity.in(Unit.PASCAL) + positive(Field.ATMOSPHERE)
                        : quantity.in(ABSOLUTE);
            case ATMOSPHERE, STANDARD_PRESSURE -> quantity.in(ABSOLUTE);
            case DIFFERENTIAL_PRESSURE, HIGH_SPAN, LOW_SPAN -> quantity.in(Unit.PASCAL.inMode(Mode.DIFFERENTIAL));
            case FLOW, FULL_FLOW, MINIMUM_FLOW -> massFlow(field, quantity);
            default -> plain(field, quantity);
        };
    }

    private double massFlow(Field field, Quantity flow) {
        Dimension dimension = flow.unit().dimension();
        if (dimension.equals(Dimension.STANDARD_FLOW) && Designs.isGas(design)) {
            return requireStandardState().massFlow(flow);
        }
        return dimension.equals(Dimension.VOLUME_FLOW)
                ? flow.in(Unit.coherent(dimension)) * positive(Field.DENSITY)
                : plain(field, flow);
    }

    private static double plain(Field field, Quantity quantity) {
        Unit own = field.unit();
        return own.equals(Unit.PERCENT)
                ? quantity.in(own)
                : own.convert(quantity.in(own), Unit.coherent(own.dimension()));
    }
}
