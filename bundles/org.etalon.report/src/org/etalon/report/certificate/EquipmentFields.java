package org.etalon.report.certificate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Evaluation;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Records;
import org.etalon.calibration.Scale;
import org.etalon.calibration.Standards;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Device;
import org.etalon.model.calibration.Equipment;
import org.etalon.model.calibration.Range;
import org.etalon.model.calibration.Role;
import org.etalon.model.common.Setting;
import org.etalon.model.evidence.StandardInstallation;
import org.etalon.model.procedure.Choice;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Parameter;
import org.etalon.model.procedure.Requirement;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Unit;
import org.etalon.report.internal.Fields;

/** What templates see of the device, the standards, and what the record sets and knows of them. */
final class EquipmentFields {

    private static final Messages MESSAGES = Messages.of(EquipmentFields.class);

    private final Evaluation evaluation;
    private final CalibrationRecord record;

    EquipmentFields(Evaluation evaluation) {
        this.evaluation = evaluation;
        this.record = evaluation.record();
    }

    Fields device() {
        Device device = Objects.requireNonNullElseGet(record.getDevice(), CalibrationFactory.eINSTANCE::createDevice);
        return nameplate(device)
                .with("assetNumber", device.getAssetNumber())
                .with("accuracyClass", Records.accuracyClass(record).orElse(""))
                .with("ranges", each(device, this::deviceRange))
                .with("resolutions", each(device, this::resolution));
    }

    private static Text each(Device device, Function<Range, Text> description) {
        return language -> Text.list(device.getRanges().stream()
                        .map(description)
                        .filter(text -> !text.in(language).isEmpty())
                        .toList())
                .in(language);
    }

    List<Fields> standards() {
        return Standards.stated(record).stream()
                .map(standard -> nameplate(standard)
                        .with("identity", lines(standard.getModel(), standard.getSerialNumber()))
                        .with("certificate", lines(standard.getCertificateNumber(), standard.getCertifiedBy()))
                        .with("range", range(standard.getRange()))
                        .with("accuracy", Standards.describe(standard, Unit.parse(unit(standard.getRange()))))
                        .with("certificateNumber", standard.getCertificateNumber())
                        .with("certifiedBy", standard.getCertifiedBy())
                        .with("certified", standard.getCertified())
                        .with("validUntil", standard.getValidUntil()))
                .toList();
    }

    private static String lines(@Nullable String first, @Nullable String second) {
        return (Objects.toString(first, "") + "\n" + Objects.toString(second, "")).strip();
    }

    /** None or one, as a list, so that a design can run a table over it. */
    List<Fields> installations() {
        return Optional.<StandardInstallation>ofNullable(record.getInstallation()).stream()
                .map(installation -> new Fields()
                        .with("name", installation.getName())
                        .with("range", installation.getRange())
                        .with("accuracy", installation.getAccuracy())
                        .with("certificateNumber", installation.getCertificateNumber())
                        .with("validUntil", installation.getValidUntil()))
                .toList();
    }

    Fields measurands() {
        Fields all = new Fields();
        for (Measurand measurand : record.getProcedure().getMeasurands()) {
            all.with(
                    measurand.getName(),
                    new Fields()
                            .with("label", Labels.text(measurand.getLabel(), measurand.getName()))
                            .with("unit", Records.unit(record, measurand).symbol())
                            .with(
                                    "range",
                                    range(Records.range(record, measurand).orElse(null)))
                            .with("calibratedRange", Statements.calibratedRange(evaluation, measurand))
                            .lazily(
                                    "requiredRange",
                                    () -> Statements.range(
                                            required(measurand, "device.lower", Requirement::getAtMost),
                                            required(measurand, "device.upper", Requirement::getAtLeast),
                                            Records.unit(record, measurand).symbol()))
                            .lazily(
                                    "coversRequiredRange",
                                    () -> Stream.of(
                                                    required(measurand, "device.lower", Requirement::getAtMost),
                                                    required(measurand, "device.upper", Requirement::getAtLeast))
                                            .filter(Objects::nonNull)
                                            .allMatch(new Scale(
                                                    Records.range(record, measurand)
                                                            .orElse(null),
                                                    Records.unit(record, measurand))::covers)));
        }
        return all;
    }

    private @Nullable BigDecimal required(Measurand measurand, String end, Function<Requirement, String> bound) {
        for (Requirement requirement : measurand.getRequirements()) {
            if (end.equals(requirement.getActual()) && !Statements.isBlank(bound.apply(requirement))) {
                return Evaluator.setting(record, measurand, bound.apply(requirement));
            }
        }
        return null;
    }

    /** The options chosen, and the parameters that the record states or, if asked, that have a usual value. */
    List<Fields> settings(boolean withUsual) {
        List<Fields> settings = new ArrayList<>();
        for (Choice choice : record.getProcedure().getChoices()) {
            List<String> chosen = Records.chosen(record, choice);
            if (!chosen.isEmpty()) {
                settings.add(setting(
                        Labels.text(choice.getLabel(), choice.getName()),
                        Text.list(choice.getOptions().stream()
                                .filter(option -> chosen.contains(option.getName()))
                                .map(option -> Labels.text(option.getLabel(), option.getName()))
                                .toList())));
            }
        }
        for (Parameter parameter : record.getProcedure().getParameters()) {
            if (parameter.isAccuracyClass() || !Statements.isBlank(parameter.getFormula())) {
                continue;
            }
            String usual = !withUsual || parameter.getValue() == null || !Statements.isBlank(parameter.getChoice())
                    ? ""
                    : Statements.withUnit(Numbers.text(parameter.getValue()), parameter.getUnit());
            String value = record.getParameters().stream()
                    .filter(setting -> Objects.equals(setting.getName(), parameter.getName())
                            && !Statements.isBlank(setting.getValue()))
                    .findFirst()
                    .map(Setting::getValue)
                    .orElse(usual);
            if (!value.isEmpty()) {
                settings.add(setting(
                        Labels.text(parameter.getLabel(), parameter.getName()),
                        Text.of(
                                Numbers.tryParse(value).isPresent()
                                        ? Statements.withUnit(
                                                value,
                                                Evaluator.unit(record, parameter)
                                                        .symbol())
                                        : value)));
            }
        }
        return settings;
    }

    private static Fields setting(Text label, Text value) {
        return new Fields().with("label", label).with("text", value);
    }

    List<Fields> studies() {
        return record.getStudies().stream()
                .filter(study -> study.getReadings() != null)
                .map(study -> new Fields()
                        .with("of", MESSAGES.text(study.getRole() == Role.DEVICE ? "device" : "standard"))
                        .with(
                                "point",
                                study.getPoint() == null
                                        ? ""
                                        : Statements.withUnit(
                                                Numbers.text(study.getPoint()), unitOf(study.getMeasurand())))
                        .with(
                                "readings",
                                study.getReadings().stream().map(Numbers::text).collect(Collectors.joining("\u00a0 ")))
                        .with("source", study.getSource()))
                .toList();
    }

    private static Fields nameplate(Equipment equipment) {
        return new Fields()
                .with("name", equipment.getName())
                .with("manufacturer", equipment.getManufacturer())
                .with("model", equipment.getModel())
                .with("serialNumber", equipment.getSerialNumber());
    }

    private Text range(@Nullable Range range) {
        return range == null ? Text.of("") : Statements.range(range.getLower(), range.getUpper(), unit(range));
    }

    /** An output's range says so, and names a transfer that is not linear. */
    private Text deviceRange(Range range) {
        return record.getProcedure().getMeasurands().stream()
                .filter(measurand -> Objects.equals(measurand.getName(), range.getMeasurand())
                        && !Statements.isBlank(measurand.getOutputOf())
                        && !range(range).get().isEmpty())
                .findFirst()
                .map(output -> MESSAGES.text(
                        Records.isTotal(output)
                                ? "total.range"
                                : "transfer." + range.getTransfer().getLiteral(),
                        range(range),
                        Objects.toString(range.getTransferFormula(), "")))
                .orElse(range(range));
    }

    private Text resolution(Range range) {
        if (!range.getSegments().isEmpty()) {
            return Text.list(range.getSegments().stream()
                    .map(segment -> MESSAGES.text(
                            "segment",
                            Statements.withUnit(Numbers.text(segment.getDivision()), step(range)),
                            Statements.withUnit(Numbers.text(segment.getFrom()), unit(range))))
                    .toList());
        }
        BigDecimal step = range.getDivision() == null ? range.getResolution() : range.getDivision();
        return Text.of(step == null ? "" : Statements.withUnit(Numbers.text(step), step(range)));
    }

    private String unit(@Nullable Range range) {
        return range == null
                ? ""
                : Statements.isBlank(range.getUnit()) ? unitOf(range.getMeasurand()) : range.getUnit();
    }

    /** A step of pressure is neither gauge nor absolute. */
    private String step(Range range) {
        Unit unit = Unit.parse(unit(range));
        return (unit.hasOffset() ? unit : unit.difference()).symbol();
    }

    private String unitOf(@Nullable String name) {
        return record.getProcedure().getMeasurands().stream()
                .filter(measurand -> Objects.equals(measurand.getName(), name))
                .findFirst()
                .map(measurand -> Records.unit(record, measurand).symbol())
                .orElse("");
    }
}
