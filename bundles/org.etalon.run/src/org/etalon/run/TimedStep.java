package org.etalon.run;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.etalon.calibration.Plan.Slot;
import org.etalon.instrument.InstrumentException;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.Reading;

/** Reads the vented devices at set minutes, counted for each from its first reading. */
record TimedStep(RunContext context, Readout readout, List<ItemLog> logs) {

    /** A reading that would be later than this no longer belongs to its minute, and the series starts again. */
    private static final Duration GRACE = Duration.ofMinutes(2);

    private record Due(ItemLog log, Slot slot) {}

    void run() throws InstrumentException {
        for (Set<ItemLog> late = complete(); !late.isEmpty(); late = complete()) {
            for (ItemLog log : late) {
                context.listener().warning(log.device().about(Run.MESSAGES.text("series.late")));
                log.supersede(log.plan().slots());
            }
        }
    }

    /** Returns the logs in which a reading came too late. */
    private Set<ItemLog> complete() throws InstrumentException {
        Instant begun = context.now();
        List<Due> readings = logs.stream()
                .flatMap(log -> log.plan().slots().stream().map(slot -> new Due(log, slot)))
                .sorted(Comparator.comparing(due -> due.slot().point()))
                .toList();
        Set<ItemLog> late = new LinkedHashSet<>();
        context.devices().each(readings, due -> due.log().device(), due -> {
            if (!late.contains(due.log()) && !due.log().taken().containsKey(due.slot()) && !take(due, begun)) {
                late.add(due.log());
            }
        });
        return late;
    }

    private boolean take(Due due, Instant begun) throws InstrumentException {
        ItemLog log = due.log();
        BigDecimal minute = due.slot().point();
        Slot first = Collections.min(log.plan().slots(), Comparator.comparing(Slot::point));
        Optional<Instant> start = Optional.ofNullable(log.taken().get(first)).map(Reading::getTime);
        Instant time = start.map(from -> from.plus(minutes(minute.subtract(first.point()))))
                .orElse(begun.plus(minutes(minute)));
        context.activity("doing.series", minute);
        context.control().sleepUntil(time);
        if (start.isPresent() && context.now().isAfter(time.plus(GRACE))) {
            return false;
        }
        Reading reading = CalibrationFactory.eINSTANCE.createReading();
        reading.setIndication(readout.device(log.device(), Run.MESSAGES.text("at.minute", minute)));
        log.add(due.slot(), reading, List.of());
        return true;
    }

    static Duration minutes(BigDecimal minutes) {
        return Duration.ofMillis(Math.round(minutes.doubleValue() * 60_000));
    }
}
