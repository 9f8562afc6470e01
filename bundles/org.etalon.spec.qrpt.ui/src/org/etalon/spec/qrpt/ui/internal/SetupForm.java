package org.etalon.spec.qrpt.ui.internal;

import static org.etalon.spec.qrpt.ui.internal.QrptContribution.MESSAGES;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Finding;
import org.etalon.model.Documents;
import org.etalon.model.budget.Budget;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.ContributedAccuracy;
import org.etalon.model.common.CommonFactory;
import org.etalon.model.common.Setting;
import org.etalon.spec.qrpt.internal.uncertainty.Configuration;
import org.etalon.spec.qrpt.internal.uncertainty.ProductTerms;
import org.etalon.spec.qrpt.internal.uncertainty.QrptSetting;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** A field for each setting, and one for a reading. It holds them as a record's standard does. */
final class SetupForm {

    private static final String READING = "pressure";
    private static final Map<QrptSetting, String> FIRST_SHOWN =
            Map.of(QrptSetting.SENSOR, "A700K", QrptSetting.CLASS, "premium", QrptSetting.MODE, "absolute");

    private final Map<String, Setting> settings = new HashMap<>();
    private final Edits edits;

    SetupForm(Composite parent, Supplier<List<Finding>> findings) {
        ContributedAccuracy holder = CalibrationFactory.eINSTANCE.createContributedAccuracy();
        for (QrptSetting setting : QrptSetting.values()) {
            add(holder, setting.key(), FIRST_SHOWN.getOrDefault(setting, setting.defaultValue()));
        }
        add(holder, READING, "");
        edits = new Edits(holder);
        Form sensor = new Form(Widgets.card(parent, MESSAGES.get("sensor")), edits);
        EnumSet.range(QrptSetting.INSTRUMENT, QrptSetting.YEARS).forEach(setting -> field(sensor, setting, findings));
        Setting reading = settings.get(READING);
        sensor.text(MESSAGES.get("reading"), reading::getValue, reading::setValue)
                .hint(MESSAGES.get("readingHint"));
        UserAction table = new UserAction(MESSAGES.get("useTable"), Icon.BUDGET, this::useTable);
        Form own = new Form(Widgets.card(parent, MESSAGES.get("ownTerms"), table), edits);
        EnumSet.range(QrptSetting.RELATIVE, QrptSetting.COMPONENTS).forEach(setting -> field(own, setting, findings));
        Form measured = new Form(Widgets.card(parent, MESSAGES.get("measured")), edits);
        EnumSet.range(QrptSetting.ZERO_STABILITY, QrptSetting.DENSITY)
                .forEach(setting -> field(measured, setting, findings));
        Form delivered = new Form(Widgets.card(parent, MESSAGES.get("delivered")), edits);
        EnumSet.range(QrptSetting.CONTROL, QrptSetting.UPDATE_TIME)
                .forEach(setting -> field(delivered, setting, findings));
    }

    void onChange(Runnable listener) {
        edits.addListener(listener);
    }

    /** @throws org.etalon.base.BadInputException if no such instrument exists */
    Configuration configuration() {
        return new Configuration(Stream.of(QrptSetting.values())
                .map(QrptSetting::key)
                .collect(Collectors.toMap(key -> key, this::text)));
    }

    /** Empty if the user asks about none. */
    String reading() {
        return text(READING);
    }

    private void useTable() {
        Dialogs.openFile(MESSAGES.get("useTable"), "budget").ifPresent(file -> {
            Map<String, String> figures =
                    ProductTerms.settingsOf(Documents.load(file, Budget.class), String.valueOf(file.getFileName()));
            edits.change(
                    MESSAGES.get("useTable"),
                    () -> figures.forEach((key, figure) -> settings.get(key).setValue(figure)));
        });
    }

    private String text(String key) {
        return Objects.toString(settings.get(key).getValue(), "").strip();
    }

    private void add(ContributedAccuracy holder, String key, String value) {
        Setting setting = CommonFactory.eINSTANCE.createSetting();
        setting.setName(key);
        setting.setValue(value);
        holder.getSettings().add(setting);
        settings.put(key, setting);
    }

    private void field(Form form, QrptSetting setting, Supplier<List<Finding>> findings) {
        Setting held = settings.get(setting.key());
        String label = setting.label().get();
        if (setting.choices().isEmpty()) {
            form.text(label, held::getValue, held::setValue)
                    .hint(setting.unit().symbol())
                    .mark(() -> Mark.at(setting, findings.get()));
        } else {
            form.choice(
                    label, setting.choices(), choice -> setting.label(choice).get(), held::getValue, held::setValue);
        }
    }
}
