package org.etalon.instrument.connection;

import java.math.BigDecimal;
import org.etalon.base.Messages;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Kind;
import org.etalon.quantity.Mode;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;

/** The true pressure that a user gives for zeroing an absolute sensor. */
public final class ReferencePressure {

    private ReferencePressure() {}

    /** Reads {@code 972.83 hPa}; throws unless it is an absolute pressure. */
    public static Amount parse(String text) {
        Quantity pressure = Quantity.parse(text);
        if (Kind.of(pressure.unit().symbol()).orElse(Kind.CONTACT) != Kind.PRESSURE
                || (pressure.unit().mode() != Mode.ABSOLUTE
                        && pressure.unit().mode() != Unit.parse("Pa").mode())
                || pressure.in(Unit.parse("Pa")) < 0) {
            throw Messages.of(ReferencePressure.class).badInput("reference.invalid", text);
        }
        return new Amount(BigDecimal.valueOf(pressure.in(Unit.parse("Pa"))), "Pa");
    }
}
