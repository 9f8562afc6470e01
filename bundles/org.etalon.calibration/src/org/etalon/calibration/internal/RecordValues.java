package org.etalon.calibration.internal;

import static org.etalon.calibration.internal.Names.MESSAGES;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.calibration.Evaluator;
import org.etalon.calibration.Records;
import org.etalon.calibration.Vocabulary;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.ConditionValue;
import org.etalon.model.common.Setting;
import org.etalon.model.procedure.Choice;
import org.etalon.model.procedure.Condition;
import org.etalon.model.procedure.Option;
import org.etalon.model.procedure.Parameter;
import org.etalon.model.procedure.Procedure;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;
import org.etalon.uncertainty.formula.Value;

/** The figures that a record gives its formulas by name: parameters, conditions, choices and the kind of verification. */
final class RecordValues {

    private final CalibrationRecord record;
    private final Procedure procedure;

    RecordValues(CalibrationRecord record) {
        this.record = record;
        this.procedure = record.getProcedure();
    }

    static Optional<Setting> setting(CalibrationRecord record, Parameter parameter) {
        return record.getParameters().stream()
                .filter(setting -> Objects.equals(parameter.getName(), setting.getName())
                        && FormulaScope.given(setting.getValue()))
                .findFirst();
    }

    /** A parameter or a condition. The procedure's own names go before any that Etalon has gained since. */
    Optional<Value> declared(String name, FormulaScope asker) {
        for (Parameter parameter : procedure.getParameters()) {
            if (name.equals(Vocabulary.identifier(parameter.getName()))) {
                return Optional.of(value(parameter, asker));
            }
        }
        for (Condition condition : procedure.getConditions()) {
            if (name.equals(Vocabulary.identifier(condition.getName()))) {
                return Optional.of(value(condition));
            }
        }
        return Optional.empty();
    }

    /** Whether an option is chosen, as in {@code sequence.A} or {@code verification.initial}. */
    Optional<Value> option(String group, String name) {
        for (Choice choice : procedure.getChoices()) {
            if (group.equals(Vocabulary.identifier(choice.getName()))) {
                List<String> chosen =
                        choice.isSingle() ? List.of(chosen(choice).getName()) : Records.chosen(record, choice);
                return Optional.of(FormulaScope.truth(
                        chosen.stream().map(Vocabulary::identifier).anyMatch(name::equals)));
            }
        }
        return group.equals("verification")
                ? Optional.of(FormulaScope.truth(name.equals(
                        Vocabulary.identifier(record.getVerificationKind().getLiteral()))))
                : Optional.empty();
    }

    private Value value(Parameter parameter, FormulaScope asker) {
        if (parameter.isAccuracyClass()) {
            return Value.of(AccuracyClasses.percent(record).doubleValue(), Unit.PERCENT);
        }
        if (FormulaScope.given(parameter.getFormula())) {
            return asker.once(
                    List.of(parameter, asker), parameter.getName(), () -> asker.evaluate(parameter.getFormula()));
        }
        Text label = Labels.text(parameter.getLabel(), parameter.getName());
        Setting setting = setting(record, parameter).orElse(null);
        if (setting != null) {
            try {
                Unit unit = Evaluator.unit(record, parameter);
                return Value.of(Quantity.parse(setting.getValue(), unit).to(unit));
            } catch (BadInputException e) {
                throw RecordFault.wrong(e.at(label).text(), setting);
            }
        }
        Unit written = Unit.parse(parameter.getUnit());
        if (FormulaScope.given(parameter.getChoice())) {
            return Value.of(column(parameter).doubleValue(), written);
        }
        if (parameter.getValue() == null) {
            throw RecordFault.missing(MESSAGES.text("missing.value", label), parameter);
        }
        return Value.of(parameter.getValue().doubleValue(), written);
    }

    private BigDecimal column(Parameter parameter) {
        Option option = chosen(procedure.getChoices().stream()
                .filter(candidate -> parameter.getChoice().equals(candidate.getName()))
                .findFirst()
                .orElseThrow(() -> MESSAGES.badInput("procedure.unknownChoice", parameter.getChoice())));
        if (!ProcedureCheck.hasColumn(option, parameter.getColumn())) {
            throw MESSAGES.badInput("procedure.noColumn", option.getName(), parameter.getColumn());
        }
        return option.getValues().get(parameter.getColumn() - 1);
    }

    private Option chosen(Choice choice) {
        List<String> names = Records.chosen(record, choice);
        if (names.size() > 1) {
            throw RecordFault.wrong(MESSAGES.text("record.severalOptions", Names.of(choice)), choice);
        }
        return choice.getOptions().stream()
                .filter(candidate -> names.contains(candidate.getName()))
                .findFirst()
                .orElseThrow(() -> RecordFault.missing(MESSAGES.text("missing.choice", Names.of(choice)), choice));
    }

    private Value value(Condition condition) {
        return ConditionReview.entry(record, condition)
                .map(ConditionValue::getValue)
                .map(value -> Value.of(value.doubleValue(), Unit.parse(condition.getUnit())))
                .orElseThrow(() -> RecordFault.missing(
                        MESSAGES.text("missing.value", Labels.text(condition.getLabel(), condition.getName())),
                        condition));
    }
}
