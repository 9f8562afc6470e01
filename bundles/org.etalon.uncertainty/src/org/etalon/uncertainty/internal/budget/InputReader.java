package org.etalon.uncertainty.internal.budget;

import static org.etalon.uncertainty.internal.budget.Findings.MESSAGES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.model.budget.Component;
import org.etalon.model.budget.Input;
import org.etalon.model.budget.LargestOf;
import org.etalon.model.budget.Observations;
import org.etalon.quantity.Rounding;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.gum.ComponentEstimate;
import org.etalon.uncertainty.gum.InputEstimate;

/** Evaluates inputs: the value, each component, and which member of a "largest of" group counts. */
record InputReader(Findings findings, UnaryOperator<ComponentEstimate> adjustment) {

    /** Null, with findings, if the input has errors. */
    @Nullable
    InputEstimate read(Input input) {
        return read(input, () -> valueOf(input));
    }

    /** Of an input that is another budget's quantity, and has its value from there. */
    @Nullable
    InputEstimate read(Input input, double linked) {
        return read(input, () -> {
            if (input.getValue() != null) {
                throw MESSAGES.badInput("link.value", Parts.link(input));
            }
            if (!Double.isFinite(linked)) {
                throw MESSAGES.badInput("link.undefined", Parts.link(input));
            }
            return linked;
        });
    }

    private @Nullable InputEstimate read(Input input, DoubleSupplier source) {
        int errors = findings.errors();
        try {
            Unit unit = Unit.parse(input.getUnit());
            double value = source.getAsDouble();
            ComponentReader reader = new ComponentReader(unit, value, findings);
            List<ComponentEstimate> components = new ArrayList<>();
            for (Component component : input.getComponents()) {
                add(component, reader, components);
            }
            return findings.errors() > errors ? null : new InputEstimate(input, unit, value, components);
        } catch (BadInputException e) {
            findings.error(e.text(), input);
            return null;
        }
    }

    /** The readings among components and in their groups. */
    static List<Observations> observations(List<Component> components) {
        List<Observations> all = new ArrayList<>();
        for (Component component : components) {
            if (component instanceof Observations observations) {
                all.add(observations);
            } else if (component instanceof LargestOf group) {
                all.addAll(observations(group.getComponents()));
            }
        }
        return all;
    }

    private static double valueOf(Input input) {
        BigDecimal stated = input.getValue();
        if (stated != null) {
            double value = stated.doubleValue();
            if (Double.isInfinite(value)) {
                throw MESSAGES.badInput("tooLarge");
            }
            return value;
        }
        List<Observations> series = observations(input.getComponents());
        if (series.size() != 1) {
            throw MESSAGES.badInput(series.isEmpty() ? "value.missing" : "value.ambiguous");
        }
        return new Readings(series.getFirst()).mean();
    }

    private void add(Component component, ComponentReader reader, List<ComponentEstimate> estimates) {
        if (component instanceof LargestOf group) {
            int first = estimates.size();
            group.getComponents().forEach(member -> add(member, reader, estimates));
            keepLargest(estimates.subList(first, estimates.size()));
            return;
        }
        try {
            estimates.add(adjustment.apply(reader.read(component)));
        } catch (BadInputException e) {
            findings.error(e.text(), component);
        }
    }

    /** Of members that are equal on paper, the first counts. */
    private static void keepLargest(List<ComponentEstimate> group) {
        int largest = 0;
        for (int i = 1; i < group.size(); i++) {
            if (Rounding.exceeds(
                    group.get(i).standardUncertainty(), group.get(largest).standardUncertainty())) {
                largest = i;
            }
        }
        for (int i = 0; i < group.size(); i++) {
            ComponentEstimate each = group.get(i);
            group.set(
                    i,
                    new ComponentEstimate(
                            each.component(),
                            each.shape(),
                            each.size(),
                            each.divisor(),
                            each.shapeRatio(),
                            each.dof(),
                            i == largest));
        }
    }
}
