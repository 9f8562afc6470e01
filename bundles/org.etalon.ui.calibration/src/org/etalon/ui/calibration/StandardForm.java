package org.etalon.ui.calibration;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationPackage.Literals;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Standard;
import org.etalon.model.method.MethodPackage;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Option;
import org.etalon.ui.budget.parts.Fields;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.edit.Models;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** The fields of a measurement standard: nameplate, certificate, range and accuracy. It needs no record. */
public final class StandardForm {

    private static final Messages MESSAGES = Messages.of(StandardForm.class);

    static final int CAPTIONS = 92;

    private StandardForm() {}

    /** @param measurand what the standard measures in a record, which gives the kinds to choose from and the unit */
    public static void create(Composite parent, Edits edits, Standard standard, Optional<Measurand> measurand) {
        Composite columns = Widgets.columns(parent, 3);
        ((GridLayout) columns.getLayout()).horizontalSpacing = 24;
        Form nameplate = new Form(columns, edits).captions(CAPTIONS);
        nameplate.field(MESSAGES.get("name"), standard, Literals.EQUIPMENT__NAME);
        nameplate.field(MESSAGES.get("manufacturer"), standard, Literals.EQUIPMENT__MANUFACTURER);
        nameplate.field(MESSAGES.get("model"), standard, Literals.EQUIPMENT__MODEL);
        nameplate.field(MESSAGES.get("serialNumber"), standard, Literals.EQUIPMENT__SERIAL_NUMBER);

        Form certificate = new Form(columns, edits).captions(CAPTIONS);
        certificate.field(MESSAGES.get("certificate"), standard, Literals.STANDARD__CERTIFICATE_NUMBER);
        certificate.field(MESSAGES.get("certifiedBy"), standard, Literals.STANDARD__CERTIFIED_BY);
        certificate.field(MESSAGES.get("certified"), standard, Literals.STANDARD__CERTIFIED);
        certificate.field(MESSAGES.get("validUntil"), standard, Literals.STANDARD__VALID_UNTIL);

        Form range = new Form(columns, edits).captions(CAPTIONS);
        range.field(MESSAGES.get("lower"), standard, Literals.STANDARD__RANGE, Literals.RANGE__LOWER);
        range.field(MESSAGES.get("upper"), standard, Literals.STANDARD__RANGE, Literals.RANGE__UPPER);
        range.field(MESSAGES.get("resolution"), standard, Literals.STANDARD__RANGE, Literals.RANGE__RESOLUTION);
        range.field(
                        MESSAGES.get("unit"),
                        () -> standard.getRange() == null
                                ? ""
                                : standard.getRange().getUnit(),
                        text -> Models.child(standard, Literals.STANDARD__RANGE)
                                .eSet(Literals.RANGE__UNIT, Fields.unit(text)))
                .hint(measurand.map(StandardForm::unit).orElse(""));

        Composite left = Widgets.row(columns, 1);
        Form kind = new Form(left, edits).captions(CAPTIONS);
        AccuracyForm.createChoice(kind, standard);
        List<Option> kinds =
                measurand.<List<Option>>map(Measurand::getStandardKinds).orElse(List.of());
        if (!kinds.isEmpty()) {
            kind.choice(
                    MESSAGES.get("kind"),
                    kinds,
                    option -> Labels.text(option.getLabel(), option.getName()).get(),
                    () -> kinds.stream()
                            .filter(option -> standard.getKind() != null && isCalled(option, standard.getKind()))
                            .findFirst()
                            .orElse(null),
                    option -> standard.setKind(option.getName()));
        }

        Composite accuracy = Widgets.dynamic(
                columns, standard::getAccuracy, body -> AccuracyForm.create(body, edits, standard.getAccuracy()));
        ((GridData) accuracy.getLayoutData()).horizontalSpan = 2;
        createConditionsOfUse(columns, edits, standard);
    }

    /** What the standard's stated accuracy takes for granted. A record that does not meet it deviates. */
    private static void createConditionsOfUse(Composite columns, Edits edits, Standard standard) {
        for (EAttribute count : List.of(
                MethodPackage.Literals.CONDITIONS_OF_USE__DWELL_SECONDS,
                MethodPackage.Literals.CONDITIONS_OF_USE__INTERVAL_MONTHS)) {
            new Form(columns, edits)
                    .captions(CAPTIONS)
                    .field(
                            MESSAGES.get("use." + count.getName()),
                            () -> standard.getConditionsOfUse() != null
                                            && standard.getConditionsOfUse().eIsSet(count)
                                    ? standard.getConditionsOfUse().eGet(count)
                                    : "",
                            text -> Values.set(
                                    Models.child(standard, Literals.STANDARD__CONDITIONS_OF_USE), count, text))
                    .tip(MESSAGES.get("use.tip"));
        }
    }

    /** A range without a unit is in that of the record, if the standard is in one. */
    private static String unit(Measurand measurand) {
        return EcoreUtil.getRootContainer(measurand) instanceof CalibrationRecord record && measurand.isUnitFromRange()
                ? new DeviceRange(record, measurand).unit()
                : Values.text(measurand.getUnit());
    }

    private static boolean isCalled(Option kind, String words) {
        return words.equals(kind.getName())
                || Stream.of(Language.values())
                        .anyMatch(language ->
                                Labels.text(kind.getLabel()).in(language).equalsIgnoreCase(words));
    }
}
