package org.etalon.spec.qrpt.internal.uncertainty;

import static org.etalon.spec.qrpt.internal.uncertainty.QrptSetting.MESSAGES;

import java.util.OptionalDouble;
import org.etalon.quantity.Mode;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Rounding;
import org.etalon.quantity.Unit;
import org.etalon.spec.qrpt.internal.catalogue.Sensor;

/** The pressures that a sensor can read in its mode, with its AutoRange and its line pressure. */
public final class MeasuringRange {

    /** The share of the span by which the note's evaluation of linearity goes past each end. */
    private static final double MARGIN = 0.005;

    private final Sensor sensor;
    private final MeasuringMode mode;
    private final double line;
    private final OptionalDouble autoRange;

    MeasuringRange(Sensor sensor, MeasuringMode mode, TypedSettings settings) {
        this.sensor = sensor;
        this.mode = mode;
        if (mode == MeasuringMode.ABSOLUTE && !sensor.absolute()
                || mode == MeasuringMode.NEGATIVE_GAUGE && sensorLowest() == 0) {
            throw new SettingException(QrptSetting.MODE, "noSuchMode", sensor.name(), mode.label());
        }
        if (mode != MeasuringMode.DIFFERENTIAL && settings.has(QrptSetting.LINE_PRESSURE)) {
            throw new SettingException(QrptSetting.LINE_PRESSURE, "onlyDifferential");
        }
        line = mode == MeasuringMode.DIFFERENTIAL
                ? settings.amount(
                        QrptSetting.LINE_PRESSURE, Unit.PASCAL.inMode(sensor.absolute() ? Mode.ABSOLUTE : Mode.GAUGE))
                : 0;
        if (line >= sensor.upper()) {
            throw new SettingException(
                    QrptSetting.LINE_PRESSURE, "pastSensor", text(line), sensor.name(), text(sensor.upper()));
        }
        autoRange = settings.optional(QrptSetting.AUTORANGE);
        if (Rounding.exceeds(autoRange.orElse(0), sensor.span())) {
            throw new SettingException(
                    QrptSetting.AUTORANGE,
                    "pastSensor",
                    text(autoRange.getAsDouble()),
                    sensor.name(),
                    text(sensor.span()));
        }
        if (autoRange.orElse(sensor.span()) <= line) {
            throw new SettingException(QrptSetting.AUTORANGE, "emptyRange", text(line));
        }
    }

    public double lower() {
        return switch (mode) {
            case ABSOLUTE -> 0;
            case NEGATIVE_GAUGE -> sensor.absolute() ? sensorLowest() : -upper();
            case GAUGE -> Math.max(sensorLowest(), -set());
            case DIFFERENTIAL -> Math.max((sensor.absolute() ? 0 : sensor.calibratedFrom()) - line, -upper());
        };
    }

    public double upper() {
        double lost = mode.isFromAtmosphere() && sensor.losesAtmosphere() ? Sensor.ATMOSPHERE : 0;
        return Math.min(sensor.upper() - lost, set()) - line;
    }

    /** Where a plot starts: at zero, unless the mode or the sensor is one for negative pressures. */
    public double usualLower() {
        return mode == MeasuringMode.NEGATIVE_GAUGE || sensor.calibratedFrom() < 0 ? lower() : 0;
    }

    /** The AutoRange that a reading is made in, before the class's least one is applied. */
    double autoRangeAt(double reading) {
        return switch (mode) {
            case DIFFERENTIAL -> autoRange.orElse(Math.min(line + Math.abs(reading), sensor.span()));
            case NEGATIVE_GAUGE -> Math.min(set() + (sensor.losesAtmosphere() ? Sensor.ATMOSPHERE : 0), sensor.span());
            case ABSOLUTE, GAUGE -> set();
        };
    }

    /** The absolute pressure in the sensor at a reading. */
    double absolute(double reading) {
        return reading + line + (mode.isFromAtmosphere() || !sensor.absolute() ? Sensor.ATMOSPHERE : 0);
    }

    void require(double reading) {
        double margin = MARGIN * set();
        double least = mode == MeasuringMode.ABSOLUTE ? 0 : lower() - margin;
        if (!(reading >= least && reading <= upper() + margin)) {
            throw MESSAGES.badInput(
                    "pastRange", text(reading), sensor.name(), mode.label(), text(lower()), text(upper()));
        }
    }

    /** Whether a reading lies where the sensor was characterized. */
    boolean isCalibratedAt(double reading) {
        return !sensor.absolute() || absolute(reading) >= sensor.calibratedFrom() - MARGIN * sensor.span();
    }

    /** A pressure in Pa, kPa or MPa, whichever suits it. */
    public static String text(double pressure) {
        Unit unit = unitFor(pressure);
        return Numbers.text(Unit.PASCAL.convert(pressure, unit), 7) + " " + unit;
    }

    public static Unit unitFor(double pressure) {
        return Unit.parse(Math.abs(pressure) >= 1e7 ? "MPa" : Math.abs(pressure) >= 1e3 ? "kPa" : "Pa");
    }

    private double set() {
        return autoRange.orElse(sensor.span());
    }

    /** The lowest gauge pressure. */
    private double sensorLowest() {
        return sensor.absolute() ? -Sensor.ATMOSPHERE : sensor.calibratedFrom();
    }
}
