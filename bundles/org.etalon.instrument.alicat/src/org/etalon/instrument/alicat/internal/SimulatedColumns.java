package org.etalon.instrument.alicat.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etalon.instrument.simulation.SimulatedSensor;

/** The columns of a simulated device, and its table of them in the layout of its firmware. */
final class SimulatedColumns {

    /** @param oldName in the table of firmware before 6v */
    private record Column(int statistic, String name, String oldName, String unit, Supplier<BigDecimal> value) {}

    private static final int WIDTH = 8;

    private final SimulatedSensor sensor;
    private final List<Column> columns = new ArrayList<>();

    SimulatedColumns(SimulatedSensor sensor, boolean controller, boolean morePressures) {
        this.sensor = sensor;
        columns.add(new Column(2, "Abs Press", "Pressure", "PSIA", () -> new BigDecimal("14.700")));
        if (morePressures) {
            columns.add(new Column(6, "Ga Press", "Gauge", "PSIG", () -> new BigDecimal("0.000")));
            columns.add(new Column(15, "Baro Press", "Baro", "PSIA", () -> new BigDecimal("14.700")));
        }
        columns.add(new Column(3, "Flow Temp", "Temperature", "`C", () -> new BigDecimal("25.000")));
        columns.add(
                new Column(Layout.VOLUMETRIC_FLOW, "Volu Flow", "Volumetric", "LPM", () -> sensor.indication("L/min")));
        columns.add(new Column(Layout.MASS_FLOW, "Mass Flow", "Mass", "SLPM", () -> sensor.indication("L/min")));
        if (controller) {
            columns.add(new Column(Layout.MASS_FLOW_SET_POINT, "Mass Flow Setpt", "SetPoint", "SLPM", this::setPoint));
        }
    }

    BigDecimal setPoint() {
        return sensor.target().in("L/min").value().setScale(decimals(), RoundingMode.HALF_EVEN);
    }

    String numbers() {
        return columns.stream().map(column -> padded(column.value().get())).collect(Collectors.joining(" "));
    }

    static String padded(BigDecimal number) {
        return String.format(Locale.ROOT, "%+0" + WIDTH + "." + number.scale() + "f", number);
    }

    List<String> table(boolean coded) {
        List<String> rows = new ArrayList<>();
        rows.add(
                coded
                        ? "ID_ NAME______________________ TYPE_______ WIDTH NOTES___________________"
                        : "NAME_______ TYPE_____ MinVal_  MaxVal_  UNITS__");
        rows.add(coded ? "700 Unit ID                    string          1" : "Unit ID     char   A   Z   na");
        String limit = String.format(
                Locale.ROOT, "%+0" + WIDTH + ".3f", sensor.range().upper().doubleIn("L/min"));
        for (Column column : columns) {
            rows.add(
                    coded
                            ? String.format(
                                    Locale.ROOT,
                                    "%03d %-26s s decimal     %d/%d 007 02 %s",
                                    column.statistic(),
                                    column.name(),
                                    WIDTH,
                                    decimals(),
                                    column.unit())
                            : String.format(
                                    "%-11s signed    +000.000  %s  %s",
                                    column.oldName(), limit.substring(0, WIDTH), column.unit()));
        }
        rows.add(coded ? "703 Gas                        string          6" : "Gas         string   Air   D2   na");
        for (String flag : List.of("MOV", "HLD", "LCK")) {
            rows.add(
                    coded
                            ? "702 *Status                    string          3 " + flag
                            : "Status      string   na   " + flag + "   na");
        }
        return IntStream.range(0, rows.size())
                .mapToObj(i -> String.format(Locale.ROOT, "%sD%02d %s", coded ? "" : " ", i, rows.get(i)))
                .toList();
    }

    private int decimals() {
        return Math.max(3, sensor.indication("L/min").scale());
    }
}
