package org.etalon.run;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.etalon.base.Text;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.method.ExtraValue;
import org.etalon.model.procedure.Condition;

/** What a person does where no instrument fills a role. In each reading, {@code where} names the point. */
interface Technician {

    void follow(Text instruction);

    boolean judge(Text check);

    BigDecimal condition(CalibrationRecord record, Condition condition);

    /** Brings the line to a value, from below for {@link Stroke#UP} and from above for {@link Stroke#DOWN}. */
    void set(Channel line, BigDecimal value, Stroke direction);

    void shutOff(Channel line);

    void vent(Channel line);

    void zeroStandard(Channel line);

    void zeroDevice(DeviceUnderTest device, Channel channel);

    BigDecimal readStandard(Channel line, Text where);

    /** Empty if the set point is to be taken over. */
    Optional<BigDecimal> readStandardAtPoint(Channel line, Text where);

    /** The indication, or the output of a device that has one. */
    BigDecimal readDevice(DeviceUnderTest device, Channel channel, Text where);

    /** Empty if the indication after the tap is to be taken over. */
    Optional<BigDecimal> readBeforeTap(DeviceUnderTest device, Channel channel, Text where);

    /** Empty if an optional value is left out. */
    Optional<BigDecimal> readExtra(DeviceUnderTest device, Channel channel, ExtraValue extra, Text where);

    /** What the reference at a point is calculated from. */
    Map<String, String> load(Loads loads, BigDecimal point, Text where);

    /** Changes the load in small steps until a switch changes, and gives what the reference is then calculated from. */
    Map<String, String> loadUntilSwitching(
            Loads loads, DeviceUnderTest device, Channel channel, BigDecimal setValue, Stroke direction, Text where);

    /** Sets a switch to a value. */
    void adjustSwitch(DeviceUnderTest device, Channel channel, BigDecimal value);

    /** Moves the line slowly until the switch changes, and stops there. */
    void findSwitching(DeviceUnderTest device, Channel channel, Stroke direction);
}
