package org.etalon.report.dcc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Records;
import org.etalon.calibration.Standards;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.ConditionValue;
import org.etalon.model.calibration.Range;
import org.etalon.model.calibration.Standard;
import org.etalon.model.evidence.StandardInstallation;
import org.etalon.model.procedure.Condition;
import org.etalon.model.procedure.Procedure;
import org.etalon.quantity.Unit;
import org.etalon.report.certificate.Certificate;

/** What holds for all results of a DCC: the method, the standards and the conditions. */
record Circumstances(Certificate certificate) {

    private static final Messages MESSAGES = Messages.of(Circumstances.class);

    /**
     * Begins a measurement result. PTB's rules want the methods and the conditions in each.
     *
     * @return its list of conditions
     */
    Tag addTo(Tag measurement) {
        methods(measurement.add("usedMethods"));
        Administration.software(measurement.add("usedSoftware"));
        Tag list = measurement.add("influenceConditions");
        conditions(list);
        if (!list.element().hasChildNodes()) {
            list.add("influenceCondition")
                    .words("name", MESSAGES.text("conditions"))
                    .add("data")
                    .words("text", MESSAGES.text("notStated"));
        }
        return list;
    }

    private void methods(Tag methods) {
        Procedure procedure = certificate.record().getProcedure();
        methods.add("usedMethod")
                .refType("basic_calibrationMethod")
                .words("name", Labels.text(procedure.getLabel(), procedure.getName()))
                .with("norm", procedure.getCode());
        if (certificate.statesUncertainty()) {
            Tag method = methods.add("usedMethod")
                    .refType("basic_uncertainty")
                    .words("name", MESSAGES.text("uncertainty"))
                    .words("description", MESSAGES.text("uncertainty.note"));
            method.with("norm", "JCGM 100:2008").with("norm", certificate.isChinese(Language.EN) ? "JJF 1059.1" : null);
        }
    }

    void addStandards(Tag results) {
        CalibrationRecord record = certificate.record();
        List<Standard> standards = Standards.stated(record);
        if (!standards.isEmpty() || record.getInstallation() != null) {
            Tag list = results.add("measuringEquipments");
            standards.forEach(standard ->
                    standard(list.add("measuringEquipment").refType("basic_measurementStandard"), standard));
            if (record.getInstallation() != null) {
                installation(list.add("measuringEquipment").refType("etalon_installation"), record.getInstallation());
            }
        }
    }

    private static void installation(Tag equipment, StandardInstallation installation) {
        List<Text> description = new ArrayList<>(
                List.of(Administration.text(installation.getRange()), Administration.text(installation.getAccuracy())));
        if (installation.getValidUntil() != null) {
            description.add(MESSAGES.text("validUntil", installation.getValidUntil()));
        }
        describe(equipment, installation.getName(), description, installation.getCertificateNumber());
    }

    private static void describe(
            Tag equipment, @Nullable String name, List<Text> description, @Nullable String certificateNumber) {
        equipment
                .words("name", Administration.stated(Administration.text(name)))
                .anyWords(
                        "description",
                        Text.list(description.stream()
                                .filter(part -> !part.in(Language.EN).isEmpty())
                                .toList()));
        if (!Tag.isBlank(certificateNumber)) {
            // The schema's way to refer to a certificate of which there is no hash.
            equipment
                    .add("certificate")
                    .words("referral", MESSAGES.text("standardCertificate"))
                    .with("referralID", certificateNumber)
                    .with("procedure", "analogue")
                    .with("value", "analogue");
        }
    }

    private void standard(Tag equipment, Standard standard) {
        CalibrationRecord record = certificate.record();
        Range range = standard.getRange();
        List<Text> description =
                new ArrayList<>(List.of(Standards.describe(standard, range == null ? Unit.ONE : unit(record, range))));
        if (!Tag.isBlank(standard.getCertifiedBy())) {
            description.add(MESSAGES.text("certifiedBy", standard.getCertifiedBy()));
        }
        if (standard.getValidUntil() != null) {
            description.add(MESSAGES.text("validUntil", standard.getValidUntil()));
        }
        describe(equipment, standard.getName(), description, standard.getCertificateNumber());
        Administration.nameplate(equipment, standard);
        ranges(
                record,
                Stream.ofNullable(range).toList(),
                equipment,
                "measuringEquipmentQuantities",
                "measuringEquipmentQuantity");
    }

    /** Adds the ends and the resolution of each range, in a list that is left out if there are none. */
    static void ranges(CalibrationRecord record, List<Range> ranges, Tag parent, String listName, String entry) {
        List<Consumer<Tag>> quantities = new ArrayList<>();
        for (Range range : ranges) {
            Map<String, @Nullable BigDecimal> figures = new LinkedHashMap<>();
            figures.put("rangeMin", range.getLower());
            figures.put("rangeMax", range.getUpper());
            figures.put("resolution", range.getResolution());
            figures.put("division", range.getDivision());
            Unit unit = unit(record, range);
            figures.forEach((key, value) -> {
                if (value != null) {
                    quantities.add(list -> Series.of(key.startsWith("range") ? unit : unit.difference(), List.of(value))
                            .addSingle(list.add(entry).refType("etalon_" + key).words("name", MESSAGES.text(key))));
                }
            });
        }
        if (!quantities.isEmpty()) {
            Tag list = parent.add(listName);
            quantities.forEach(quantity -> quantity.accept(list));
        }
    }

    private static Unit unit(CalibrationRecord record, Range range) {
        return Records.unit(
                range,
                record.getProcedure().getMeasurands().stream()
                        .filter(measurand -> Objects.equals(measurand.getName(), range.getMeasurand()))
                        .findFirst()
                        .map(measurand -> Records.unit(record, measurand))
                        .orElse(Unit.ONE));
    }

    private void conditions(Tag list) {
        CalibrationRecord record = certificate.record();
        for (Condition condition : record.getProcedure().getConditions()) {
            for (ConditionValue entry : record.getConditions()) {
                if (entry.getValue() != null && Objects.equals(entry.getName(), condition.getName())) {
                    Text name = Labels.text(condition.getLabel(), condition.getName());
                    Tag quantity = list.add("influenceCondition")
                            .refType(
                                    switch (entry.getName()) {
                                        case "temperature" -> "basic_temperature";
                                        case "humidity" -> "basic_humidityRelative";
                                        default -> "";
                                    })
                            .words("name", name)
                            .add("data")
                            .add("quantity")
                            .words("name", name);
                    Series.of(Unit.parse(condition.getUnit()), List.of(entry.getValue()))
                            .addSingle(quantity);
                }
            }
        }
    }
}
