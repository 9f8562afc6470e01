package org.etalon.piston.internal.gauge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.etalon.quantity.Rounding;

/** Chooses the weights whose sum comes nearest to a mass. */
final class Loader {

    /** Sums closer than this share of the mass are as good as each other, so the one with fewer weights is taken. */
    private static final double AS_GOOD = 2e-3;

    private Loader() {}

    /** Heaviest first, as a technician stacks them. Weights of one nominal value go on in the order of their set. */
    static List<Weight> choose(List<Weight> available, double mass) {
        List<Weight> falling = available.stream()
                .sorted(Comparator.comparing((Weight weight) -> Rounding.significant(weight.mass(), 3))
                        .reversed())
                .toList();
        List<Weight> best = List.of();
        // Taking the heaviest that fits can miss a sum, as 5 does for 6 = 2 + 2 + 2; so each is also tried left out.
        for (int without = -1; without < falling.size(); without++) {
            List<Weight> stack = stack(falling, without, mass);
            double gain = Math.abs(sum(best) - mass) - Math.abs(sum(stack) - mass);
            if (gain > AS_GOOD * mass || gain > -AS_GOOD * mass && !stack.isEmpty() && stack.size() < best.size()) {
                best = stack;
            }
        }
        return best;
    }

    static double sum(List<Weight> weights) {
        return weights.stream().mapToDouble(Weight::mass).sum();
    }

    private static List<Weight> stack(List<Weight> falling, int without, double mass) {
        double slack = falling.getLast().mass() / 2;
        List<Weight> stack = new ArrayList<>();
        double left = mass;
        for (int i = 0; i < falling.size(); i++) {
            if (i != without && falling.get(i).mass() <= left + Math.max(slack, stack.isEmpty() ? AS_GOOD * mass : 0)) {
                stack.add(falling.get(i));
                left -= falling.get(i).mass();
            }
        }
        return stack;
    }
}
