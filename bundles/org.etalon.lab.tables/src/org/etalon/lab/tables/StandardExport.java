package org.etalon.lab.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.etalon.lab.data.StandardEntry;
import org.etalon.lab.data.Subject;
import org.etalon.model.calibration.AccuracyClass;
import org.etalon.model.calibration.CertifiedPoint;
import org.etalon.model.calibration.CertifiedPoints;
import org.etalon.model.calibration.Connection;
import org.etalon.model.calibration.ContributedAccuracy;
import org.etalon.model.calibration.ErrorBound;
import org.etalon.model.calibration.Standard;
import org.etalon.table.TableWriter;

/** Writes standards in the layout that {@link StandardImport} reads. */
public final class StandardExport {

    private StandardExport() {}

    public static void write(List<StandardEntry> entries, Path file) {
        List<List<?>> rows = new ArrayList<>();
        rows.add(Stream.of(StandardColumn.values())
                .map(column -> column.heading().get())
                .toList());
        for (StandardEntry entry : entries) {
            Map<StandardColumn, Object> cells = cells(entry.standard());
            List<CertifiedPoint> points = entry.standard().getAccuracy() instanceof CertifiedPoints certificate
                    ? certificate.getPoints()
                    : List.of();
            if (points.isEmpty()) {
                rows.add(row(cells));
            }
            for (CertifiedPoint point : points) {
                cells.put(StandardColumn.INDICATION, point.getIndication());
                cells.put(StandardColumn.CORRECTION, point.getCorrection());
                cells.put(StandardColumn.U, point.getUncertainty());
                rows.add(row(cells));
                cells.keySet().retainAll(Set.of(StandardColumn.ID));
            }
        }
        TableWriter.write(file, Subject.Kind.STANDARD.label().get(), rows);
    }

    private static List<?> row(Map<StandardColumn, Object> cells) {
        return Stream.of(StandardColumn.values()).map(cells::get).toList();
    }

    private static Map<StandardColumn, Object> cells(Standard standard) {
        Map<StandardColumn, Object> cells = new EnumMap<>(StandardColumn.class);
        cells.put(StandardColumn.ID, standard.getId());
        cells.put(StandardColumn.NAME, standard.getName());
        cells.put(StandardColumn.KIND, standard.getKind());
        cells.put(StandardColumn.MANUFACTURER, standard.getManufacturer());
        cells.put(StandardColumn.MODEL, standard.getModel());
        cells.put(StandardColumn.SERIAL, standard.getSerialNumber());
        cells.put(StandardColumn.LOWER, standard.getRange().getLower());
        cells.put(StandardColumn.UPPER, standard.getRange().getUpper());
        cells.put(StandardColumn.UNIT, standard.getRange().getUnit());
        cells.put(StandardColumn.RESOLUTION, standard.getRange().getResolution());
        cells.put(StandardColumn.CERTIFICATE, standard.getCertificateNumber());
        cells.put(StandardColumn.CERTIFIED_BY, standard.getCertifiedBy());
        cells.put(StandardColumn.CERTIFIED, standard.getCertified());
        cells.put(StandardColumn.VALID_UNTIL, standard.getValidUntil());
        switch (standard.getAccuracy()) {
            case AccuracyClass grade ->
                cells.put(
                        grade.isOfReading() ? StandardColumn.CLASS_OF_READING : StandardColumn.CLASS,
                        grade.getPercent());
            case ErrorBound bound -> {
                cells.put(StandardColumn.OF_READING, bound.getPercentOfReading());
                cells.put(StandardColumn.OF_SPAN, bound.getPercentOfSpan());
                cells.put(StandardColumn.ABSOLUTE, bound.getAbsolute());
            }
            case CertifiedPoints certificate -> {
                cells.put(StandardColumn.K, certificate.getCoverageFactor());
                cells.put(StandardColumn.DRIFT, certificate.getDrift());
            }
            case ContributedAccuracy contributed -> {
                cells.put(StandardColumn.ACCURACY_MODEL, contributed.getModel());
                cells.put(StandardColumn.MODEL_SETTINGS, SettingsText.of(contributed.getSettings()));
            }
            default ->
                throw new IllegalStateException(standard.getAccuracy().eClass().getName());
        }
        Connection connection = standard.getConnection();
        if (connection != null) {
            cells.put(StandardColumn.FAMILY, connection.getFamily());
            cells.put(StandardColumn.PORT, connection.getSerial());
            cells.put(StandardColumn.TCP, connection.getTcp());
            cells.put(StandardColumn.CONNECTION_SETTINGS, SettingsText.of(connection.getSettings()));
        }
        return cells;
    }
}
