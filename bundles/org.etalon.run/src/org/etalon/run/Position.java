package org.etalon.run;

import java.math.BigDecimal;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Stroke;

/**
 * The point of an item that a run is at.
 *
 * @param point in the unit of the first record
 * @param number counts the visits to points from 1, through all the series, up to {@code count}
 */
public record Position(String item, Phase phase, BigDecimal point, Stroke stroke, int number, int count) {}
