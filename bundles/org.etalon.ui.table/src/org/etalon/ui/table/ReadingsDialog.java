package org.etalon.ui.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Text;
import org.etalon.calibration.Characteristic;
import org.etalon.calibration.Records;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;
import org.etalon.readings.Mapping;
import org.etalon.readings.Part;
import org.etalon.readings.Readings;
import org.etalon.readings.Series;
import org.etalon.table.Sheet;
import org.etalon.ui.widgets.Widgets;

/** Shows a table beside the readings that it would put into a record. */
final class ReadingsDialog extends PreviewDialog<Readings> {
    private static final List<Part> SHOWN =
            List.of(Part.ITEM, Part.POINT, Part.STROKE, Part.SERIES, Part.REFERENCE, Part.INDICATION);

    private final CalibrationRecord record;
    private @Nullable MappingPanel mapping;
    private @Nullable Preview preview;

    ReadingsDialog(TableSource source, CalibrationRecord record) {
        super(MESSAGES.get("readings.title"), source);
        this.record = EcoreUtil.copy(record);
    }

    @Override
    void createSettings(Composite parent) {
        Widgets.note(parent, MESSAGES.get("mapping.help"));
        mapping = new MappingPanel(parent, record.getProcedure(), this::update);
    }

    @Override
    Preview createPreviews(Composite parent) {
        Composite both = Widgets.grow(Widgets.columns(parent, 2));
        Preview file = super.createPreviews(both);
        preview = new Preview(both, MESSAGES.get("preview.readings"));
        return file;
    }

    @Override
    Function<List<Sheet>, Readings> reader() {
        try {
            Mapping stated = Objects.requireNonNull(mapping).mapping();
            return sheets -> Readings.read(sheets, record, stated);
        } catch (BadInputException e) {
            return sheets -> {
                throw e;
            };
        }
    }

    @Override
    List<Finding> show(List<Sheet> sheets, Optional<Readings> read) {
        sheets.stream().findFirst().ifPresent(Objects.requireNonNull(mapping)::offer);
        List<Series> all = read.map(Readings::series).orElse(List.of());
        Objects.requireNonNull(preview)
                .show(
                        Stream.concat(SHOWN.stream().map(MappingPanel::name), Stream.of(MESSAGES.get("extras")))
                                .toList(),
                        all.stream().flatMap(this::rows).toList());
        List<Finding> notes = new ArrayList<>();
        int replaced = all.stream()
                .mapToInt(series -> Records.measurement(record, series.item(), series.phase())
                        .map(measurement -> count(measurement.getReadings()))
                        .orElse(0))
                .sum();
        Text items = Text.list(all.stream()
                .map(series -> MESSAGES.text("summary.item", label(series), count(series.readings())))
                .toList());
        notes.add(Finding.info(MESSAGES.text(replaced > 0 ? "summary.replacing" : "summary", items, replaced), null));
        read.ifPresent(readings -> notes.addAll(readings.notes()));
        return notes;
    }

    private static int count(List<Reading> readings) {
        return (int) readings.stream()
                .filter(reading -> reading.getIndication() != null || reading.getReference() != null)
                .count();
    }

    private Text label(Series series) {
        Text item = Labels.text(series.item().getLabel(), series.item().getName());
        return record.getProcedure().isAsLeft() || series.phase() == Phase.AS_LEFT
                ? Text.list(List.of(item, MESSAGES.text(series.phase().getLiteral())))
                : item;
    }

    private Stream<List<String>> rows(Series series) {
        Characteristic device = Characteristic.of(
                record, Records.measurand(record.getProcedure(), series.item().getMeasurand()));
        return series.readings().stream()
                .limit(Preview.ROWS)
                .map(reading -> List.of(
                        label(series).get(),
                        text(reading.getPoint(), Unit.ONE),
                        reading.getStroke() == Stroke.NONE
                                ? ""
                                : MESSAGES.get(reading.getStroke().getLiteral()),
                        reading.getSeries() > 0 ? "M" + reading.getSeries() : "",
                        text(reading.getReference(), device.unit()),
                        text(reading.getIndication(), device.indicationUnit()),
                        Records.extras(series.item()).stream()
                                .flatMap(extra -> Records.value(reading, Objects.toString(extra.getName())).stream()
                                        .map(value -> Labels.text(extra.getLabel(), extra.getName())
                                                        .get() + " " + text(value, device.unit(extra))))
                                .collect(Collectors.joining("; "))));
    }

    private static String text(@Nullable BigDecimal number, Unit unit) {
        return number == null ? "" : new Quantity(number, unit).toString();
    }
}
