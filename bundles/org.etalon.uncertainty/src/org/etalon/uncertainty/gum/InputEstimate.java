package org.etalon.uncertainty.gum;

import java.util.List;
import org.etalon.model.budget.Input;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.internal.budget.Parts;

/**
 * An input, evaluated.
 *
 * @param value the stated value or, if there is none, the mean of the readings
 */
public record InputEstimate(Input input, Unit unit, double value, List<ComponentEstimate> components) {

    public InputEstimate {
        components = List.copyOf(components);
    }

    /** Its name; in an included budget, after that budget's name and a dot. */
    public String name() {
        return Parts.qualified(input, input.getName());
    }

    /** The root sum of squares of the components that count. */
    public double standardUncertainty() {
        double variance = 0;
        for (ComponentEstimate component : components) {
            double u = component.counts() ? component.standardUncertainty() : 0;
            variance += u * u;
        }
        return Math.sqrt(variance);
    }

    /** The effective degrees of freedom, perhaps infinite (JCGM 100:2008, G.4.1). */
    public double dof() {
        double total = standardUncertainty();
        return 1
                / components.stream()
                        .filter(component -> component.counts() && component.size() > 0)
                        .mapToDouble(
                                component -> Math.pow(component.standardUncertainty() / total, 4) / component.dof())
                        .sum();
    }
}
