package org.etalon.ui.lab;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.calibration.Evaluator;
import org.etalon.lab.data.Account;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.Role;
import org.etalon.lab.register.Appraisal;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Widgets;

/** Shows the reviewer all that is amiss with a record, and marks its file as reviewed. */
final class ReviewDialog extends FormDialog {

    /** What the laboratory says before the dialog opens. */
    private record Facts(Appraisal appraisal, Signatory reviewer, List<String> staff) {}

    private static final Messages MESSAGES = Messages.of(ReviewDialog.class);

    private final Path file;
    private final Facts facts;
    private final Entry calibrator;

    ReviewDialog(CalibrationRecord record, Path file) {
        super(MESSAGES.get("review.title"), 620);
        this.file = file;
        CalibrationRecord copy = EcoreUtil.copy(record);
        facts = Labs.ask(lab -> {
            Evaluator.evaluate(copy).requirePrintable();
            return new Facts(
                    lab.drafts().appraise(copy),
                    new Signatory(lab, Role.REVIEWER, copy.getReviewer()),
                    lab.staff().all().stream()
                            .filter(Account::isActive)
                            .map(Account::name)
                            .toList());
        });
        calibrator = new Entry(Keys.text(record.getCalibrator()));
    }

    @Override
    protected void create(Composite body) {
        Widgets.note(body, MESSAGES.get("review.note"));
        Form form = new Form(body, Labs.loose());
        if (facts.staff().isEmpty()) {
            calibrator.in(form, MESSAGES.get("calibrator"));
        } else {
            form.suggest(MESSAGES.get("calibrator"), facts.staff(), calibrator::get, calibrator::set);
        }
        facts.reviewer().in(form, MESSAGES.get("reviewer"));
        AppraisalView.create(body, facts.appraisal());
    }

    @Override
    protected String okLabel() {
        return MESSAGES.get("review.ok");
    }

    @Override
    protected void accept() {
        Labs.change(lab ->
                lab.drafts().review(file, calibrator.get(), facts.reviewer().confirmed(lab)));
    }
}
