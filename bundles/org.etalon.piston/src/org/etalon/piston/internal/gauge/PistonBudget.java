package org.etalon.piston.internal.gauge;

import static org.etalon.piston.internal.gauge.Entry.MESSAGES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.etalon.base.Text;
import org.etalon.calibration.Plan;
import org.etalon.model.Labels;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.BudgetFactory;
import org.etalon.model.budget.Input;
import org.etalon.model.budget.Output;
import org.etalon.model.budget.RoundingRule;
import org.etalon.model.budget.TypeB;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Rounding;
import org.etalon.quantity.Unit;

/**
 * Draws up the pressure of one load as a budget, so that the pressure and its uncertainty come from one equation. That is
 * the one of EURAMET cg-3, as a program that cites it has it, with the distortion solved exactly.
 */
final class PistonBudget {

    private static final BudgetFactory FACTORY = BudgetFactory.eINSTANCE;

    /** The expanded uncertainty of gravity by formula, as a share: the larger of the two figures that sources give. */
    private static final double OF_GRAVITY_FORMULA = 1e-4;

    private static final String UNDISTORTED = "F / (A_0 * (1 + α * (t - t_0)))";

    private final Entries gauge;
    private final Entries load;
    private final boolean absolute;
    private final Budget budget = FACTORY.createBudget();

    PistonBudget(Entries gauge, Entries load, boolean absolute) {
        this.gauge = gauge;
        this.load = load;
        this.absolute = absolute;
    }

    Budget of(Weight piston, List<MassSet> loaded) {
        budget.setName(PistonGauge.MODEL);
        budget.setLabel(Labels.of(MESSAGES.text("budget", load.text(Entry.MASSES))));
        budget.setCoverageFactor(BigDecimal.TWO);
        budget.setRounding(RoundingRule.UP);
        boolean gas = gauge.is(Entry.MEDIUM, "gas");
        boolean negative = load.is(Entry.SIGN, "negative");
        if (negative && gauge.is(Entry.BELOW_ATMOSPHERE, "no")) {
            throw Entries.refusal(Entry.SIGN, MESSAGES.text("notBelow", "p < 0"));
        }
        // With suction in the bell jar the medium is round the weights, and the room's air is under the piston.
        boolean inJar = negative && gauge.is(Entry.BELOW_ATMOSPHERE, "bell-jar");
        String sign = negative ? "-" : "";
        output(
                "p",
                "pressure",
                "Pa",
                sign + "p_p * (1 + δ_r)" + (absolute ? " + p_res" : "") + " + (ρ_f - ρ_a) * g * h");
        output("p_p", "atPiston", "Pa", "2 * p_0 / (1 + sqrt(1 + 4 * λ * p_0))");
        output("p_0", "undistorted", "Pa", UNDISTORTED);
        // A gas is as dense as its pressure makes it. That of the masses alone is near enough for its buoyancy.
        String surroundings = absolute ? "p_res" : "p_a";
        String masses = masses(piston, loaded, inJar ? "ρ_f" : "ρ_a");
        output(
                "F",
                "force",
                "N",
                "(" + masses + (inJar ? " +" : " -") + " v * (ρ_f - ρ_a)) * g * (1 - δ_θ)"
                        + (gas ? "" : " + 2 * σ * sqrt(pi * A_0)"));
        if (gas) {
            output(
                    "ρ_f",
                    "medium",
                    "kg/m³",
                    "ρ_n * (" + sign + "(" + masses + ") * g / A_0 + " + surroundings
                            + ") / 101325[Pa] * 293.15[K] / (t - 0[K])");
            input("ρ_n", Entry.MEDIUM_DENSITY.label(), gauge.figure(Entry.MEDIUM_DENSITY, 0.05, 10), "kg/m³");
        } else {
            input("ρ_f", Entry.MEDIUM_DENSITY.label(), gauge.figure(Entry.MEDIUM_DENSITY, 500, 2500), "kg/m³");
            figure("σ", gauge, Entry.SURFACE_TENSION, 0, 0.1);
        }
        cylinder();
        gravity();
        surroundings();
        return budget;
    }

    /** One input for each set, since its weights are fully correlated. Returns their sum, less the buoyancy of a density. */
    private String masses(Weight piston, List<MassSet> loaded, String density) {
        List<String> terms = new ArrayList<>(
                List.of(mass("p", MESSAGES.text("term.piston"), new MassSet("", List.of(piston), 0, 0))));
        for (MassSet set : loaded) {
            terms.add(mass(String.valueOf(terms.size()), MESSAGES.text("term.set", set.name()), set));
        }
        double trim = load.figure(Entry.TRIM, 0, 10_000);
        if (trim > 0) {
            rectangular(
                    input("m_t", Entry.TRIM.label(), trim, "g"),
                    "certificate",
                    gauge.figure(Entry.TRIM_TOLERANCE, 0, 10_000) / 1000);
            terms.add("m_t * (1 - %1$s / 8000[kg/m³])");
        }
        // The contact changed somewhere within the last step. No correction is made, so all of it is the half-width.
        double step = load.figure(Entry.LAST_STEP, 0, 10_000);
        if (step > 0) {
            rectangular(input("δm", MESSAGES.text("term.step"), 0, "g"), "step", step);
            terms.add("δm");
        }
        return String.join(" + ", terms).formatted(density);
    }

    private String mass(String suffix, Text label, MassSet set) {
        Weight whole = set.whole();
        Input mass = input("m_" + suffix, label, whole.mass(), "kg");
        expanded(mass, "certificate", whole.uncertainty());
        rectangular(mass, "drift", set.drift() * whole.mass());
        expanded(
                input("ρ_" + suffix, MESSAGES.text("term.density", label), whole.density(), "kg/m³"),
                "certificate",
                set.densityUncertainty());
        return "m_" + suffix + " * (1 - %1$s / ρ_" + suffix + ")";
    }

    private void cylinder() {
        certified(figure("A_0", gauge, Entry.AREA, 1e-3, 1e5), Entry.AREA_UNCERTAINTY);
        certified(figure("λ", gauge, Entry.DISTORTION, -1e-4, 1e-4), Entry.DISTORTION_UNCERTAINTY);
        certified(figure("α", gauge, Entry.EXPANSION, 0, 1e-4), Entry.EXPANSION_UNCERTAINTY);
        figure("t_0", gauge, Entry.REFERENCE_TEMPERATURE, 0, 40);
        rectangular(
                figure("t", load, Entry.PISTON_TEMPERATURE, 0, 50),
                "thermometer",
                gauge.figure(Entry.TEMPERATURE_TOLERANCE, 0, 10));
        figure("v", gauge, Entry.SUBMERGED_VOLUME, -100, 100);
        // A tilt only ever lessens the force, so the half-width is all that the largest one takes.
        double tilt = Math.toRadians(gauge.figure(Entry.TILT_TOLERANCE, 0, 2));
        rectangular(input("δ_θ", MESSAGES.text("term.tilt"), 0, ""), "level", 1 - Math.cos(tilt));
        expanded(
                input("δ_r", Entry.REPEATABILITY.label(), 0, ""),
                "repeatability",
                2e-6 * gauge.figure(Entry.REPEATABILITY, 0, 1e4));
        rectangular(
                figure("h", load, Entry.HEIGHT, -50, 50),
                "height",
                gauge.figure(Entry.HEIGHT_TOLERANCE, 0, 1000) / 1000);
    }

    private void gravity() {
        if (gauge.has(Entry.GRAVITY) == gauge.has(Entry.LATITUDE)) {
            throw Entries.refusal(Entry.GRAVITY, MESSAGES.text("gravityOrLatitude"));
        }
        if (gauge.has(Entry.GRAVITY)) {
            certified(figure("g", gauge, Entry.GRAVITY, 9.75, 9.84), Entry.GRAVITY_UNCERTAINTY);
            return;
        }
        output("g", "gravity", "m/s²", "gravity(φ, H) * (1 + δ_g)");
        figure("φ", gauge, Entry.LATITUDE, -90, 90);
        figure("H", gauge, Entry.ALTITUDE, -500, 6000);
        expanded(input("δ_g", MESSAGES.text("term.gravity"), 0, ""), "formula", OF_GRAVITY_FORMULA);
    }

    private void surroundings() {
        if (absolute) {
            input("ρ_a", MESSAGES.text("term.air"), 0, "kg/m³");
            expanded(
                    figure("p_res", load, Entry.RESIDUAL, 0, 1000),
                    "certificate",
                    gauge.figure(Entry.RESIDUAL_UNCERTAINTY, 0, 1000));
            return;
        }
        output("ρ_a", "air", "kg/m³", "air_density(t_a, p_a, φ_a) + δρ_a");
        figure("t_a", load, Entry.AIR_TEMPERATURE, 0, 50);
        figure("p_a", load, Entry.AIR_PRESSURE, 500, 1200);
        figure("φ_a", load, Entry.HUMIDITY, 0, 100);
        rectangular(
                input("δρ_a", MESSAGES.text("term.air"), 0, "kg/m³"),
                "room",
                gauge.figure(Entry.AIR_DENSITY_TOLERANCE, 0, 0.5));
    }

    private void output(String name, String key, String unit, String formula) {
        Output output = FACTORY.createOutput();
        output.setName(name);
        output.setLabel(Labels.of(MESSAGES.text("term." + key)));
        output.setUnit(unit);
        output.setFormula(formula);
        budget.getOutputs().add(output);
    }

    private Input figure(String name, Entries entries, Entry entry, double least, double greatest) {
        return input(
                name,
                entry.label(),
                entries.figure(entry, least, greatest),
                entry.unit().symbol());
    }

    private Input input(String name, Text label, double value, String unit) {
        Input input = FACTORY.createInput();
        input.setName(name);
        input.setLabel(Labels.of(label));
        input.setValue(Plan.canonical(Rounding.significant(value, 12)));
        input.setUnit(unit);
        budget.getInputs().add(input);
        return input;
    }

    private void certified(Input input, Entry uncertainty) {
        expanded(
                input,
                "certificate",
                gauge.uncertainty(uncertainty, input.getValue().doubleValue(), Unit.parse(input.getUnit())));
    }

    private static void expanded(Input input, String source, double size) {
        add(input, FACTORY.createCertifiedUncertainty(), source, size);
    }

    private static void rectangular(Input input, String source, double halfWidth) {
        add(input, FACTORY.createPermissibleError(), source, halfWidth);
    }

    private static void add(Input input, TypeB component, String source, double size) {
        if (size > 0) {
            component.setLabel(Labels.of(MESSAGES.text("source." + source)));
            component.setSize(Numbers.text(size, 9));
            input.getComponents().add(component);
        }
    }
}
