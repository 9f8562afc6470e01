package org.etalon.run;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.etalon.model.calibration.Phase;

/**
 * What to run, and where it goes.
 *
 * @param output for a run of one record, the file that is saved after each reading; an unfinished run in it is resumed
 * @param items the names of the items to measure, each with the steps that lead up to it; none for the whole procedure
 * @param phase only this phase, for a procedure that measures as found and as left
 * @param restart whether to start afresh although the output holds readings or an unfinished run
 * @param simulation makes it a dry run
 */
public record RunOptions(
        Optional<Path> output,
        Set<String> items,
        Optional<Phase> phase,
        boolean restart,
        Optional<Simulation> simulation,
        RecordStore store) {

    public RunOptions {
        items = Set.copyOf(items);
    }

    /** Saves plain files. */
    public RunOptions(
            Optional<Path> output,
            Set<String> items,
            Optional<Phase> phase,
            boolean restart,
            Optional<Simulation> simulation) {
        this(output, items, phase, restart, simulation, RecordStore.FILES);
    }

    /** The whole procedure, on the instruments that the record's connections name. */
    public static RunOptions to(Path output) {
        return new RunOptions(Optional.of(output), Set.of(), Optional.empty(), false, Optional.empty());
    }

    /** The whole procedure on simulators, with no file. */
    public static RunOptions dry(Simulation simulation) {
        return new RunOptions(Optional.empty(), Set.of(), Optional.empty(), false, Optional.of(simulation));
    }
}
