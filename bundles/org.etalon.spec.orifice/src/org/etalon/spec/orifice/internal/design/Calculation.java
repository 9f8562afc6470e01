package org.etalon.spec.orifice.internal.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.quantity.Dimension;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Rounding;
import org.etalon.quantity.Unit;
import org.etalon.spec.orifice.internal.iso5167.Flowing;
import org.etalon.spec.orifice.internal.iso5167.Meter;
import org.etalon.spec.orifice.internal.iso5167.OperatingPoint;
import org.etalon.spec.orifice.internal.iso5167.Solver;
import org.etalon.spec.orifice.model.OrificeDesign;
import org.etalon.spec.orifice.model.Unknown;

/** The results of a design. They do not follow later changes to it. */
public final class Calculation {

    private final OperatingPoint normal;
    private final double boreAt20;
    private final Optional<OperatingPoint> atSpan;
    private final Optional<Performance> performance;
    private final Optional<StandardState> standardState;
    private final Installation installation;
    private final List<Finding> findings;

    /** @throws BadInputException if the design is incomplete or impossible: a {@link FieldException} if one field is */
    public Calculation(OrificeDesign design) {
        Inputs inputs = new Inputs(design);
        normal = solve(design.getSolveFor(), inputs);
        boreAt20 = normal.meter().bore() / inputs.growth(Field.BORE_EXPANSION);
        standardState = inputs.standardState();
        atSpan = inputs.has(Field.HIGH_SPAN) ? Optional.of(atSpan(inputs, normal)) : Optional.empty();
        installation = new Installation(
                inputs, atSpan.filter(top -> top.massFlow() > normal.massFlow()).orElse(normal));
        performance = atSpan.map(top ->
                new Performance(inputs, normal, inputs.optional(Field.FULL_FLOW).orElse(top.massFlow()), installation));
        findings = Stream.concat(
                        new Review(inputs, normal).findings(atSpan, performance).stream(),
                        installation.findings().stream())
                .toList();
    }

    /** A refusal for each field that the flow equation needs and the design lacks, so that a form can mark them all. */
    public static List<FieldException> missing(OrificeDesign design) {
        Inputs inputs = new Inputs(design);
        return Stream.of(
                        Field.FLOW,
                        Field.DIFFERENTIAL_PRESSURE,
                        Field.PRESSURE,
                        Field.DENSITY,
                        Field.VISCOSITY,
                        Field.ISENTROPIC_EXPONENT,
                        Field.PIPE,
                        Field.BORE)
                .filter(field -> Designs.applies(design, field.attribute()) && !inputs.has(field))
                .filter(field -> switch (field) {
                    case PRESSURE -> Designs.isGas(design);
                    case DIFFERENTIAL_PRESSURE -> design.getSolveFor() != Unknown.BORE || !hasScale(inputs);
                    default -> true;
                })
                .map(field -> inputs.refusal(field, "missing"))
                .toList();
    }

    public OperatingPoint normal() {
        return normal;
    }

    /** The bore to be machined, in m. */
    public double boreAt20() {
        return boreAt20;
    }

    /** The operating point at the high range's span, if the design names a transmitter. */
    public Optional<OperatingPoint> atSpan() {
        return atSpan;
    }

    /** Present if the design states one. */
    public Optional<StandardState> standardState() {
        return standardState;
    }

    public Installation installation() {
        return installation;
    }

    /** Present if the design names a transmitter. */
    public Optional<Performance> performance() {
        return performance;
    }

    /** The normal flow as a share of the full flow, or 1 where it is zero or off the scale. */
    public double normalShare() {
        double share = performance.stream()
                .mapToDouble(known -> normal.massFlow() / known.scale().fullFlow())
                .findFirst()
                .orElse(1);
        return share >= UncertaintyCurve.LEAST_SHARE && share < 1 ? share : 1;
    }

    /**
     * The share of the full flow that a user's words name: a percentage, a mass flow or a standard volume flow.
     *
     * @throws BadInputException if they name none on the scale
     */
    public double share(String flow) {
        Quantity quantity = Quantity.parse(flow, Unit.PERCENT);
        double fullFlow = requirePerformance().scale().fullFlow();
        double share =
                quantity.unit().isConvertibleTo(Unit.ONE) ? quantity.in(Unit.ONE) : massFlow(quantity) / fullFlow;
        if (share < UncertaintyCurve.LEAST_SHARE || Rounding.exceeds(share, 1)) {
            throw Designs.MESSAGES.badInput("offScale", flow, Numbers.text(fullFlow * 3600, 6));
        }
        return share;
    }

    /** @throws BadInputException if the design names no transmitter */
    public Performance requirePerformance() {
        return performance.orElseThrow(() -> new FieldException(Field.HIGH_SPAN, Designs.MESSAGES.text("missing")));
    }

    public List<ReynoldsCorrection> reynoldsCorrections() {
        return ReynoldsCorrection.about(normal);
    }

    /** The limits of use that are passed, and whatever else the designer should know. */
    public List<Finding> findings() {
        return findings;
    }

    private double massFlow(Quantity flow) {
        return standardState
                .filter(state -> flow.unit().dimension().equals(Dimension.STANDARD_FLOW))
                .map(state -> state.massFlow(flow))
                .orElseGet(() -> flow.in(Unit.parse("kg/s")));
    }

    private static OperatingPoint solve(Unknown unknown, Inputs inputs) {
        Flowing fluid = inputs.fluid();
        return switch (unknown) {
            case FLOW -> Solver.flow(meter(inputs), fluid, inputs.notNegative(Field.DIFFERENTIAL_PRESSURE));
            case DIFFERENTIAL_PRESSURE ->
                Solver.differentialPressure(meter(inputs), fluid, inputs.notNegative(Field.FLOW));
            case BORE ->
                Solver.bore(
                        pipe(inputs), inputs.tappings(), fluid, inputs.positive(Field.FLOW), designPressure(inputs));
        };
    }

    private static OperatingPoint atSpan(Inputs inputs, OperatingPoint normal) {
        double span = inputs.positive(Field.HIGH_SPAN);
        try {
            return Solver.flow(normal.meter(), normal.fluid(), span);
        } catch (BadInputException e) {
            throw new FieldException(Field.HIGH_SPAN, e.text());
        }
    }

    /** The Δp at which the bore is sized: as given, or else where the normal flow lies on the square-law scale. */
    private static double designPressure(Inputs inputs) {
        if (inputs.has(Field.DIFFERENTIAL_PRESSURE) || !hasScale(inputs)) {
            return inputs.positive(Field.DIFFERENTIAL_PRESSURE);
        }
        return inputs.positive(Field.HIGH_SPAN)
                * Math.pow(inputs.positive(Field.FLOW) / inputs.positive(Field.FULL_FLOW), 2);
    }

    private static boolean hasScale(Inputs inputs) {
        return inputs.has(Field.FULL_FLOW) && inputs.has(Field.HIGH_SPAN);
    }

    private static Meter meter(Inputs inputs) {
        return new Meter(
                pipe(inputs), inputs.positive(Field.BORE) * inputs.growth(Field.BORE_EXPANSION), inputs.tappings());
    }

    private static double pipe(Inputs inputs) {
        return inputs.pipeAt20() * inputs.growth(Field.PIPE_EXPANSION);
    }
}
