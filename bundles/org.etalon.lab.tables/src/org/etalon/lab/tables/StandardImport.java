package org.etalon.lab.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.StandardEntry;
import org.etalon.lab.register.StandardCheck;
import org.etalon.lab.register.StandardRegister;
import org.etalon.model.calibration.Accuracy;
import org.etalon.model.calibration.AccuracyClass;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CertifiedPoint;
import org.etalon.model.calibration.CertifiedPoints;
import org.etalon.model.calibration.Connection;
import org.etalon.model.calibration.ContributedAccuracy;
import org.etalon.model.calibration.ErrorBound;
import org.etalon.model.calibration.Range;
import org.etalon.model.calibration.Standard;
import org.etalon.model.common.Setting;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;
import org.etalon.table.Cell;
import org.etalon.table.Field;
import org.etalon.table.Row;
import org.etalon.table.Sheet;
import org.etalon.table.Table;

/**
 * Reads standards from a table: one row each, and a further row for each further point of its certificate. For a
 * standard that is already registered, an empty cell keeps the registered value.
 */
public final class StandardImport {

    /**
     * What a table holds.
     *
     * @param notes warnings, such as of columns that were not understood
     */
    public record Result(List<Standard> standards, List<Finding> notes) {}

    private static final Messages MESSAGES = Messages.of(StandardImport.class);
    private static final CalibrationFactory FACTORY = CalibrationFactory.eINSTANCE;
    private static final List<Field> FIELDS =
            Stream.of(StandardColumn.values()).map(StandardColumn::field).toList();

    private final List<Row> rows;
    private final Standard standard;
    private Unit unit = Unit.ONE;

    private StandardImport(List<Row> rows, Standard standard) {
        this.rows = rows;
        this.standard = standard;
    }

    /**
     * Reads and checks every standard. Nothing is registered.
     *
     * @throws BadInputException naming the row, the column and the cause
     */
    public static Result read(Sheet sheet, StandardRegister register) {
        try {
            return readRows(sheet, register);
        } catch (BadInputException e) {
            throw sheet.explaining(e);
        }
    }

    private static Result readRows(Sheet sheet, StandardRegister register) {
        Table table = sheet.table(FIELDS);
        Map<String, List<Row>> groups = new LinkedHashMap<>();
        String id = "";
        for (Row row : table.rows()) {
            Cell cell = row.cell(StandardColumn.ID.field());
            if (cell.isEmpty()
                    && (id.isEmpty()
                            || row.cell(StandardColumn.INDICATION.field()).isEmpty())) {
                throw cell.error(MESSAGES.text("import.noId"));
            }
            id = cell.isEmpty() ? id : Keys.of(cell.text());
            groups.computeIfAbsent(id, key -> new ArrayList<>()).add(row);
        }
        if (groups.isEmpty()) {
            throw MESSAGES.badInput("import.empty").at(sheet.place());
        }
        List<Standard> standards = new ArrayList<>();
        groups.forEach((key, rows) -> standards.add(new StandardImport(
                        rows, register.find(key).map(StandardEntry::standard).orElseGet(FACTORY::createStandard))
                .fill()));
        return new Result(
                List.copyOf(standards),
                table.notes(FIELDS.stream()
                        .flatMap(field -> table.column(field).stream())
                        .toList()));
    }

    private Standard fill() {
        standard.setId(rows.getFirst().cell(StandardColumn.ID.field()).text());
        text(StandardColumn.NAME, standard::setName);
        text(StandardColumn.KIND, standard::setKind);
        text(StandardColumn.MANUFACTURER, standard::setManufacturer);
        text(StandardColumn.MODEL, standard::setModel);
        text(StandardColumn.SERIAL, standard::setSerialNumber);
        text(StandardColumn.CERTIFICATE, standard::setCertificateNumber);
        text(StandardColumn.CERTIFIED_BY, standard::setCertifiedBy);
        cell(StandardColumn.CERTIFIED).ifPresent(cell -> standard.setCertified(cell.date()));
        cell(StandardColumn.VALID_UNTIL).ifPresent(cell -> standard.setValidUntil(cell.date()));
        fillRange();
        fillAccuracy();
        fillConnection();
        try {
            StandardCheck.require(standard);
        } catch (BadInputException e) {
            throw e.at(rows.getFirst().place());
        }
        return standard;
    }

    private void fillRange() {
        if (standard.getRange() == null) {
            standard.setRange(FACTORY.createRange());
        }
        Range range = standard.getRange();
        Optional<Cell> named = cell(StandardColumn.UNIT);
        String symbol = named.map(Cell::text)
                .or(() -> Optional.ofNullable(range.getUnit()))
                .or(() -> cell(StandardColumn.UPPER).map(Cell::unit).filter(given -> !given.isEmpty()))
                .orElseThrow(() ->
                        MESSAGES.badInput("import.noUnit").at(rows.getFirst().place()));
        Cell blamed = named.orElse(rows.getFirst().cell(StandardColumn.UPPER.field()));
        unit = blamed.blame(() -> Unit.parse(symbol));
        blamed.blame(() -> StandardCheck.requireSameUnit(range, unit));
        range.setUnit(symbol);
        figure(StandardColumn.LOWER, range::setLower);
        figure(StandardColumn.UPPER, range::setUpper);
        difference(StandardColumn.RESOLUTION, range::setResolution);
    }

    private void fillAccuracy() {
        List<Accuracy> given = new ArrayList<>();
        for (StandardColumn column : List.of(StandardColumn.CLASS, StandardColumn.CLASS_OF_READING)) {
            percent(column, percent -> {
                AccuracyClass grade = FACTORY.createAccuracyClass();
                grade.setPercent(percent);
                grade.setOfReading(column == StandardColumn.CLASS_OF_READING);
                given.add(grade);
            });
        }
        ErrorBound bound = FACTORY.createErrorBound();
        percent(StandardColumn.OF_READING, bound::setPercentOfReading);
        percent(StandardColumn.OF_SPAN, bound::setPercentOfSpan);
        difference(StandardColumn.ABSOLUTE, bound::setAbsolute);
        if (!EcoreUtil.equals(bound, FACTORY.createErrorBound())) {
            given.add(bound);
        }
        text(StandardColumn.ACCURACY_MODEL, model -> {
            ContributedAccuracy contributed = FACTORY.createContributedAccuracy();
            contributed.setModel(model);
            settings(StandardColumn.MODEL_SETTINGS, contributed.getSettings());
            given.add(contributed);
        });
        points().ifPresent(given::add);
        if (given.size() > 1) {
            throw MESSAGES.badInput("import.accuracies").at(rows.getFirst().place());
        }
        given.forEach(standard::setAccuracy);
    }

    private Optional<CertifiedPoints> points() {
        CertifiedPoints certificate = FACTORY.createCertifiedPoints();
        for (Row row : rows) {
            Cell indication = row.cell(StandardColumn.INDICATION.field());
            Cell correction = row.cell(StandardColumn.CORRECTION.field());
            Cell uncertainty = row.cell(StandardColumn.U.field());
            if (!indication.isEmpty() || !correction.isEmpty() || !uncertainty.isEmpty()) {
                CertifiedPoint point = FACTORY.createCertifiedPoint();
                point.setIndication(indication.in(unit));
                point.setCorrection(correction.isEmpty() ? null : difference(correction));
                point.setUncertainty(difference(uncertainty));
                certificate.getPoints().add(point);
            }
        }
        CertifiedPoints kept = standard.getAccuracy() instanceof CertifiedPoints registered ? registered : null;
        if (kept != null) {
            certificate.setDrift(kept.getDrift());
        }
        CertifiedPoints target = certificate.getPoints().isEmpty() && kept != null ? kept : certificate;
        cell(StandardColumn.K).ifPresent(cell -> target.setCoverageFactor(cell.decimal()));
        difference(StandardColumn.DRIFT, target::setDrift);
        return certificate.getPoints().isEmpty() ? Optional.empty() : Optional.of(certificate);
    }

    private void fillConnection() {
        Connection connection = Objects.requireNonNullElseGet(standard.getConnection(), FACTORY::createConnection);
        text(StandardColumn.FAMILY, connection::setFamily);
        text(StandardColumn.PORT, port -> {
            connection.setSerial(port);
            connection.setTcp(null);
        });
        text(StandardColumn.TCP, address -> {
            connection.setTcp(address);
            connection.setSerial(
                    cell(StandardColumn.PORT).<@Nullable String>map(Cell::text).orElse(null));
        });
        settings(StandardColumn.CONNECTION_SETTINGS, connection.getSettings());
        if (!EcoreUtil.equals(connection, FACTORY.createConnection())) {
            standard.setConnection(connection);
        }
    }

    /** The standard's one value in a column, which any of its rows may give or repeat. */
    private Optional<Cell> cell(StandardColumn column) {
        return rows.stream()
                .map(row -> row.cell(column.field()))
                .filter(cell -> !cell.isEmpty())
                .reduce((first, other) -> {
                    if (!first.text().equals(other.text())) {
                        throw other.error(MESSAGES.text(
                                "import.conflict",
                                other.text(),
                                first.text(),
                                first.row().number()));
                    }
                    return first;
                });
    }

    private void text(StandardColumn column, Consumer<String> setter) {
        cell(column).map(Cell::text).ifPresent(setter);
    }

    private void figure(StandardColumn column, Consumer<BigDecimal> setter) {
        cell(column).map(cell -> cell.in(unit)).ifPresent(setter);
    }

    private void difference(StandardColumn column, Consumer<BigDecimal> setter) {
        cell(column).map(this::difference).ifPresent(setter);
    }

    /** A correction of 0.1 °C is 0.1 K, not 273.25 K. */
    private BigDecimal difference(Cell cell) {
        Quantity given = cell.quantity(unit);
        return given.unit().equals(unit)
                ? given.value()
                : cell.blame(() -> given.unit().difference().convert(given.value(), unit.difference()));
    }

    private void percent(StandardColumn column, Consumer<BigDecimal> setter) {
        cell(column)
                .map(cell -> "级".equals(cell.amount().unit()) ? cell.amount().value() : cell.in(Unit.PERCENT))
                .ifPresent(setter);
    }

    private void settings(StandardColumn column, List<Setting> settings) {
        cell(column).ifPresent(cell -> {
            settings.clear();
            settings.addAll(cell.blame(() -> SettingsText.parse(cell.text())));
        });
    }
}
