package org.etalon.spec.qrpt.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.calibration.AccuracyModel;
import org.etalon.calibration.StandardAccuracy;
import org.etalon.model.Labels;
import org.etalon.model.budget.Budget;
import org.etalon.model.method.ConditionsOfUse;
import org.etalon.model.method.MethodFactory;
import org.etalon.model.procedure.Condition;
import org.etalon.model.procedure.ProcedureFactory;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;
import org.etalon.spec.qrpt.internal.uncertainty.Configuration;
import org.etalon.spec.qrpt.internal.uncertainty.ProductTerms;
import org.etalon.spec.qrpt.internal.uncertainty.QrptSetting;

/** A Q-RPT instrument as a standard: each reading has the measured uncertainty, or with a control the delivered one. */
public final class QrptAccuracy implements AccuracyModel {

    private static final int DWELL_SECONDS = 30;

    @Override
    public Text label() {
        return QrptCommand.MESSAGES.text("model");
    }

    @Override
    public List<Setting> settings() {
        return Stream.of(QrptSetting.values())
                .map(setting ->
                        new Setting(setting.key(), labelWithUnit(setting), setting.defaultValue(), setting.choices()))
                .toList();
    }

    /** A standard's form has nowhere else to say what a bare number is in. */
    private static Text labelWithUnit(QrptSetting setting) {
        return !setting.unit().dimension().isNone()
                ? QrptCommand.MESSAGES.text("inUnit", setting.label(), setting.unit())
                : setting.label();
    }

    @Override
    public Text choiceLabel(Setting setting, String choice) {
        return Stream.of(QrptSetting.values())
                .filter(known -> known.key().equals(setting.name()))
                .findFirst()
                .orElseThrow()
                .label(choice);
    }

    @Override
    public Text describe(Map<String, String> settings) {
        try {
            Configuration configuration = new Configuration(settings);
            return QrptCommand.MESSAGES.text("described", configuration.name(), configuration.specification());
        } catch (BadInputException incomplete) {
            // Evaluating the record says what is wrong; a form that is half filled in still needs a caption.
            return label();
        }
    }

    @Override
    public StandardAccuracy at(Quantity reading, Map<String, String> settings) {
        Configuration configuration = new Configuration(settings);
        double expanded =
                configuration.at(reading.in(configuration.mode().pascal())).inUse();
        return StandardAccuracy.expanded(
                Unit.PASCAL.convert(expanded, reading.unit().difference()), 2);
    }

    @Override
    public Optional<Text> reservation(Quantity reading, Map<String, String> settings) {
        Configuration configuration = new Configuration(settings);
        return configuration.uncalibrated(reading.in(configuration.mode().pascal()));
    }

    /** The note's conditions: its dwell, the interval that the figures are for, and its bounds on the room. */
    @Override
    public Optional<ConditionsOfUse> conditionsOfUse(Map<String, String> settings) {
        ConditionsOfUse use = MethodFactory.eINSTANCE.createConditionsOfUse();
        use.setDwellSeconds(DWELL_SECONDS);
        use.setIntervalMonths(
                "2".equals(settings.getOrDefault(QrptSetting.YEARS.key(), "").strip()) ? 24 : 12);
        Condition room = ProcedureFactory.eINSTANCE.createCondition();
        room.setName("temperature");
        room.setUnit("°C");
        room.setMinimum(BigDecimal.TEN);
        room.setMaximum(BigDecimal.valueOf(40));
        room.setLabel(Labels.of(QrptCommand.MESSAGES.text("temperature")));
        use.getConditions().add(room);
        return Optional.of(use);
    }

    @Override
    public Optional<BiFunction<Budget, String, Map<String, String>>> budgetReader() {
        return Optional.of(ProductTerms::settingsOf);
    }
}
