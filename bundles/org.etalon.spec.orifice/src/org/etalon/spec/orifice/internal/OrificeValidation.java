package org.etalon.spec.orifice.internal;

import static java.util.Map.entry;
import static org.etalon.spec.orifice.internal.OrificeCommand.MESSAGES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.etalon.base.Text;
import org.etalon.quantity.Rounding;
import org.etalon.spec.orifice.internal.design.Calculation;
import org.etalon.spec.orifice.internal.design.Designs;
import org.etalon.spec.orifice.internal.design.Field;
import org.etalon.spec.orifice.internal.design.Installation;
import org.etalon.spec.orifice.internal.design.Performance;
import org.etalon.spec.orifice.internal.design.ReynoldsCorrection;
import org.etalon.spec.orifice.internal.design.UncertaintyCurve;
import org.etalon.spec.orifice.internal.iso5167.Flowing;
import org.etalon.spec.orifice.internal.iso5167.Meter;
import org.etalon.spec.orifice.internal.iso5167.OperatingPoint;
import org.etalon.spec.orifice.internal.iso5167.Solver;
import org.etalon.spec.orifice.model.Fitting;
import org.etalon.spec.orifice.model.OrificeDesign;
import org.etalon.spec.orifice.model.OrificePackage.Literals;
import org.etalon.spec.orifice.model.Tappings;
import org.etalon.spec.orifice.model.Thermometer;
import org.etalon.spec.orifice.model.Unknown;
import org.etalon.validation.Basis;
import org.etalon.validation.Comparison;
import org.etalon.validation.ValidationCase;
import org.etalon.validation.ValidationSuite;

/** The worked example of the source, an oxygen meter in a DN200 pipe, for {@code etalon validate}. */
public final class OrificeValidation implements ValidationSuite {

    private static final double[] STOLZ_FACTORS = {
        1.00320, 1.00175, 1.00089, 1.00055, 1.00037, 1.00026, 1.00012, 1.00000, 0.99990
    };

    @Override
    public Text title() {
        return MESSAGES.text("validation");
    }

    @Override
    public List<ValidationCase> cases() {
        return List.of(
                of("orifice-sheet", OrificeValidation::sheet),
                of("orifice-reynolds", OrificeValidation::reynolds),
                of("orifice-installation", OrificeValidation::installation),
                of("orifice-uncertainty", OrificeValidation::uncertainty),
                solved(
                        "orifice-liquid",
                        new Meter(0.1, 0.06, Tappings.FLANGE),
                        new Flowing(998.2, 1.002e-3, 5e5, Double.POSITIVE_INFINITY),
                        20e3,
                        "11.673839",
                        "0.60959583",
                        "12547.41"),
                solved(
                        "orifice-small-pipe",
                        new Meter(0.0525, 0.03, Tappings.DD2),
                        new Flowing(7.13, 1.82e-5, 6e5, 1.4),
                        25e3,
                        "0.2686231",
                        "0.60867453",
                        "16467.05"));
    }

    /** The expected mass flow, C and pressure loss are those of the Python library fluids. */
    private static ValidationCase solved(String id, Meter meter, Flowing fluid, double difference, String... expected) {
        return new ValidationCase(id, MESSAGES.text(id), MESSAGES.text("fluids"), () -> {
            OperatingPoint point = Solver.flow(meter, fluid, difference);
            return List.of(
                    printed("q, kg/s", expected[0], point.massFlow(), Basis.INDEPENDENT),
                    printed("C", expected[1], point.dischargeCoefficient().orElseThrow(), Basis.INDEPENDENT),
                    printed("Δϖ, Pa", expected[2], point.pressureLoss(), Basis.INDEPENDENT));
        });
    }

    private static ValidationCase of(String id, Supplier<List<Comparison>> computation) {
        return new ValidationCase(id, MESSAGES.text(id), MESSAGES.text("source"), computation);
    }

    private static List<Comparison> sheet() {
        Calculation sized = new Calculation(oxygen());
        OperatingPoint normal = sized.normal();
        OperatingPoint top = sized.atSpan().orElseThrow();
        OrificeDesign asBuilt = oxygen();
        asBuilt.setSolveFor(Unknown.FLOW);
        asBuilt.getPlate().setBore("90.71205 mm");
        asBuilt.getDuty().setDifferentialPressure("29.401 kPa");
        return List.of(
                printed("d₂₀, mm", "90.71205", sized.boreAt20() * 1e3, Basis.PUBLISHED),
                printed("β", "0.4382224", normal.meter().beta(), Basis.PUBLISHED),
                printed("C", "0.601871588", normal.dischargeCoefficient().orElseThrow(), Basis.PUBLISHED),
                printed("ε", "0.99796927", normal.expansibility(), Basis.PUBLISHED),
                printed("Re", "1905346.288", normal.reynolds(), Basis.PUBLISHED),
                printed("Δp, kPa", "29.401", normal.differentialPressure() / 1e3, Basis.PUBLISHED),
                printed(
                        "q(29.401 kPa), kg/h",
                        "23302",
                        new Calculation(asBuilt).normal().massFlow() * 3600,
                        Basis.PUBLISHED),
                printed("(1 − β^1.9)·Δp, kPa", "47.487", top.approximatePressureLoss() / 1e3, Basis.PUBLISHED),
                printed(
                        "Δϖ/Δp · 60 kPa, kPa",
                        "47.43",
                        normal.pressureLoss() / normal.differentialPressure() * 60,
                        Basis.INDEPENDENT));
    }

    private static List<Comparison> reynolds() {
        List<ReynoldsCorrection> table = new Calculation(oxygen()).reynoldsCorrections();
        List<Comparison> figures = new ArrayList<>();
        for (int i = 0; i < STOLZ_FACTORS.length; i++) {
            figures.add(Comparison.of(
                    Text.of("kα" + (i + 1) + ", Stolz"),
                    STOLZ_FACTORS[i],
                    table.get(i).stolzFactor(),
                    0.5e-5,
                    Basis.PUBLISHED));
        }
        figures.add(printed(
                "kα1, Reader-Harris/Gallagher", "1.00446", table.getFirst().factor(), Basis.INDEPENDENT));
        figures.add(printed(
                "kα9, Reader-Harris/Gallagher", "0.99976", table.getLast().factor(), Basis.INDEPENDENT));
        return figures;
    }

    private static List<Comparison> installation() {
        OrificeDesign design = oxygen();
        design.getFluid().setStandardTemperature("20 °C");
        design.getFluid().setStandardDensity("1.33152 kg/m³");
        design.getDuty().setFullFlow("25000 Nm³/h");
        Designs.set(design, Literals.PIPING__FITTING, Fitting.BEND);
        Calculation meter = new Calculation(design);
        Performance performance = meter.requirePerformance();
        double fullFlow = performance.scale().fullFlow() * 3600;
        double changeOver = meter.standardState()
                .orElseThrow()
                .volumeFlow(fullFlow * performance.changeOver().orElseThrow());
        Installation installation = meter.installation();
        return List.of(
                printed("q(25000 Nm³/h), kg/h", "33288", fullFlow, Basis.PUBLISHED),
                printed("q(1.8 kPa), Nm³/h", "4330", changeOver, Basis.PUBLISHED),
                printed(
                        "L₁, m",
                        "3.79",
                        installation.sides().getFirst().needed().full() * installation.pipe(),
                        Basis.PUBLISHED),
                printed(
                        "L₂, m",
                        "1.242",
                        installation.sides().getLast().needed().full() * installation.pipe(),
                        Basis.INDEPENDENT));
    }

    private static List<Comparison> uncertainty() {
        Performance meter = new Calculation(oxygen()).requirePerformance();
        UncertaintyCurve dual = meter.fitted();
        return List.of(
                printed("q(1.8 kPa), %FS", "17.32", 100 * meter.changeOver().orElseThrow(), Basis.PUBLISHED),
                printed("U(100 %FS), %", "0.505", dual.at(1), Basis.INDEPENDENT),
                printed("U(70 %FS), %", "0.506", dual.at(0.7), Basis.INDEPENDENT),
                printed("U(17.32 %FS, 60 kPa), %", "0.880", meter.single().at(0.1732), Basis.INDEPENDENT),
                printed("U(10 %FS, 60 kPa), %", "2.22", meter.single().at(0.1), Basis.INDEPENDENT),
                printed("U(3 %FS), %", "0.880", dual.at(0.03), Basis.INDEPENDENT),
                printed("U(1 %FS), %", "3.29", dual.at(0.01), Basis.INDEPENDENT));
    }

    /** Compares to every digit that is given. */
    private static Comparison printed(String quantity, String expected, double actual, Basis basis) {
        int decimals = new BigDecimal(expected).scale();
        return Comparison.of(
                Text.of(quantity), expected, Rounding.halfEven(actual, decimals).toPlainString(), basis);
    }

    private static OrificeDesign oxygen() {
        OrificeDesign design = Designs.create();
        design.setSolveFor(Unknown.BORE);
        Designs.set(design, Literals.INSTRUMENTS__THERMOMETER, Thermometer.B);
        Map.ofEntries(
                        entry(Field.PRESSURE, "3589.04 kPa"),
                        entry(Field.TEMPERATURE, "37 °C"),
                        entry(Field.DENSITY, "45.49 kg/m³"),
                        entry(Field.VISCOSITY, "2.089e-5 Pa·s"),
                        entry(Field.ISENTROPIC_EXPONENT, "1.461"),
                        entry(Field.PIPE, "207 mm"),
                        entry(Field.PIPE_EXPANSION, "16e-6"),
                        entry(Field.BORE_EXPANSION, "16e-6"),
                        entry(Field.FLOW, "23302 kg/h"),
                        entry(Field.FULL_FLOW, "33288 kg/h"),
                        entry(Field.HIGH_SPAN, "60 kPa"),
                        entry(Field.HIGH_CLASS, "0.065"),
                        entry(Field.LOW_SPAN, "1.8 kPa"),
                        entry(Field.NEAR_ZERO, "1 %"),
                        entry(Field.PRESSURE_SPAN, "4 MPa"),
                        entry(Field.PRESSURE_CLASS, "0.065"))
                .forEach((field, text) -> Designs.set(design, field.attribute(), text));
        return design;
    }
}
