package org.etalon.readings;

import java.util.List;
import java.util.Optional;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Stroke;

/**
 * Which of a row's readings a column belongs to. What it leaves open, it shares: one reference may serve both strokes.
 *
 * @param series 0 if it is left open
 */
record Variant(Optional<Phase> phase, int series, Stroke stroke) {
    static final Variant ANY = new Variant(Optional.empty(), 0, Stroke.NONE);

    /** What the stacked headings of a column say. */
    static Variant of(List<String> headings) {
        String joined = String.join(" | ", headings);
        int series = headings.stream().mapToInt(Words::series).max().orElse(0);
        return new Variant(Words.phase(joined), series, Words.stroke(joined));
    }

    /** All that the two say together; empty if they contradict each other. */
    Optional<Variant> and(Variant other) {
        Variant both = new Variant(
                phase.or(other::phase),
                series > 0 ? series : other.series,
                stroke != Stroke.NONE ? stroke : other.stroke);
        return other.covers(both) ? Optional.of(both) : Optional.empty();
    }

    /** Whether the other says all that this says. */
    boolean covers(Variant other) {
        return (phase.isEmpty() || phase.equals(other.phase))
                && (series == 0 || series == other.series)
                && (stroke == Stroke.NONE || stroke == other.stroke);
    }

    /** How much it says. */
    int detail() {
        return (phase.isPresent() ? 1 : 0) + (series > 0 ? 1 : 0) + (stroke != Stroke.NONE ? 1 : 0);
    }
}
