package org.etalon.uncertainty.gum;

import static org.etalon.uncertainty.gum.Gum.MESSAGES;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.etalon.base.Finding;
import org.etalon.base.Finding.Severity;
import org.etalon.model.budget.Output;
import org.etalon.quantity.Numbers;
import org.etalon.uncertainty.internal.budget.Covariance;
import org.etalon.uncertainty.internal.budget.Equations.Equation;
import org.etalon.uncertainty.internal.budget.Findings;
import org.etalon.uncertainty.internal.budget.Measurement;
import org.etalon.uncertainty.internal.formula.Tape;
import org.etalon.uncertainty.internal.formula.Undefined;

/** One evaluation of a budget by the law of propagation of uncertainty. */
final class Propagation {

    private final Measurement measurement;
    private final List<InputEstimate> inputs;
    private final Findings findings;
    private final Tape tape;
    private final double[] slots;
    private final List<Estimate> estimates = new ArrayList<>();
    private final List<double[]> loadings = new ArrayList<>();
    private final Map<Output, Double> secondOrder = new HashMap<>();

    Propagation(Measurement measurement) {
        this.measurement = measurement;
        inputs = measurement.inputs();
        findings = measurement.findings();
        tape = measurement.equations().tape();
        slots = measurement.hasSoundInputs() ? measurement.slots() : tape.slots();
    }

    BudgetResult result() {
        boolean wellFormed = !findings.hasErrors();
        if (measurement.hasSoundInputs()) {
            for (Equation equation : measurement.equations().all()) {
                Output output = measurement.output(equation);
                if (isWithinValidity(equation, output) && isDefined(equation, output)) {
                    propagate(equation, output);
                }
            }
        }
        return new BudgetResult(measurement, estimates, loadings, wellFormed, secondOrder);
    }

    /** Warns of published formulas that are extrapolated, and refuses those whose argument can only be a slip. */
    private boolean isWithinValidity(Equation equation, Output output) {
        boolean within = true;
        for (Tape.Watch watch : tape.watches()) {
            if (equation.ancestors().get(watch.result())) {
                Optional<Finding> doubt = watch.validity().check(slots[watch.slot()], watch.span());
                doubt.ifPresent(found -> findings.add(found.severity(), found.message(), output));
                within &= doubt.filter(found -> found.severity() == Severity.ERROR)
                        .isEmpty();
            }
        }
        return within;
    }

    private boolean isDefined(Equation equation, Output output) {
        Tape.Step step = tape.firstUndefined(slots, equation.ancestors());
        if (step == null) {
            return true;
        }
        var cause = Undefined.because(step.operation(), slots[step.a()], slots[step.b()], step.span());
        if (step.formula() == equation.index()) {
            findings.formulaError(step.span().error(cause), output);
        } else {
            findings.error(cause, output);
        }
        return false;
    }

    private void propagate(Equation equation, Output output) {
        double[] derivatives = new double[slots.length];
        tape.differentiate(slots, equation.slot(), derivatives, null);
        double[] sensitivities = derivatives;
        if (!areFinite(derivatives)) {
            sensitivities = whereItMatters(equation, derivatives);
            for (int i = 0; i < inputs.size(); i++) {
                if (!Double.isFinite(sensitivities[i])) {
                    findings.error(MESSAGES.text("noDerivative", inputs.get(i).name()), output);
                    return;
                }
            }
        }
        Covariance covariance = measurement.covariance();
        double[] loading = covariance.loadings(sensitivities);
        double firstOrder = Covariance.norm(loading);
        double u = firstOrder;
        if (measurement.budget().isSecondOrder()) {
            double terms = new SecondOrder(tape, slots, covariance).variance(equation.slot(), loading);
            u = Math.sqrt(firstOrder * firstOrder + terms);
            if (Double.isNaN(u)) {
                findings.error(MESSAGES.text("secondOrder.failed"), output);
                return;
            }
            secondOrder.put(output, terms);
            findings.add(
                    Severity.INFO,
                    MESSAGES.text(
                            "secondOrder",
                            Numbers.text(u, 3),
                            Numbers.text(firstOrder, 3),
                            equation.unit().difference()),
                    output);
        }
        Shares shares = new Shares(covariance, sensitivities, loading, u);
        List<Contribution> contributions = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            if (equation.ancestors().get(i)) {
                InputEstimate input = inputs.get(i);
                OptionalDouble sensitivity =
                        Double.isFinite(derivatives[i]) ? OptionalDouble.of(derivatives[i]) : OptionalDouble.empty();
                for (ComponentEstimate component : input.components()) {
                    contributions.add(new Contribution(input, component, sensitivity, shares.add(i, component)));
                }
            }
        }
        double dof = shares.dof();
        double k = measurement.coverage().factor(dof);
        if (!Double.isFinite(k * u)) {
            findings.error(MESSAGES.text("overflow"), output);
            return;
        }
        if (dof < 1 && !measurement.coverage().isFixed()) {
            findings.warn(MESSAGES.text("fewDof", Numbers.text(dof, 2), Numbers.text(k, 3)), output);
        }
        new Linearity(tape, slots, covariance)
                .doubt(equation, sensitivities, firstOrder, u)
                .ifPresent(doubt -> findings.warn(doubt, output));
        tape.equation(equation.slot())
                .ifPresent(implicit -> implicit.rival(slots)
                        .ifPresent(other -> findings.warn(
                                MESSAGES.text("rival", Numbers.text(other, 6), equation.unit()), output)));
        estimates.add(new Estimate(
                output,
                equation.unit(),
                slots[equation.slot()],
                u,
                dof,
                k,
                measurement.coverage().rounding(),
                contributions));
        loadings.add(loading);
    }

    private boolean areFinite(double[] derivatives) {
        for (int i = 0; i < inputs.size(); i++) {
            if (!Double.isFinite(derivatives[i])) {
                return false;
            }
        }
        return true;
    }

    /** The derivatives, without those parts of the formula that cannot vary: √x has none at 0, but an exact 0 needs none. */
    private double[] whereItMatters(Equation equation, double[] derivatives) {
        BitSet varying = new BitSet();
        for (int i = 0; i < inputs.size(); i++) {
            varying.set(i, inputs.get(i).standardUncertainty() > 0);
        }
        double[] sensitivities = new double[slots.length];
        tape.differentiate(slots, equation.slot(), sensitivities, tape.fixedDespite(varying, slots));
        for (int i = 0; i < inputs.size(); i++) {
            if (varying.get(i)) {
                derivatives[i] = sensitivities[i];
            } else {
                sensitivities[i] = 0;
            }
        }
        return sensitivities;
    }
}
