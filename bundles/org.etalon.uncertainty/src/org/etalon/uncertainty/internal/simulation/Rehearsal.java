package org.etalon.uncertainty.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import org.etalon.uncertainty.internal.formula.Operation;

/**
 * Runs the loops that every simulation needs on made-up values. Java takes about as long to optimise them as ten million
 * trials take afterwards, and can do so while the budget is still being read.
 */
public final class Rehearsal {

    private static final int CHUNKS = 16;
    private static final double PROBABILITY = 0.95;

    /** That of a standard normal output. */
    private static final Layout LAYOUT = new Layout(0, -3.7, 3.7, -1.46, 1.46);

    private static final List<Operation> ARITHMETIC =
            List.of(Operation.MULTIPLY, Operation.DIVIDE, Operation.ADD, Operation.SUBTRACT, Operation.SQRT);

    private Rehearsal() {}

    public static void run() {
        double[] normal = new double[Draws.LONGEST];
        double[] other = new double[Draws.LONGEST];
        double[] result = new double[Draws.LONGEST];
        int[] bins = new int[Draws.LONGEST];
        double[] tails = new double[Chunks.SIZE];
        double[] scratch = new double[Chunks.SIZE];
        List<Tally> tallies = new ArrayList<>();
        for (int chunk = 0; chunk < CHUNKS; chunk++) {
            Draws draws = new Draws(0, chunk);
            Tally tally = new Tally(LAYOUT);
            for (int done = 0; done < Chunks.SIZE; done += normal.length) {
                draws.normal(normal);
                draws.rectangular(other);
                Blocks.addScaled(2, 1, other, other);
                Blocks.addScaled(other, 1, normal, result);
                ARITHMETIC.forEach(operation -> Blocks.apply(operation, other, normal, result));
                tally.add(normal, normal.length, tails, bins);
            }
            tally.close(tails, scratch);
            tallies.add(tally);
        }
        new Sample(LAYOUT, tallies, PROBABILITY, 1).shortest();
    }
}
