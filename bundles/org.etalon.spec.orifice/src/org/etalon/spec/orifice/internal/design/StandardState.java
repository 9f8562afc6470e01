package org.etalon.spec.orifice.internal.design;

import org.etalon.base.Text;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;

/**
 * The state in which a design counts standard volumes. The symbol Nm³ does not fix it: it is 0 °C by DIN 1343 and
 * 20 °C in China.
 *
 * @param temperature in K
 * @param pressure absolute, in Pa
 * @param density of the gas in that state
 */
public record StandardState(double temperature, double pressure, double density) {

    static final double ATMOSPHERE = 101_325;

    private static final double ICE_POINT = 273.15;
    private static final Unit NORMAL_FLOW = Unit.parse("Nm3/s");

    /** In m³/s in this state. */
    public double volumeFlow(double massFlow) {
        return massFlow / density;
    }

    /** Such as "20 °C, 101.325 kPa". */
    public Text label() {
        return Designs.MESSAGES.text(
                "standardState", Numbers.text(temperature - ICE_POINT, 5), Numbers.text(pressure / 1e3, 7));
    }

    /** A plain Nm³ or NL is in this state. A unit with a state of its own is brought here as an ideal gas. */
    double massFlow(Quantity standardFlow) {
        String symbol = standardFlow.unit().symbol();
        boolean stateless = symbol.startsWith("N") && !symbol.contains("(");
        double growth = stateless ? 1 : temperature / ICE_POINT * ATMOSPHERE / pressure;
        return standardFlow.in(NORMAL_FLOW) * growth * density;
    }
}
