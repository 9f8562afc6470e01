package org.etalon.instrument.bench;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.util.Random;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Indication.Status;
import org.etalon.instrument.Interval;
import org.etalon.instrument.connection.Timeline;
import org.etalon.instrument.simulation.SimulatedSensor;

/** A {@link SensorModel} on a {@link Line}. */
final class BenchSensor implements SimulatedSensor {

    private static final double OVER_RANGE_MARGIN = 0.05;

    private final SensorModel model;
    private final Line line;
    private final Timeline time;
    private final Random random;
    private final Faults faults;
    private final Instant switchedOn;
    private double zero;

    BenchSensor(SensorModel model, Line line, Timeline time, Random random, Faults faults) {
        this.model = model;
        this.line = line;
        this.time = time;
        this.random = random;
        this.faults = faults;
        switchedOn = time.now();
    }

    @Override
    public BigDecimal indication(String unit) {
        double noisy = noiseless(signal(true)) + model.flaws().noise() * random.nextGaussian();
        double stepped = Math.rint(noisy / model.resolution()) * model.resolution();
        double step =
                Math.abs(amount(model.resolution()).doubleIn(unit) - amount(0).doubleIn(unit));
        int decimals = Math.max(0, (int) Math.ceil(-Math.log10(step) - 1e-6));
        return BigDecimal.valueOf(amount(stepped).doubleIn(unit)).setScale(decimals, RoundingMode.HALF_EVEN);
    }

    /** What reaches the sensor: the line's value, or the output of the device on the line. */
    private double signal(boolean noisy) {
        return model.transducer()
                .map(device -> device.transfer()
                        .applyAsDouble(flawed(line.value(), device.flaws())
                                + (noisy ? device.flaws().noise() * random.nextGaussian() : 0)))
                .orElseGet(line::value);
    }

    private double noiseless(double signal) {
        return flawed(signal, model.flaws()) - zero;
    }

    private double flawed(double value, Flaws flaws) {
        double hours = Duration.between(switchedOn, time.now()).toMillis() / 3.6e6;
        double hysteresis = line.target() == 0 ? 0 : -line.direction() * flaws.hysteresis() / 2;
        return value * (1 + flaws.gain()) + flaws.offset() + hysteresis + flaws.drift() * hours;
    }

    @Override
    public Status status() {
        double margin = OVER_RANGE_MARGIN * (model.upper() - model.lower());
        double value = signal(false);
        if (faults.isActive(Fault.OVER_RANGE) || value > model.upper() + margin || value < model.lower() - margin) {
            return Status.OVER_RANGE;
        }
        return line.isSettled() && !faults.isActive(Fault.NOT_READY) ? Status.READY : Status.NOT_READY;
    }

    @Override
    public Interval range() {
        return new Interval(amount(model.lower()), amount(model.upper()));
    }

    @Override
    public void zero() {
        zero += noiseless(signal(false));
    }

    @Override
    public void control(Amount target) {
        line.control(target.doubleIn(model.kind().unit()));
    }

    @Override
    public Amount target() {
        return amount(line.target());
    }

    @Override
    public void hold() {
        line.hold();
    }

    @Override
    public void vent() {
        line.vent();
    }

    @Override
    public boolean isVented() {
        return line.isVented();
    }

    private Amount amount(double value) {
        return new Amount(BigDecimal.valueOf(value), model.kind().unit());
    }
}
