package org.etalon.spec.orifice.internal.design;

import static org.etalon.spec.orifice.internal.design.Designs.MESSAGES;

import java.math.BigDecimal;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.model.Labels;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.BudgetFactory;
import org.etalon.model.budget.Distribution;
import org.etalon.model.budget.Input;
import org.etalon.model.budget.Output;
import org.etalon.model.budget.RoundingRule;
import org.etalon.model.budget.TypeB;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Rounding;
import org.etalon.spec.orifice.internal.iso5167.Flowing;
import org.etalon.spec.orifice.internal.iso5167.Meter;
import org.etalon.spec.orifice.internal.iso5167.OperatingPoint;
import org.etalon.spec.orifice.model.Thermometer;

/**
 * Draws up the budget of the mass flow (ISO 5167-1, 8.2.2; GB/T 21446). Every quantity in it is a relative deviation, in
 * percent, and an instrument's expanded uncertainty is two thirds of its permissible error.
 */
final class FlowBudget {

    private static final BudgetFactory FACTORY = BudgetFactory.eINSTANCE;
    private static final double OF_PERMISSIBLE_ERROR = 2.0 / 3;
    private static final String PLATE = "δC - 2 * β^4 / (1 - β^4) * δD + 2 / (1 - β^4) * δd";
    private static final String GAS = PLATE + " + δε + (δΔp + δp - δT - δZ) / 2";
    private static final String LIQUID = PLATE + " + (δΔp + δρ) / 2";

    private final Meter meter;
    private final Flowing fluid;
    private final double shortLengths;
    private final double computerClass;
    private final Budget template = FACTORY.createBudget();

    FlowBudget(Inputs inputs, OperatingPoint normal, Installation installation) {
        meter = normal.meter();
        fluid = normal.fluid();
        shortLengths = installation.addedUncertainty();
        computerClass = inputs.orZero(Field.COMPUTER_CLASS);
        template.setName("orifice");
        template.setLabel(Labels.of(MESSAGES.text("budget")));
        template.setCoverageFactor(BigDecimal.TWO);
        template.setRounding(RoundingRule.UP);
        Output flow = FACTORY.createOutput();
        flow.setName("δq");
        flow.setUnit("%");
        flow.setFormula(fluid.isGas() ? GAS : LIQUID);
        flow.setLabel(Labels.of(MESSAGES.text("term.flow")));
        template.getOutputs().add(flow);
        input("β", "beta").setValue(Rounding.significant(meter.beta(), 10));
        term("δC", "coefficient", 0);
        term("δD", "pipe", inputs.diameterUncertainty(Field.PIPE_UNCERTAINTY, meter.pipe()));
        term("δd", "bore", inputs.diameterUncertainty(Field.BORE_UNCERTAINTY, meter.bore()));
        term("δΔp", "differential", 0);
        if (fluid.isGas()) {
            term("δε", "expansibility", 0);
            term("δp", "pressure", pressure(inputs));
            term("δT", "temperature", temperature(inputs));
            term("δZ", "compressibility", inputs.orZero(Field.DENSITY_UNCERTAINTY));
        } else {
            term("δρ", "density", inputs.orZero(Field.DENSITY_UNCERTAINTY));
        }
        if (computerClass > 0) {
            addComputerInputs(inputs, flow);
        }
    }

    /** Each analogue input of the flow computer spans what its transmitter does. */
    private void addComputerInputs(Inputs inputs, Output flow) {
        term("δΔp_in", "differentialInput", 0);
        flow.setFormula(flow.getFormula() + " + δΔp_in / 2");
        if (inputs.has(Field.PRESSURE_SPAN)) {
            term(
                    "δp_in",
                    "pressureInput",
                    OF_PERMISSIBLE_ERROR * computerClass * inputs.positive(Field.PRESSURE_SPAN) / fluid.pressure());
            flow.setFormula(flow.getFormula() + " + δp_in / 2");
        }
    }

    /** A new budget for one flow, whose differential pressure a transmitter measures. */
    Budget at(double massFlow, double differentialPressure, Transmitter transmitter) {
        Map<String, Double> varying = Map.of(
                "δC",
                meter.coefficientUncertainty(meter.reynolds(massFlow, fluid)) + shortLengths,
                "δε",
                fluid.expansibilityUncertainty(differentialPressure),
                "δΔp",
                OF_PERMISSIBLE_ERROR * transmitter.accuracyClass() * transmitter.span() / differentialPressure,
                "δΔp_in",
                OF_PERMISSIBLE_ERROR * computerClass * transmitter.span() / differentialPressure);
        Budget budget = EcoreUtil.copy(template);
        for (Input input : budget.getInputs()) {
            if (varying.containsKey(input.getName())) {
                ((TypeB) input.getComponents().getFirst()).setSize(Numbers.text(varying.get(input.getName())));
            }
        }
        return budget;
    }

    private double pressure(Inputs inputs) {
        if (!inputs.has(Field.PRESSURE_SPAN) && !inputs.has(Field.PRESSURE_CLASS)) {
            return 0;
        }
        return OF_PERMISSIBLE_ERROR
                * inputs.positive(Field.PRESSURE_CLASS)
                * inputs.positive(Field.PRESSURE_SPAN)
                / fluid.pressure();
    }

    /** From the tolerance classes of IEC 60751. */
    private static double temperature(Inputs inputs) {
        if (inputs.thermometer() == Thermometer.NONE) {
            return 0;
        }
        double kelvin = inputs.positive(Field.TEMPERATURE);
        double celsius = Math.abs(kelvin - 273.15);
        double tolerance = switch (inputs.thermometer()) {
            case NONE -> 0;
            case AA -> 0.10 + 0.0017 * celsius;
            case A -> 0.15 + 0.002 * celsius;
            case B -> 0.30 + 0.005 * celsius;
            case C -> 0.60 + 0.01 * celsius;
        };
        return OF_PERMISSIBLE_ERROR * 100 * tolerance / kelvin;
    }

    private void term(String name, String key, double expanded) {
        Distribution component = FACTORY.createDistribution();
        component.setLabel(Labels.of(MESSAGES.text("term." + key)));
        component.setCoverageFactor(BigDecimal.TWO);
        component.setSize(Numbers.text(expanded));
        Input input = input(name, key);
        input.setValue(BigDecimal.ZERO);
        input.setUnit("%");
        input.getComponents().add(component);
    }

    private Input input(String name, String key) {
        Input input = FACTORY.createInput();
        input.setName(name);
        input.setLabel(Labels.of(MESSAGES.text("term." + key)));
        template.getInputs().add(input);
        return input;
    }
}
