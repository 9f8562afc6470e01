package org.etalon.uncertainty.gum;

import org.etalon.uncertainty.internal.budget.Covariance;
import org.etalon.uncertainty.internal.formula.Tape;

/**
 * The terms ΣΣ [½ (∂²f/∂x<sub>i</sub>∂x<sub>j</sub>)² + (∂f/∂x<sub>i</sub>)(∂³f/∂x<sub>i</sub>∂x<sub>j</sub>²)]
 * u²(x<sub>i</sub>) u²(x<sub>j</sub>) of JCGM 100:2008, note to 5.1.2, which hold for normal distributions. They are
 * taken along independent directions, so correlated inputs count too. The higher derivatives are central differences of
 * the exact first ones.
 */
record SecondOrder(Tape tape, double[] slots, Covariance covariance) {

    /** In standard uncertainties. */
    private static final double STEP = 0.01;

    /**
     * What the terms add to the variance of a slot.
     *
     * @param loadings its first-order change in each direction
     */
    double variance(int slot, double[] loadings) {
        double sum = 0;
        for (int j = 0; j < loadings.length; j++) {
            double[] above = loadings(slot, j, STEP);
            double[] below = loadings(slot, j, -STEP);
            for (int i = 0; i < loadings.length; i++) {
                double second = (above[i] - below[i]) / (2 * STEP);
                double third = (above[i] + below[i] - 2 * loadings[i]) / (STEP * STEP);
                sum += second * second / 2 + loadings[i] * third;
            }
        }
        return sum;
    }

    private double[] loadings(int slot, int direction, double deviations) {
        double[] moved = slots.clone();
        double[] derivatives = new double[slots.length];
        covariance.displace(moved, direction, deviations);
        tape.evaluate(moved);
        tape.differentiate(moved, slot, derivatives, null);
        return covariance.loadings(derivatives);
    }
}
