package org.etalon.lab.orders;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.lab.data.Keys;
import org.etalon.lab.register.DeviceRegister;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Device;
import org.etalon.model.calibration.Laboratory;
import org.etalon.model.procedure.Procedure;
import org.etalon.report.Outline;
import org.etalon.report.Report;

/** The receipt for an order's devices, for the customer and the laboratory to sign. */
record Receipt(Order order, List<CalibrationRecord> records) {

    private static final Messages MESSAGES = Messages.of(Receipt.class);

    Report report(Laboratory laboratory, Language language) {
        Outline outline = new Outline(MESSAGES.text("receipt"))
                .laboratory(laboratory)
                .fact(MESSAGES.text("receipt.order"), Text.of(order.number()))
                .fact(MESSAGES.text("receipt.customer"), Text.of(order.customer()))
                .fact(
                        MESSAGES.text("receipt.address"),
                        distinct(record -> record.getCustomer().getAddress()))
                .fact(MESSAGES.text("receipt.received"), distinct(CalibrationRecord::getReceived))
                .fact(MESSAGES.text("heading.devices"), Text.of(String.valueOf(records.size())));
        List<Text> headings = Stream.concat(
                        Stream.of(MESSAGES.text("receipt.position")),
                        Stream.of(
                                        DeviceColumn.NAME,
                                        DeviceColumn.MODEL,
                                        DeviceColumn.SERIAL,
                                        DeviceColumn.RANGE,
                                        DeviceColumn.CLASS,
                                        DeviceColumn.SPECIFICATION)
                                .map(DeviceColumn::label))
                .toList();
        return outline.table(
                        headings,
                        IntStream.range(0, records.size()).mapToObj(this::line).toList())
                .signatures(MESSAGES.text("receipt.deliveredBy"), MESSAGES.text("receipt.receivedBy"))
                .report(language);
    }

    private List<Text> line(int index) {
        CalibrationRecord record = records.get(index);
        Procedure procedure = record.getProcedure();
        Device device = Objects.requireNonNullElseGet(record.getDevice(), CalibrationFactory.eINSTANCE::createDevice);
        String ranges = procedure.getMeasurands().stream()
                .flatMap(measurand -> Precedent.range(record, measurand).stream())
                .map(range -> "(" + range.lower().toPlainString() + " ~ "
                        + range.upper().toPlainString() + ") " + range.unit().symbol())
                .collect(Collectors.joining("; "));
        return Stream.of(
                        String.valueOf(index + 1),
                        Keys.text(device.getName()),
                        Keys.text(device.getModel()),
                        DeviceRegister.number(device),
                        ranges,
                        Keys.text(device.getAccuracyClass()),
                        Keys.text(procedure.getCode() == null ? procedure.getName() : procedure.getCode()))
                .map(Text::of)
                .toList();
    }

    private Text distinct(Function<CalibrationRecord, @Nullable Object> fact) {
        return Text.list(records.stream()
                .map(record -> Keys.text(fact.apply(record)))
                .filter(words -> !words.isEmpty())
                .distinct()
                .map(Text::of)
                .toList());
    }
}
