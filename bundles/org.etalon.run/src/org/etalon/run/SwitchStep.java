package org.etalon.run;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.etalon.base.Text;
import org.etalon.calibration.Plan.Slot;
import org.etalon.instrument.InstrumentException;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;

/** Finds the switching values of one switch: at each set value, up and down for every cycle. */
record SwitchStep(RunContext context, Readout readout, ItemLog log, Forecast forecast) {

    void run() throws InstrumentException {
        List<Slot> slots = log.plan().points().stream()
                .flatMap(point ->
                        log.plan().slots().stream().filter(slot -> slot.point().compareTo(point) == 0))
                .toList();
        Optional<Ramp> ramp = Optional.empty();
        Optional<BigDecimal> setTo = Optional.empty();
        for (Slot slot : slots) {
            if (log.taken().containsKey(slot)) {
                continue;
            }
            int index = slots.indexOf(slot);
            BigDecimal onLine =
                    log.channel().convert(slot.point(), readout.manifold().channel());
            context.listener()
                    .position(new Position(
                            log.points().getName(), log.phase(), onLine, slot.stroke(), index + 1, slots.size()));
            forecast.atVisit(index, slots.size());
            boolean newSetting = !setTo.equals(Optional.of(slot.point()));
            if (newSetting) {
                readout.manifold().vent();
                // A switch with one set value is measured as it came, and no hand is needed.
                if (log.plan().points().size() > 1 || context.instruments().isDry()) {
                    context.technician().adjustSwitch(log.device(), log.channel(), slot.point());
                }
                setTo = Optional.of(slot.point());
                ramp = Ramp.of(context, readout, log);
            }
            take(slot, ramp, newSetting);
        }
    }

    private void take(Slot slot, Optional<Ramp> ramp, boolean fromRest) throws InstrumentException {
        Channel line = readout.manifold().channel();
        Text where = Comparison.where(log.channel(), slot);
        boolean rising = slot.stroke() != Stroke.DOWN;
        Optional<Map<String, String>> load = readout.loads().map(loads -> {
            readout.manifold().movedByHand();
            return context.technician()
                    .loadUntilSwitching(
                            loads,
                            log.device(),
                            log.channel(),
                            log.channel().convert(slot.point(), line),
                            rising ? Stroke.UP : Stroke.DOWN,
                            Run.MESSAGES.text("at.switching", where));
        });
        BigDecimal value;
        if (load.isPresent()) {
            value = readout.loads().orElseThrow().reference(load.get());
        } else if (ramp.isPresent()) {
            value = ramp.get().find(rising);
        } else {
            readout.manifold().movedByHand();
            if (fromRest && !rising) {
                context.technician().findSwitching(log.device(), log.channel(), Stroke.UP);
            }
            context.technician().findSwitching(log.device(), log.channel(), rising ? Stroke.UP : Stroke.DOWN);
            value = readout.standard(Run.MESSAGES.text("at.switching", where));
        }
        Extras extras = Extras.read(context, readout, log, where);
        Reading reading = CalibrationFactory.eINSTANCE.createReading();
        reading.setReference(line.convert(value, log.channel()));
        load.ifPresent(inputs -> Loads.of(log.channel()).ifPresent(loads -> loads.enter(reading, inputs)));
        extras.addTo(reading);
        log.add(slot, reading, extras.meters());
    }
}
