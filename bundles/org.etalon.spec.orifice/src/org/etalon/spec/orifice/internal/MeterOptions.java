package org.etalon.spec.orifice.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.quantity.Numbers;
import org.etalon.spec.orifice.internal.design.Calculation;
import org.etalon.spec.orifice.internal.design.Designs;
import org.etalon.spec.orifice.internal.design.Field;
import org.etalon.spec.orifice.internal.design.FieldException;
import org.etalon.spec.orifice.model.Fitting;
import org.etalon.spec.orifice.model.OrificeDesign;
import org.etalon.spec.orifice.model.OrificePackage.Literals;
import org.etalon.spec.orifice.model.State;
import org.etalon.spec.orifice.model.Tappings;
import org.etalon.spec.orifice.model.Unknown;
import picocli.CommandLine.Option;

/** The options that describe a meter without a file. Sizes are those at working conditions. */
final class MeterOptions {

    @Option(names = "--pipe", paramLabel = "LENGTH", description = "The pipe's inside diameter, such as 207mm.")
    private String pipe = "";

    @Option(names = "--bore", paramLabel = "LENGTH", description = "The orifice's diameter.")
    private String bore = "";

    @Option(names = "--tappings", paramLabel = "KIND", description = "corner, flange or d-d2.")
    private String tappings = "";

    @Option(names = "--dp", paramLabel = "PRESSURE", description = "The differential pressure, such as 29.4kPa.")
    private String difference = "";

    @Option(names = "--flow", paramLabel = "FLOW", description = "The flow, such as 23302kg/h or 512m3/h.")
    private String flow = "";

    @Option(names = "--pressure", paramLabel = "PRESSURE", description = "The absolute pressure upstream.")
    private String pressure = "";

    @Option(names = "--density", paramLabel = "DENSITY", description = "The density upstream.")
    private String density = "";

    @Option(names = "--viscosity", paramLabel = "VISCOSITY", description = "The dynamic viscosity.")
    private String viscosity = "";

    @Option(
            names = "--kappa",
            paramLabel = "NUMBER",
            description = "A gas's isentropic exponent. Leave it out for a liquid.")
    private String kappa = "";

    @Option(
            names = "--standard-temperature",
            paramLabel = "TEMPERATURE",
            description = "That of a standard volume, such as 20°C.")
    private String standardTemperature = "";

    @Option(
            names = "--standard-pressure",
            paramLabel = "PRESSURE",
            description = "That of a standard volume (default: 101.325kPa).")
    private String standardPressure = "";

    @Option(names = "--standard-density", paramLabel = "DENSITY", description = "The gas's density in that state.")
    private String standardDensity = "";

    @Option(
            names = "--fitting",
            paramLabel = "KIND",
            description = "The nearest fitting upstream, such as bend, tee or valve.")
    private String fitting = "";

    @Option(
            names = "--upstream",
            paramLabel = "LENGTH",
            description = "The straight length upstream, such as 3.8m or 18D.")
    private String upstream = "";

    @Option(names = "--downstream", paramLabel = "LENGTH", description = "The straight length downstream.")
    private String downstream = "";

    @Option(names = "--roughness", paramLabel = "LENGTH", description = "The pipe's Ra, such as 0.01mm.")
    private String roughness = "";

    boolean anyGiven() {
        return !tappings.isEmpty()
                || !fitting.isEmpty()
                || given().stream().anyMatch(option -> !option.text().isEmpty());
    }

    Calculation calculate() {
        OrificeDesign design = Designs.create();
        design.setSolveFor(unknown());
        Tappings kind = Tappings.get(tappings.toLowerCase(Locale.ROOT));
        if (kind == null) {
            throw OrificeCommand.MESSAGES.badInput("tappings");
        }
        Designs.set(design, Literals.PLATE__TAPPINGS, kind);
        Designs.set(design, Literals.PIPING__FITTING, fitting());
        Designs.set(design, Literals.FLUID__STATE, kappa.isEmpty() ? State.LIQUID : State.GAS);
        given().forEach(option -> Designs.set(design, option.field().attribute(), option.withUnit()));
        given().stream()
                .filter(option -> !option.text().isEmpty()
                        && !Designs.applies(design, option.field().attribute()))
                .findFirst()
                .ifPresent(option -> {
                    throw OrificeCommand.MESSAGES.badInput("ofGases", option.name());
                });
        try {
            return new Calculation(design);
        } catch (FieldException e) {
            Given blamed = given().stream()
                    .filter(option -> option.field() == e.field())
                    .findFirst()
                    .orElseThrow(() -> OrificeCommand.MESSAGES.badInput("gauge"));
            throw new BadInputException(e.reason(), e).at(blamed.name());
        }
    }

    private Fitting fitting() {
        Fitting named = fitting.isEmpty() ? Fitting.NONE : Fitting.get(fitting.toLowerCase(Locale.ROOT));
        if (named == null) {
            throw OrificeCommand.MESSAGES.badInput(
                    "fitting",
                    String.join(
                            ", ",
                            Fitting.VALUES.stream().map(Fitting::getLiteral).toList()));
        }
        return named;
    }

    private Unknown unknown() {
        if (Stream.of(bore, difference, flow).filter(String::isEmpty).count() != 1) {
            throw OrificeCommand.MESSAGES.badInput("twoOfThree");
        }
        return flow.isEmpty() ? Unknown.FLOW : bore.isEmpty() ? Unknown.BORE : Unknown.DIFFERENTIAL_PRESSURE;
    }

    private List<Given> given() {
        return List.of(
                new Given("--pipe", pipe, Field.PIPE, "m"),
                new Given("--bore", bore, Field.BORE, "m"),
                new Given("--dp", difference, Field.DIFFERENTIAL_PRESSURE, "Pa"),
                new Given("--flow", flow, Field.FLOW, "kg/s"),
                new Given("--pressure", pressure, Field.PRESSURE, "Pa"),
                new Given("--density", density, Field.DENSITY, "kg/m³"),
                new Given("--viscosity", viscosity, Field.VISCOSITY, "Pa·s"),
                new Given("--kappa", kappa, Field.ISENTROPIC_EXPONENT, ""),
                new Given("--standard-temperature", standardTemperature, Field.STANDARD_TEMPERATURE, "K"),
                new Given("--standard-pressure", standardPressure, Field.STANDARD_PRESSURE, "Pa"),
                new Given("--standard-density", standardDensity, Field.STANDARD_DENSITY, "kg/m³"),
                new Given("--upstream", upstream, Field.UPSTREAM_LENGTH, "m"),
                new Given("--downstream", downstream, Field.DOWNSTREAM_LENGTH, "m"),
                new Given("--roughness", roughness, Field.ROUGHNESS, "m"));
    }

    private record Given(String name, String text, Field field, String siUnit) {

        /** On the command line a bare number is in SI units, as the JSON is. */
        String withUnit() {
            return Numbers.tryParse(text).isPresent() ? text + " " + siUnit : text;
        }
    }
}
