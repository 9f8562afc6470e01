package org.etalon.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.etalon.base.Text;
import org.etalon.calibration.Plan;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Points;

/**
 * Which devices can be measured beside the others on their manifold. One with a point beyond another's range is left
 * out whole: a stroke that turns early has another hysteresis, and so cannot be completed later.
 */
final class Reach {

    /** A device's name, its view of a line, and what it bears there. */
    private record Mounted(String name, Channel channel, Limits.Envelope bears) {}

    private final Map<String, List<Mounted>> lines = new HashMap<>();

    /** @param mounted all that are on the manifold, whether they are to be measured or not */
    Reach(List<RunRecord> mounted) {
        for (RunRecord part : mounted) {
            for (Measurand line : SharedBench.lines(part.record())) {
                Channel channel = Channel.of(part.record(), line);
                lines.computeIfAbsent(line.getName(), name -> new ArrayList<>())
                        .add(new Mounted(SharedBench.name(part), channel, Limits.envelope(List.of(channel), 0)));
            }
        }
    }

    /** Why a device cannot be measured here. A point beyond its own range is a fault of its record, and no such reason. */
    Optional<Text> obstacle(CalibrationRecord record, List<Agenda.Entry> agenda) {
        for (Agenda.Entry entry : agenda) {
            if (entry.step() instanceof Points step) {
                Channel own = Worksheet.channel(record, step);
                for (BigDecimal point : Plan.of(record, step, entry.phase()).points()) {
                    Optional<Mounted> weaker = lines.getOrDefault(own.name(), List.of()).stream()
                            .filter(other -> own.device().covers(point)
                                    && !other.bears().contains(own.convert(point, other.channel())))
                            .findFirst();
                    if (weaker.isPresent()) {
                        return Optional.of(Run.MESSAGES.text(
                                "range.leftOut", own.text(point), weaker.get().name()));
                    }
                }
            }
        }
        return Optional.empty();
    }
}
