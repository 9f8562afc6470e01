package org.etalon.ui.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.calibration.Records;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationPackage;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Purpose;
import org.etalon.model.calibration.Standard;
import org.etalon.model.evidence.EvidencePackage;
import org.etalon.model.evidence.StandardInstallation;
import org.etalon.model.procedure.Measurand;
import org.etalon.ui.Page;
import org.etalon.ui.edit.Models;
import org.etalon.ui.widgets.Banner;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** The measurement standards, one for each measurand and any others that the record lists. */
final class StandardsPage extends Page {

    private static final Messages MESSAGES = Messages.of(StandardsPage.class);
    private static final EReference INSTALLATION = CalibrationPackage.Literals.CALIBRATION_RECORD__INSTALLATION;

    private final CalibrationEditor editor;
    private final CalibrationRecord record;

    StandardsPage(CalibrationEditor editor) {
        super(MESSAGES.get("standards"));
        this.editor = editor;
        record = editor.document();
    }

    @Override
    protected boolean mayShow(Object place) {
        return place instanceof Standard || place instanceof StandardInstallation;
    }

    @Override
    protected void create(Composite parent) {
        Composite scrolled = Widgets.scrolled(parent);
        Supplier<?> shown = () -> List.of(
                List.copyOf(record.getStandards()),
                DeviceRange.all(record).stream().map(DeviceRange::unit).toList());
        Widgets.dynamic(scrolled, shown, page -> {
            List<Standard> others = new ArrayList<>(record.getStandards());
            for (Measurand measurand : record.getProcedure().getMeasurands()) {
                if (Records.isTotal(measurand)) {
                    continue;
                }
                String title = MESSAGES.get(
                        measurand.isOptional() ? "standardFor.optional" : "standardFor",
                        Labels.text(measurand.getLabel(), measurand.getName()));
                Records.standard(record, measurand)
                        .ifPresentOrElse(
                                standard -> {
                                    others.remove(standard);
                                    createCard(page, title, standard, Optional.of(measurand));
                                },
                                () -> Widgets.card(
                                        page,
                                        title,
                                        editor.editing(
                                                MESSAGES.get("addStandard"),
                                                Icon.ADD,
                                                () -> add(measurand.getName()))));
            }
            others.forEach(standard -> createCard(page, MESSAGES.get("otherStandard"), standard, Optional.empty()));
            Widgets.toolbar(page, editor.editing(MESSAGES.get("addOtherStandard"), Icon.ADD, () -> add(null)));
        });
        Supplier<Boolean> installed =
                () -> record.getPurpose() == Purpose.VERIFICATION || record.getInstallation() != null;
        Widgets.dynamic(scrolled, installed, page -> {
            if (installed.get()) {
                createInstallation(page);
            } else {
                List<UserAction> actions = new ArrayList<>(editor.partActions(INSTALLATION, record::getInstallation));
                actions.add(editor.editing(
                        MESSAGES.get("addStandard"), Icon.ADD, () -> Models.child(record, INSTALLATION)));
                Widgets.card(page, MESSAGES.get("installation"), actions.toArray(UserAction[]::new));
            }
        });
    }

    /** The approved measurement standard as a whole (计量标准), which a verification document names. */
    private void createInstallation(Composite page) {
        Form form = new Form(
                        Widgets.card(
                                page,
                                MESSAGES.get("installation"),
                                editor.partActions(INSTALLATION, record::getInstallation)
                                        .toArray(UserAction[]::new)),
                        editor.edits(),
                        3)
                .captions(StandardForm.CAPTIONS);
        form.field(
                MESSAGES.get("installation.name"),
                record,
                INSTALLATION,
                EvidencePackage.Literals.STANDARD_INSTALLATION__NAME);
        form.field(
                MESSAGES.get("installation.range"),
                record,
                INSTALLATION,
                EvidencePackage.Literals.STANDARD_INSTALLATION__RANGE);
        form.field(
                MESSAGES.get("accuracy"),
                record,
                INSTALLATION,
                EvidencePackage.Literals.STANDARD_INSTALLATION__ACCURACY);
        form.field(
                MESSAGES.get("certificate"),
                record,
                INSTALLATION,
                EvidencePackage.Literals.STANDARD_INSTALLATION__CERTIFICATE_NUMBER);
        form.field(
                MESSAGES.get("validUntil"),
                record,
                INSTALLATION,
                EvidencePackage.Literals.STANDARD_INSTALLATION__VALID_UNTIL);
    }

    private void add(@Nullable String measurand) {
        Standard standard = CalibrationFactory.eINSTANCE.createStandard();
        standard.setRange(CalibrationFactory.eINSTANCE.createRange());
        standard.getRange().setMeasurand(measurand);
        record.getStandards().add(standard);
    }

    private void createCard(Composite page, String title, Standard standard, Optional<Measurand> measurand) {
        List<UserAction> actions = new ArrayList<>(
                editor.partActions(CalibrationPackage.Literals.CALIBRATION_RECORD__STANDARDS, () -> standard));
        if (measurand.isEmpty()) {
            actions.add(editor.editing(
                    MESSAGES.get("remove"),
                    Icon.REMOVE,
                    () -> record.getStandards().remove(standard)));
        }
        Composite card = Widgets.card(page, title, actions.toArray(UserAction[]::new));
        StandardForm.create(card, editor.edits(), standard, measurand);
        Banner findings = new Banner(card);
        Bound.attach(card, () -> findings.show(Optional.<Mark>ofNullable(editor.markAt(standard))));
    }
}
