package org.etalon.calibration.internal;

import static org.etalon.calibration.internal.Names.MESSAGES;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.etalon.base.Text;
import org.etalon.calibration.Records;
import org.etalon.calibration.ReferenceInputs;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Origin;
import org.etalon.model.calibration.RepeatabilityStudy;
import org.etalon.model.calibration.Role;
import org.etalon.model.calibration.Standard;
import org.etalon.model.common.Setting;
import org.etalon.model.procedure.Choice;
import org.etalon.model.procedure.Item;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Option;

/** Findings about a record as a whole: its conditions, dates, studies and choices. */
final class RecordReview {

    private final CalibrationRecord record;
    private final Findings findings;

    RecordReview(CalibrationRecord record, Findings findings) {
        this.record = record;
        this.findings = findings;
    }

    void run() {
        if (record.getCalibrated() == null) {
            findings.warn(MESSAGES.text("record.noDate"), record);
        }
        ConditionReview conditions = new ConditionReview(record, findings);
        record.getProcedure().getConditions().forEach(conditions::review);
        AccuracyClasses.fault(record).ifPresent(fault -> findings.refuse(fault, record.getDevice()));
        reviewParameters();
        record.getProcedure().getMeasurands().forEach(this::reviewOutputs);
        record.getProcedure().getChoices().forEach(this::review);
        record.getStudies().forEach(this::review);
        ReferenceInputs.faults(record).forEach(fault -> findings.refuse(fault.message(), fault.place()));
        Set<String> served = new HashSet<>();
        for (Standard standard : record.getStandards()) {
            String measurand =
                    standard.getRange() == null ? null : standard.getRange().getMeasurand();
            if (measurand != null && !served.add(measurand)) {
                findings.refuse(MESSAGES.text("standard.second", measurand), standard);
            }
            Optional<Measurand> serves = record.getProcedure().getMeasurands().stream()
                    .filter(one -> one.getName().equals(measurand))
                    .findFirst();
            Text name = standard.getName() != null
                    ? Text.of(standard.getName())
                    : serves.<Text>map(Names::of).orElse(Text.of(Objects.toString(measurand, "")));
            if (serves.isEmpty() || Records.measurands(record).contains(serves.get())) {
                reviewValidity(standard, name);
                serves.ifPresent(used -> {
                    reviewKind(standard, used, name);
                    conditions.review(standard, used, name);
                });
            }
        }
        if (record.getMeasurements().stream()
                .flatMap(measurement -> measurement.getReadings().stream())
                .anyMatch(reading -> reading.getOrigin() == Origin.SIMULATED)) {
            findings.deviate(MESSAGES.text("record.simulated"), record);
        }
    }

    /** Readings have one indication, so a second output would be passed over. */
    private void reviewOutputs(Measurand input) {
        List<Text> outputs = Records.measurands(record).stream()
                .filter(output -> input.getName().equals(output.getOutputOf()))
                .<Text>map(Names::of)
                .toList();
        if (outputs.size() > 1) {
            findings.refuse(
                    MESSAGES.text("record.severalOutputs", Names.of(input), Text.list(outputs)), record.getDevice());
        }
    }

    private void reviewKind(Standard standard, Measurand measurand, Text name) {
        List<Option> kinds = measurand.getStandardKinds();
        if (!kinds.isEmpty() && Records.kind(record, measurand).isEmpty()) {
            String known = kinds.stream().map(Option::getName).collect(Collectors.joining(", "));
            findings.refuse(MESSAGES.text("standard.unknownKind", name, standard.getKind(), known), standard);
        } else if (kinds.size() > 1
                && !FormulaScope.given(standard.getKind())
                && FormulaScope.given(standard.getName())) {
            Option last = kinds.getLast();
            findings.warn(
                    MESSAGES.text("standard.noKind", name, Labels.text(last.getLabel(), last.getName())), standard);
        }
    }

    /** A value under a name that the procedure does not have would be passed over without a word. */
    private void reviewParameters() {
        for (Setting setting : record.getParameters()) {
            if (FormulaScope.given(setting.getValue())
                    && record.getProcedure().getParameters().stream()
                            .noneMatch(known -> known.getName().equals(setting.getName())
                                    && !FormulaScope.given(known.getFormula()))) {
                findings.warn(MESSAGES.text("record.unusedParameter", setting.getName()), setting);
            }
        }
    }

    private void review(Choice choice) {
        List<String> options = choice.getOptions().stream().map(Option::getName).toList();
        List<String> chosen = Records.chosen(record, choice);
        chosen.stream()
                .filter(name -> !options.contains(name))
                .forEach(name -> findings.refuse(
                        MESSAGES.text("record.unknownOption", choice.getName(), name, String.join(", ", options)),
                        choice));
        if (choice.isSingle() && chosen.size() > 1) {
            findings.refuse(MESSAGES.text("record.severalOptions", Names.of(choice)), choice);
        }
    }

    private void review(RepeatabilityStudy study) {
        int number = record.getStudies().indexOf(study) + 1;
        boolean used = Records.steps(record.getProcedure(), Item.class).stream()
                .anyMatch(item -> BudgetBinder.serves(study, item));
        if (!used || (study.getRole() != Role.DEVICE && study.getRole() != Role.REFERENCE)) {
            findings.warn(MESSAGES.text("study.unused", number), study);
        } else if (study.getReadings() == null || study.getReadings().size() < 2) {
            findings.warn(MESSAGES.text("study.short", number), study);
        }
    }

    private void reviewValidity(Standard standard, Text name) {
        if (standard.getValidUntil() == null) {
            findings.warn(MESSAGES.text("standard.noValidity", name), standard);
        } else if (record.getCalibrated() != null && standard.getValidUntil().isBefore(record.getCalibrated())) {
            findings.deviate(
                    MESSAGES.text("standard.expired", name, standard.getValidUntil(), record.getCalibrated()),
                    standard);
        }
    }
}
