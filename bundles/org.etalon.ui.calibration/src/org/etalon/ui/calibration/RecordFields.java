package org.etalon.ui.calibration;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.etalon.base.Messages;
import org.etalon.calibration.Records;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationPackage;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Device;
import org.etalon.model.calibration.Purpose;
import org.etalon.model.calibration.VerificationKind;
import org.etalon.model.procedure.Choice;
import org.etalon.model.procedure.Option;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.edit.Models;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.TextField;
import org.etalon.ui.widgets.Values;

/** The fields that both a new calibration's dialog and the editor's pages have. */
record RecordFields(CalibrationRecord record, Form form, Edits edits) {

    private static final Messages MESSAGES = Messages.of(RecordFields.class);

    TextField accuracyClass() {
        List<String> usual =
                Objects.<List<BigDecimal>>requireNonNullElse(
                                record.getProcedure().getAccuracyClasses(), List.of())
                        .stream()
                        .map(Values::text)
                        .toList();
        String label = MESSAGES.get("accuracyClass");
        Supplier<String> getter = () ->
                record.getDevice() == null ? "" : Values.text(record.getDevice().getAccuracyClass());
        Consumer<String> setter =
                text -> ((Device) Models.child(record, CalibrationPackage.Literals.CALIBRATION_RECORD__DEVICE))
                        .setAccuracyClass(Values.string(text));
        return usual.isEmpty() ? form.field(label, getter, setter) : form.suggest(label, usual, getter, setter);
    }

    /** Which document the record gives, and the kind of verification. Without a verdict there is nothing to choose. */
    void purpose() {
        if (record.getProcedure().getDecisionRule() != null || record.getPurpose() == Purpose.VERIFICATION) {
            form.choice(
                    MESSAGES.get("gives"),
                    Purpose.VALUES,
                    purpose -> MESSAGES.get("purpose." + purpose.name()),
                    record::getPurpose,
                    record::setPurpose);
            form.choice(
                            MESSAGES.get("verificationKind"),
                            List.of(VerificationKind.INITIAL, VerificationKind.SUBSEQUENT, VerificationKind.IN_SERVICE),
                            kind -> MESSAGES.get("verification." + kind.name()),
                            record::getVerificationKind,
                            record::setVerificationKind)
                    .setToolTipText(MESSAGES.get("verificationKind.tip"));
        }
    }

    void choice(Choice choice) {
        String title = Labels.text(choice.getLabel(), choice.getName()).get();
        Function<Option, String> name =
                option -> Labels.text(option.getLabel(), option.getName()).get();
        Predicate<Option> chosen = option -> Records.chosen(record, choice).contains(option.getName());
        Consumer<Predicate<Option>> choose = test -> Models.setSetting(
                record.getChoices(),
                Values.text(choice.getName()),
                choice.getOptions().stream().filter(test).map(Option::getName).collect(Collectors.joining(" ")));
        if (choice.isSingle()) {
            form.<Option>choice(
                    title,
                    choice.getOptions(),
                    name,
                    () -> choice.getOptions().stream()
                            .filter(chosen)
                            .findFirst()
                            .orElse(null),
                    picked -> choose.accept(option -> option == picked));
        } else {
            Form boxes = new Form(
                    form.caption(title), edits, Math.clamp(choice.getOptions().size(), 1, 5));
            for (Option each : choice.getOptions()) {
                boxes.check(
                        name.apply(each),
                        () -> chosen.test(each),
                        ticked -> choose.accept(option -> option == each ? ticked : chosen.test(option)));
            }
        }
    }
}
