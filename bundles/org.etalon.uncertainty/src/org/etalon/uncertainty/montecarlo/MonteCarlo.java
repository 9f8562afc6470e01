package org.etalon.uncertainty.montecarlo;

import org.etalon.base.Messages;
import org.etalon.model.budget.Budget;
import org.etalon.uncertainty.internal.simulation.Rehearsal;

/**
 * The settings of a simulation. Immutable. A budget, a seed and a number of trials give the same result on any number
 * of threads.
 *
 * <pre>
 * Simulation simulation = MonteCarlo.trials(1_000_000).seed(7).run(budget);
 * </pre>
 */
public final class MonteCarlo {

    public static final int USUAL_TRIALS = 1_000_000;
    public static final int FEWEST_TRIALS = 100;
    public static final int MOST_TRIALS = 100_000_000;
    public static final long USUAL_SEED = 1;

    static final Messages MESSAGES = Messages.of(MonteCarlo.class);

    /** Zero for an adaptive run. */
    private final int trials;

    private final long seed;
    private final int threads;

    private MonteCarlo(int trials, long seed, int threads) {
        this.trials = trials;
        this.seed = seed;
        this.threads = threads;
    }

    /** @throws org.etalon.base.BadInputException if there are too few or too many */
    public static MonteCarlo trials(long trials) {
        if (trials < FEWEST_TRIALS || trials > MOST_TRIALS) {
            throw MESSAGES.badInput("trials.range", FEWEST_TRIALS, "100,000,000", trials);
        }
        return new MonteCarlo((int) trials, USUAL_SEED, Runtime.getRuntime().availableProcessors());
    }

    /** As many trials as make the results stable enough to validate the GUM's (JCGM 101:2008, 7.9 and 8.2). */
    public static MonteCarlo adaptive() {
        return new MonteCarlo(0, USUAL_SEED, Runtime.getRuntime().availableProcessors());
    }

    public MonteCarlo seed(long newSeed) {
        return new MonteCarlo(trials, newSeed, threads);
    }

    /** Unless told, one for each processor. */
    public MonteCarlo threads(int count) {
        if (count < 1) {
            throw MESSAGES.badInput("threads", count);
        }
        return new MonteCarlo(trials, seed, count);
    }

    /**
     * Has Java begin to optimise a long simulation's loops on another thread, and returns at once. A short process gains
     * by calling this before it reads its budget. No result depends on it.
     */
    public void prepare() {
        if (threads > 1 && (trials == 0 || trials >= USUAL_TRIALS)) {
            Thread.ofPlatform().daemon().name("Monte Carlo rehearsal").start(Rehearsal::run);
        }
    }

    public Simulation run(Budget budget) {
        return run(budget, Progress.NONE);
    }

    /**
     * Simulates. The budget must not change meanwhile, so an editor hands over a copy. One that the GUM cannot
     * differentiate, such as √(x² + y²) at zero, can still be simulated.
     *
     * @throws org.etalon.base.BadInputException if the budget has errors, or its trials leave a function's domain
     * @throws java.util.concurrent.CancellationException if the progress says so or the thread is interrupted
     */
    public Simulation run(Budget budget, Progress progress) {
        Experiment experiment = new Experiment(budget, seed, threads, progress);
        return trials == 0 ? experiment.untilStable() : experiment.with(trials);
    }
}
