package org.etalon.run;

import java.nio.file.Path;
import java.util.Optional;
import org.etalon.model.calibration.CalibrationRecord;

/**
 * One device's part in a run.
 *
 * @param output the file that is saved after each reading; an unfinished run in it is resumed
 */
public record RunRecord(CalibrationRecord record, Optional<Path> output) {}
