package org.etalon.calibration.internal;

import java.math.BigDecimal;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;

/**
 * A reading with its place in the measuring sequence.
 *
 * @param position where the record holds it, from 0
 * @param point without trailing zeros
 * @param repeat its position, from 0, among the readings of its point in its series
 */
public record NumberedReading(Reading reading, int position, BigDecimal point, Stroke stroke, int series, int repeat) {

    /** Whether it only holds a place. */
    boolean isBlank() {
        return reading.getReference() == null && reading.getIndication() == null;
    }
}
