package org.etalon.report.dcc;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CertifiedPoint;
import org.etalon.model.calibration.CertifiedPoints;
import org.etalon.quantity.Rounding;
import org.etalon.quantity.Unit;
import org.etalon.report.dcc.DccColumn.Meaning;
import org.etalon.report.dcc.TableRows.Row;

/** Turns a DCC's errors into a standard's corrections, in the standard's unit. A correction is the negative of an error. */
final class Corrections {

    private static final Messages MESSAGES = Messages.of(Corrections.class);
    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    /** Rows are of one point if their references agree within these shares of the table's span and of themselves. */
    private static final double OF_SPAN = 0.005;

    private static final double OF_VALUE = 0.02;

    private final List<List<Row>> points = new ArrayList<>();

    Corrections(List<DccTable> tables, Unit unit) {
        Map<DccTable, List<Row>> read = new LinkedHashMap<>();
        for (DccTable table : tables) {
            try {
                read.put(
                        table,
                        new TableRows(table, unit)
                                .all().stream()
                                        .sorted(Comparator.comparing(Row::reference))
                                        .toList());
            } catch (BadInputException e) {
                throw e.at(table.name());
            }
        }
        for (List<Row> rows : read.values().stream()
                .sorted(Comparator.comparing(each -> each.getFirst().reference()))
                .toList()) {
            if (!points.isEmpty()
                    && rows.getFirst()
                                    .reference()
                                    .compareTo(points.getLast().getLast().reference())
                            <= 0) {
                throw MESSAGES.badInput(
                        "overlap",
                        Text.list(tables.stream()
                                .map(table -> MESSAGES.text("quoted", table.name()))
                                .toList()));
            }
            group(rows);
        }
    }

    /** The unit in which a table's device is read. */
    static Optional<Unit> unitOf(DccTable table) {
        return table.column(Meaning.INDICATION)
                .filter(column -> !table.isCharacteristic())
                .or(() -> table.column(Meaning.REFERENCE))
                .flatMap(column -> column.form().unit());
    }

    /** Whether a point was measured more than once, as on a rising and a falling stroke. */
    boolean areMerged() {
        return points.stream().anyMatch(rows -> rows.size() > 1);
    }

    /** Where the certificate's coverage factors differ, every uncertainty is restated for k = 2. */
    CertifiedPoints points() {
        List<BigDecimal> factors = points.stream()
                .flatMap(List::stream)
                .map(row -> row.k().stripTrailingZeros())
                .distinct()
                .toList();
        BigDecimal k = factors.size() == 1 ? factors.getFirst() : TWO;
        CertifiedPoints certified = CalibrationFactory.eINSTANCE.createCertifiedPoints();
        certified.setCoverageFactor(k);
        Map<BigDecimal, List<Row>> byIndication = new TreeMap<>();
        points.forEach(rows -> byIndication
                .computeIfAbsent(mean(rows, Row::indication), key -> new ArrayList<>())
                .addAll(rows));
        byIndication.forEach((indication, rows) -> certified.getPoints().add(point(indication, rows, k)));
        return certified;
    }

    /** Several rows give their mean, and their spread as a rectangular distribution (JCGM 100:2008, 4.3.7). */
    private static CertifiedPoint point(BigDecimal indication, List<Row> rows, BigDecimal k) {
        CertifiedPoint point = CalibrationFactory.eINSTANCE.createCertifiedPoint();
        point.setIndication(indication);
        point.setCorrection(mean(rows, Row::correction));
        double u = rows.stream()
                .mapToDouble(row -> row.uncertainty().doubleValue() / row.k().doubleValue())
                .max()
                .orElseThrow();
        double halfWidth = rows.stream()
                .mapToDouble(row ->
                        row.correction().subtract(point.getCorrection()).abs().doubleValue())
                .max()
                .orElseThrow();
        point.setUncertainty(
                rows.size() == 1 && rows.getFirst().k().compareTo(k) == 0
                        ? rows.getFirst().uncertainty()
                        : Rounding.TWO_DIGITS_UP.uncertainty(
                                k.doubleValue() * Math.hypot(u, halfWidth / Math.sqrt(3))));
        return point;
    }

    private static BigDecimal mean(List<Row> rows, Function<Row, BigDecimal> column) {
        BigDecimal sum = rows.stream().map(column).reduce(BigDecimal::add).orElseThrow();
        return rows.size() == 1
                ? sum
                : sum.divide(BigDecimal.valueOf(rows.size()), sum.scale() + 1, RoundingMode.HALF_EVEN);
    }

    private void group(List<Row> rows) {
        double span =
                rows.getLast().reference().subtract(rows.getFirst().reference()).doubleValue();
        Row first = null;
        for (Row row : rows) {
            double reach = Math.min(
                    OF_SPAN * span,
                    Math.max(
                            OF_VALUE * Math.abs(row.reference().doubleValue()),
                            row.uncertainty().doubleValue()));
            if (first == null || row.reference().subtract(first.reference()).doubleValue() > reach) {
                first = row;
                points.add(new ArrayList<>());
            }
            points.getLast().add(row);
        }
    }
}
