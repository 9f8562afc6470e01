package org.etalon.instrument.alicat.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.InstrumentException.Problem;

/** The columns of a device's data frame, as {@code ??D*} lists them. They differ by device, and can be reordered. */
record Layout(List<Column> columns) {

    static final int VOLUMETRIC_FLOW = 4;
    static final int MASS_FLOW = 5;
    static final int MASS_FLOW_SET_POINT = 37;
    static final int GAS = 703;

    /** The first line that follows the columns which every frame has. */
    static final String FLAG_LINE = ".* D\\d+ .*\\b(?:Error|Status)\\b.*";

    private static final int OTHER = -1;

    /** From 6v: {@code A D05 005 Mass Flow  s decimal  7/2 012 02 SCCM}. */
    private static final Pattern CODED = Pattern.compile(
            "\\S +D(\\d\\d) +(\\d{3}) +(.+?) +(?:(?:s )?decimal +(\\d+)(?:/\\d+)?(?: +\\d{3} +\\d\\d)? *(.*)|string.*)");

    /** Before: {@code A  D05 Mass  signed  +0000.0  +0500.0  SCCM}. */
    private static final Pattern NAMED = Pattern.compile(
            "\\S +D(\\d\\d?) *([A-Za-z].*?) +(?:(?:un)?signed +\\S+ +([-+]?\\d+\\.?\\d*) +(\\S+)|(?:string|char).*)");

    /**
     * @param index its place in a frame, from 0 after the unit letter
     * @param statistic Alicat's code for what it holds
     * @param width the fewest characters of a number in it; 0 in a column of text
     * @param fullScale only the older table gives it
     */
    record Column(int index, int statistic, String name, int width, String unit, Optional<BigDecimal> fullScale) {

        boolean isSetPoint() {
            return name.replace(" ", "").toLowerCase(Locale.ROOT).matches(".*set(pt|point).*");
        }
    }

    /** Throws an {@link IllegalArgumentException} if a line is damaged or missing. */
    static Layout parse(List<String> lines) {
        List<Column> columns = new ArrayList<>();
        for (String line : lines) {
            if (!line.matches("\\S +D0?[01] .*")) {
                Column column = column(line);
                if (column.index() != columns.size()) {
                    throw new IllegalArgumentException(line);
                }
                columns.add(column);
            }
        }
        return new Layout(columns);
    }

    private static Column column(String line) {
        Matcher coded = CODED.matcher(line);
        if (coded.matches()) {
            return new Column(
                    Integer.parseInt(coded.group(1)) - 2,
                    Integer.parseInt(coded.group(2)),
                    coded.group(3),
                    Integer.parseInt(Objects.toString(coded.group(4), "0")),
                    Objects.toString(coded.group(5), ""),
                    Optional.empty());
        }
        Matcher named = NAMED.matcher(line);
        if (!named.matches()) {
            throw new IllegalArgumentException(line);
        }
        int statistic = switch (named.group(2)) {
            case "Mass" -> MASS_FLOW;
            case "Volumetric" -> VOLUMETRIC_FLOW;
            case "Gas" -> GAS;
            default -> OTHER;
        };
        String limit = Objects.toString(named.group(3), "");
        return new Column(
                Integer.parseInt(named.group(1)) - 2,
                statistic,
                named.group(2),
                limit.length(),
                Objects.toString(named.group(4), ""),
                limit.isEmpty() ? Optional.empty() : Optional.of(new BigDecimal(limit)));
    }

    Optional<Column> find(int statistic) {
        return columns.stream()
                .filter(column -> column.statistic() == statistic)
                .findFirst();
    }

    Column flow(boolean mass) throws InstrumentException {
        return find(mass ? MASS_FLOW : VOLUMETRIC_FLOW)
                .orElseThrow(() -> new InstrumentException(
                        Problem.UNUSABLE, AlicatDriver.MESSAGES.text(mass ? "no.mass.flow" : "no.volume.flow")));
    }

    Optional<Column> setPoint() {
        return columns.stream().filter(Column::isSetPoint).findFirst();
    }
}
