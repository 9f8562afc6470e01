package org.etalon.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.etalon.base.Text;
import org.etalon.calibration.Records;
import org.etalon.instrument.InstrumentException;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Role;
import org.etalon.model.method.ExtraKind;
import org.etalon.model.method.ExtraValue;
import org.etalon.quantity.Unit;

/** The conditions that go with one round of readings, such as the medium's temperature. Each is read once for all devices. */
final class Extras {

    private record Value(Optional<BigDecimal> number, Unit unit) {}

    private final RunContext context;
    private final Readout readout;
    private final Map<String, Value> values = new HashMap<>();
    private final List<Meter> meters = new ArrayList<>();

    Extras(RunContext context, Readout readout) {
        this.context = context;
        this.readout = readout;
    }

    private static List<ExtraValue> of(ItemLog log) {
        return log.points().getExtras().stream()
                .filter(extra -> extra.getKind() == ExtraKind.CONDITION)
                .toList();
    }

    /** Reads what an item asks for and has not been read yet. */
    void read(ItemLog log, Text where) throws InstrumentException {
        for (ExtraValue extra : of(log)) {
            if (values.containsKey(extra.getName())) {
                continue;
            }
            Optional<Meter> meter = context.instruments().extra(log.device(), extra);
            if (meter.isPresent()) {
                BigDecimal number = readout.ready(meter.get(), meter.get()::sample);
                values.put(
                        extra.getName(),
                        new Value(Optional.of(number), meter.get().channel().unit()));
                meters.add(meter.get());
            } else {
                Optional<BigDecimal> number = isAsked(extra, log)
                        ? context.technician().readExtra(log.channel(), extra, where)
                        : Optional.empty();
                if (number.isEmpty()) {
                    readout.leftOut().add(extra.getName());
                }
                values.put(
                        extra.getName(),
                        new Value(number, log.channel().characteristic().unit(extra)));
            }
        }
    }

    /** An optional value does not hold up a run that needs nobody, and one that was left out is not asked for again. */
    private boolean isAsked(ExtraValue extra, ItemLog log) {
        boolean unattended = !context.instruments().isDry()
                && readout.manifold().has(Role.REFERENCE)
                && log.device()
                        .meter(readout.manifold())
                        .or(() -> log.device()
                                .contact(readout.manifold())
                                .filter(any -> log.points().isSwitching()))
                        .isPresent();
        return !extra.isOptional() || !(unattended || readout.leftOut().contains(extra.getName()));
    }

    void addTo(Reading reading, ItemLog log) {
        for (ExtraValue extra : of(log)) {
            Value value = Objects.requireNonNull(values.get(extra.getName()));
            Unit unit = log.channel().characteristic().unit(extra);
            value.number()
                    .ifPresent(number -> Records.setValue(
                            reading, extra.getName(), value.unit().convert(number, unit), false));
        }
    }

    /** The instruments that were read. */
    List<Meter> meters() {
        return meters;
    }
}
