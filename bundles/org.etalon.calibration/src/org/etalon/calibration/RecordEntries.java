package org.etalon.calibration;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.etalon.base.Messages;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.CheckResult;
import org.etalon.model.calibration.ConditionValue;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.calibration.Outcome;
import org.etalon.model.calibration.Phase;
import org.etalon.model.common.CommonFactory;
import org.etalon.model.common.Setting;
import org.etalon.model.procedure.Check;
import org.etalon.model.procedure.Choice;
import org.etalon.model.procedure.Condition;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Option;
import org.etalon.model.procedure.Parameter;
import org.etalon.model.procedure.Points;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;

/** Enters, from words, what a record notes for the parts of its procedure. */
final class RecordEntries {

    private static final Messages MESSAGES = Messages.of(RecordEntries.class);
    private static final CalibrationFactory FACTORY = CalibrationFactory.eINSTANCE;

    private final CalibrationRecord record;

    RecordEntries(CalibrationRecord record) {
        this.record = record;
    }

    void choose(Choice choice, String words) {
        List<Option> options = choice.getOptions();
        boolean one = choice.isSingle() || Records.option(options, words).isPresent();
        String known = options.stream().map(Option::getName).collect(Collectors.joining(", "));
        put(
                record.getChoices(),
                choice.getName(),
                (one ? List.of(words) : Records.words(words.replace(',', ' ')))
                        .stream()
                                .map(word -> Records.option(options, word)
                                        .orElseThrow(() -> MESSAGES.badInput("setup.unknownValue", word, known))
                                        .getName())
                                .collect(Collectors.joining(" ")));
    }

    void set(Parameter parameter, String words) {
        Unit unit = Evaluator.unit(record, parameter);
        Quantity.parse(words, unit).to(unit);
        put(record.getParameters(), parameter.getName(), words.strip());
    }

    void set(Condition condition, String words) {
        Unit unit = Unit.parse(condition.getUnit());
        BigDecimal value = Quantity.parse(words, unit).to(unit).value();
        ConditionValue entry = record.getConditions().stream()
                .filter(known -> condition.getName().equals(known.getName()))
                .findFirst()
                .orElseGet(() -> added(record.getConditions(), FACTORY.createConditionValue()));
        entry.setName(condition.getName());
        entry.setValue(value);
    }

    void judge(Check check, String words) {
        Outcome outcome = switch (words.strip().toLowerCase(Locale.ROOT)) {
            case "pass", "satisfactory", "合格" -> Outcome.SATISFACTORY;
            case "fail", "unsatisfactory", "不合格" -> Outcome.UNSATISFACTORY;
            default -> throw MESSAGES.badInput("setup.unknownValue", words, "pass, fail");
        };
        CheckResult result =
                Records.result(record, check).orElseGet(() -> added(record.getChecks(), FACTORY.createCheckResult()));
        result.setName(check.getName());
        result.setOutcome(outcome);
    }

    /** The places for the readings at a measurand's set points, in every phase. */
    List<Measurement> measurements(Measurand measurand) {
        List<Measurement> found = new ArrayList<>();
        for (Phase phase : Records.phases(record.getProcedure())) {
            for (Points item : Records.steps(record.getProcedure(), Points.class)) {
                if (Objects.equals(item.getMeasurand(), measurand.getName())) {
                    Measurement measurement = Records.measurement(record, item, phase)
                            .orElseGet(() -> added(record.getMeasurements(), FACTORY.createMeasurement()));
                    measurement.setItem(item.getName());
                    measurement.setPhase(phase);
                    found.add(measurement);
                }
            }
        }
        return found;
    }

    private static void put(List<Setting> settings, String name, String value) {
        Setting setting = settings.stream()
                .filter(known -> name.equals(known.getName()))
                .findFirst()
                .orElseGet(() -> added(settings, CommonFactory.eINSTANCE.createSetting()));
        setting.setName(name);
        setting.setValue(value);
    }

    private static <T> T added(List<T> list, T entry) {
        list.add(entry);
        return entry;
    }
}
