package org.etalon.spec.orifice.internal.design;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.etalon.base.Text;
import org.etalon.quantity.Unit;
import org.etalon.spec.orifice.model.OrificeDesign;
import org.etalon.spec.orifice.model.OrificePackage.Literals;

/** A quantity of a design, with the unit that a bare number in it has. It is the place of a finding about it. */
public enum Field {
    PRESSURE(Literals.FLUID__PRESSURE, "kPa"),
    ATMOSPHERE(Literals.FLUID__ATMOSPHERE, "kPa"),
    TEMPERATURE(Literals.FLUID__TEMPERATURE, "°C"),
    DENSITY(Literals.FLUID__DENSITY, "kg/m³"),
    VISCOSITY(Literals.FLUID__VISCOSITY, "Pa·s"),
    ISENTROPIC_EXPONENT(Literals.FLUID__ISENTROPIC_EXPONENT, ""),
    DENSITY_UNCERTAINTY(Literals.FLUID__DENSITY_UNCERTAINTY, "%"),
    PIPE(Literals.PLATE__PIPE, "mm"),
    BORE(Literals.PLATE__BORE, "mm"),
    PIPE_EXPANSION(Literals.PLATE__PIPE_EXPANSION, "1/K"),
    BORE_EXPANSION(Literals.PLATE__BORE_EXPANSION, "1/K"),
    PIPE_UNCERTAINTY(Literals.PLATE__PIPE_UNCERTAINTY, "%"),
    BORE_UNCERTAINTY(Literals.PLATE__BORE_UNCERTAINTY, "%"),
    FLOW(Literals.DUTY__FLOW, "kg/h"),
    DIFFERENTIAL_PRESSURE(Literals.DUTY__DIFFERENTIAL_PRESSURE, "kPa"),
    FULL_FLOW(Literals.DUTY__FULL_FLOW, "kg/h"),
    MINIMUM_FLOW(Literals.DUTY__MINIMUM_FLOW, "kg/h"),
    PROMISED_UNCERTAINTY(Literals.DUTY__PROMISED_UNCERTAINTY, "%"),
    HIGH_SPAN(Literals.INSTRUMENTS__HIGH_SPAN, "kPa"),
    HIGH_CLASS(Literals.INSTRUMENTS__HIGH_CLASS, "%"),
    LOW_SPAN(Literals.INSTRUMENTS__LOW_SPAN, "kPa"),
    LOW_CLASS(Literals.INSTRUMENTS__LOW_CLASS, "%"),
    NEAR_ZERO(Literals.INSTRUMENTS__NEAR_ZERO, "%"),
    PRESSURE_SPAN(Literals.INSTRUMENTS__PRESSURE_SPAN, "kPa"),
    PRESSURE_CLASS(Literals.INSTRUMENTS__PRESSURE_CLASS, "%"),
    COMPUTER_CLASS(Literals.INSTRUMENTS__COMPUTER_CLASS, "%"),
    HUMIDITY(Literals.FLUID__HUMIDITY, "%"),
    STANDARD_TEMPERATURE(Literals.FLUID__STANDARD_TEMPERATURE, "°C"),
    STANDARD_PRESSURE(Literals.FLUID__STANDARD_PRESSURE, "kPa"),
    STANDARD_DENSITY(Literals.FLUID__STANDARD_DENSITY, "kg/m³"),
    COMPRESSIBILITY_RATIO(Literals.FLUID__COMPRESSIBILITY_RATIO, ""),
    MEASURED_PIPE(Literals.PLATE__MEASURED_PIPE, "mm"),
    UPSTREAM_LENGTH(Literals.PIPING__UPSTREAM_LENGTH, "m"),
    DOWNSTREAM_LENGTH(Literals.PIPING__DOWNSTREAM_LENGTH, "m"),
    ROUGHNESS(Literals.PIPING__ROUGHNESS, "µm"),
    OUTSIDE_DIAMETER(Literals.PIPING__OUTSIDE_DIAMETER, "mm"),
    SPACING(Literals.PIPING__SPACING, "m"),
    FITTING_LENGTH(Literals.PIPING__FITTING_LENGTH, "m");

    private final EAttribute attribute;
    private final String unit;

    Field(EAttribute attribute, String unit) {
        this.attribute = attribute;
        this.unit = unit;
    }

    /** The field that an attribute is, if it is a quantity. */
    public static Optional<Field> of(EAttribute attribute) {
        return Stream.of(values()).filter(field -> field.attribute == attribute).findFirst();
    }

    public EAttribute attribute() {
        return attribute;
    }

    public Unit unit() {
        return Unit.parse(unit);
    }

    public Text label() {
        return Designs.label(attribute);
    }

    /** As it was typed; empty if it was not. */
    public String text(OrificeDesign design) {
        return Objects.toString(Designs.get(design, attribute), "").strip();
    }
}
