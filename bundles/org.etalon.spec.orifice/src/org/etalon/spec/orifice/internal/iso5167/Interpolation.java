package org.etalon.spec.orifice.internal.iso5167;

import java.util.function.IntToDoubleFunction;
import org.etalon.quantity.Rounding;

/** Reads the standard's tables between their entries. */
final class Interpolation {

    private Interpolation() {}

    /** Linear between the two nearest nodes, which rise; at a node and beyond the ends, that node's value alone. */
    static double linear(double[] nodes, IntToDoubleFunction values, double at) {
        int above = 0;
        while (above < nodes.length - 1 && Rounding.exceeds(at, nodes[above])) {
            above++;
        }
        if (above == 0 || !Rounding.exceeds(nodes[above], at)) {
            return values.applyAsDouble(above);
        }
        double share = (at - nodes[above - 1]) / (nodes[above] - nodes[above - 1]);
        return (1 - share) * values.applyAsDouble(above - 1) + share * values.applyAsDouble(above);
    }
}
