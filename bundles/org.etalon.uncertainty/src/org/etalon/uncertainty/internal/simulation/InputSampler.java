package org.etalon.uncertainty.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.etalon.model.budget.Shape;
import org.etalon.uncertainty.gum.ComponentEstimate;

/** Draws an input's value plus its independent components (JCGM 101:2008, 6.4). Immutable. */
final class InputSampler {

    private final double value;
    private final List<ComponentEstimate> others = new ArrayList<>();
    /** Normal components add up to one, which is drawn once. */
    private final double normalDeviation;

    InputSampler(double value, List<ComponentEstimate> components) {
        this.value = value;
        double variance = 0;
        for (ComponentEstimate component : components) {
            if (component.shape() == Shape.NORMAL) {
                variance += component.standardUncertainty() * component.standardUncertainty();
            } else if (component.size() > 0) {
                others.add(component);
            }
        }
        normalDeviation = Math.sqrt(variance);
    }

    void draw(Draws draws, double[] values, double[] scratch, double[] more) {
        boolean begun = normalDeviation > 0;
        if (begun) {
            draws.normal(values);
            Blocks.addScaled(value, normalDeviation, values, values);
        }
        for (ComponentEstimate component : others) {
            double scale = drawUnscaled(component, draws, scratch, more);
            if (begun) {
                Blocks.addScaled(values, scale, scratch, values);
            } else {
                Blocks.addScaled(value, scale, scratch, values);
            }
            begun = true;
        }
        if (!begun) {
            Arrays.fill(values, value);
        }
    }

    /** Returns the scale. */
    private static double drawUnscaled(ComponentEstimate component, Draws draws, double[] values, double[] more) {
        if (component.shape() == Shape.T) {
            draws.normal(values);
            draws.studentFactors(more, component.dof());
            Blocks.multiply(values, more, values);
            return component.standardUncertainty();
        }
        draws.rectangular(values);
        double ratio = component.shapeRatio();
        switch (component.shape()) {
            case ARCSINE -> Blocks.quarterSine(values);
            case TRIANGULAR, TRAPEZOIDAL -> {
                draws.rectangular(more);
                Blocks.addScaled(values, (1 - ratio) / (1 + ratio), more, values);
                return component.size() * (1 + ratio) / 2;
            }
            case CURVILINEAR_TRAPEZOIDAL -> {
                draws.rectangular(more);
                Blocks.multiply(values, more, more);
                Blocks.addScaled(values, ratio, more, values);
            }
            default -> {
                // Rectangular already.
            }
        }
        return component.size();
    }
}
