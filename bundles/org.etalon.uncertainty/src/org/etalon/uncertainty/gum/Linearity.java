package org.etalon.uncertainty.gum;

import static org.etalon.uncertainty.gum.Gum.MESSAGES;

import java.util.Optional;
import org.etalon.base.Text;
import org.etalon.quantity.Numbers;
import org.etalon.uncertainty.internal.budget.Covariance;
import org.etalon.uncertainty.internal.budget.Equations.Equation;
import org.etalon.uncertainty.internal.formula.Tape;

/**
 * Tells when first order is not enough, by estimating ½ ΣΣ (∂²f/∂x<sub>i</sub>∂x<sub>j</sub>)² u²(x<sub>i</sub>)
 * u²(x<sub>j</sub>) of JCGM 100:2008, 5.1.2. The second derivatives are the changes in the exact first ones over one
 * standard uncertainty to either side, which also sees a corner or a pole nearby.
 */
record Linearity(Tape tape, double[] slots, Covariance covariance) {

    /** With more sources of variation than this, several move in each probe, with signs that average their cross terms out. */
    private static final int PROBES = 16;

    private static final double TOLERATED_GROWTH = 1.1;
    private static final double NOISE = 1e-13;

    /** @param u the standard uncertainty that is stated, which may already have terms of second order */
    Optional<Text> doubt(Equation equation, double[] sensitivities, double firstOrder, double u) {
        int inputs = covariance.inputs();
        int probes = Math.min(PROBES, covariance.directions());
        double[] moved = slots.clone();
        double[] change = new double[slots.length];
        double second = 0;
        for (int probe = 0; probe < 2 * probes; probe++) {
            System.arraycopy(slots, 0, moved, 0, inputs);
            for (int direction = probe / 2; direction < covariance.directions(); direction += PROBES) {
                boolean flipped = direction * 0x9E3779B97F4A7C15L * direction < 0;
                covariance.displace(moved, direction, flipped == (probe % 2 == 0) ? -1 : 1);
            }
            tape.evaluate(moved);
            if (!Double.isFinite(moved[equation.slot()])) {
                return Optional.of(MESSAGES.text("nearEdge"));
            }
            tape.differentiate(moved, equation.slot(), change, null);
            for (int i = 0; i < inputs; i++) {
                change[i] = Double.isFinite(change[i]) ? change[i] - sensitivities[i] : 0;
            }
            second += covariance.variance(change) / 4;
        }
        double total = Math.sqrt(firstOrder * firstOrder + second);
        return total > TOLERATED_GROWTH * u
                        && total > NOISE * Math.abs(slots[equation.slot()])
                        && Double.isFinite(total)
                ? Optional.of(MESSAGES.text("nonlinear", Numbers.text(u, 3), Numbers.text(total, 2)))
                : Optional.empty();
    }
}
