package org.etalon.instrument.alicat.internal;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Identity;
import org.etalon.instrument.Indication;
import org.etalon.instrument.Indication.Basis;
import org.etalon.instrument.Indication.Status;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Interval;
import org.etalon.instrument.UnitNames;
import org.etalon.instrument.Zeroable;

/** Reads mass flow as standard flow, or volumetric flow as actual flow. */
class FlowMeter implements Zeroable {

    /** Units at normal conditions (NLPM) are left out, so that they cannot pass for standard ones. */
    private static final UnitNames UNITS = new UnitNames("""
            SCCM=mL/min SmL/m=mL/min SLPM=L/min SL/m=L/min SLPH=L/h SL/h=L/h Sm3/h=m3/h
            CCM=mL/min mL/m=mL/min LPM=L/min L/m=L/min LPH=L/h L/h m3/h""");

    final Commands commands;
    final boolean standard;
    private boolean asksForUnit;

    FlowMeter(Commands commands, boolean standard) {
        this.commands = commands;
        this.standard = standard;
        asksForUnit = commands.firmware().hasUnitCommand();
    }

    @Override
    public Identity identity() {
        return commands.identity();
    }

    @Override
    public Indication read() throws InstrumentException {
        Frame frame = commands.poll();
        Amount flow = new Amount(frame.flow(standard), unit(standard));
        return new Indication(flow, standard ? Basis.STANDARD_FLOW : Basis.ACTUAL_FLOW, status(frame));
    }

    Status status(Frame frame) throws InstrumentException {
        return frame.status();
    }

    @Override
    public Optional<String> gas() throws InstrumentException {
        return commands.poll().gas();
    }

    @Override
    public Optional<Interval> range() throws InstrumentException {
        Optional<Amount> upper = fullScale(standard);
        return upper.map(limit -> new Interval(new Amount(BigDecimal.ZERO, limit.unit()), limit));
    }

    /** Tares with V: on some firmware T resets the totalizer instead. */
    @Override
    public void zero() throws InstrumentException {
        commands.order("$$V");
    }

    final Optional<Amount> fullScale(boolean mass) throws InstrumentException {
        Layout.Column column = commands.layout().flow(mass);
        if (!commands.firmware().hasFullScale()) {
            String unit = UNITS.unit(column.unit());
            return column.fullScale().filter(limit -> limit.signum() > 0).map(limit -> new Amount(limit, unit));
        }
        Optional<Matcher> reply =
                commands.askIfKnown("FPF " + column.statistic(), "\\+?(\\d+\\.?\\d*) +\\d+ +([A-Za-z]\\S*)");
        return reply.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Amount.of(reply.get().group(1), UNITS.unit(reply.get().group(2))));
    }

    /** Firmware without DCU tells its units only in the table, which takes too long to ask for at each reading. */
    final String unit(boolean mass) throws InstrumentException {
        if (asksForUnit) {
            Optional<Matcher> reply =
                    commands.askIfKnown("DCU " + commands.layout().flow(mass).statistic(), "\\d+ +(\\S+)");
            if (reply.isPresent()) {
                return UNITS.unit(reply.get().group(1));
            }
            commands.renewLayout();
            asksForUnit = false;
        }
        return UNITS.unit(commands.layout().flow(mass).unit());
    }
}
