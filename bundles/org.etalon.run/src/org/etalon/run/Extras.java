package org.etalon.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.etalon.base.Text;
import org.etalon.calibration.Records;
import org.etalon.instrument.InstrumentException;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Role;
import org.etalon.model.method.ExtraKind;
import org.etalon.model.method.ExtraValue;
import org.etalon.quantity.Unit;

/**
 * The conditions that go with one reading of one device, such as the medium's temperature in it.
 *
 * @param meters the instruments that were read
 */
record Extras(Map<String, BigDecimal> values, List<Meter> meters) {

    static Extras read(RunContext context, Readout readout, ItemLog log, Text where) throws InstrumentException {
        Extras extras = new Extras(new LinkedHashMap<>(), new ArrayList<>());
        for (ExtraValue extra : Records.extras(log.device().record(), log.points())) {
            if (extra.getKind() != ExtraKind.CONDITION) {
                continue;
            }
            Optional<Meter> meter = context.instruments().extra(log.device(), extra);
            if (meter.isPresent()) {
                BigDecimal number = readout.ready(meter.get(), meter.get()::sample);
                Unit unit = log.channel().characteristic().unit(extra);
                extras.values.put(extra.getName(), meter.get().channel().unit().convert(number, unit));
                extras.meters.add(meter.get());
            } else if (!extra.isOptional() || isAskedFor(extra, context, readout, log)) {
                context.technician()
                        .readExtra(log.device(), log.channel(), extra, where)
                        .ifPresentOrElse(
                                number -> extras.values.put(extra.getName(), number),
                                () -> readout.leftOut().add(extra));
            }
        }
        return extras;
    }

    /** An optional value does not hold up a run that needs nobody, and one that was left out is not asked for again. */
    private static boolean isAskedFor(ExtraValue extra, RunContext context, Readout readout, ItemLog log) {
        Manifold manifold = readout.manifold();
        Optional<Meter> own = log.points().isSwitching()
                ? log.device().contact(manifold)
                : log.device().meter(manifold);
        boolean unattended = !context.instruments().isDry() && manifold.has(Role.REFERENCE) && own.isPresent();
        return !unattended && !readout.leftOut().contains(extra);
    }

    void addTo(Reading reading) {
        values.forEach((name, value) -> Records.setValue(reading, name, value, false));
    }
}
