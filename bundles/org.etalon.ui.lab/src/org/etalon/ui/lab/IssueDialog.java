package org.etalon.ui.lab;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.lab.data.Role;
import org.etalon.lab.register.Appraisal;
import org.etalon.lab.register.Issuer;
import org.etalon.lab.register.Lab;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Purpose;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Widgets;

/** Asks who approves a certificate and of which kind, and for a reason if anything stands against it. */
final class IssueDialog extends FormDialog {

    /** What the record gives for one purpose. */
    private record Offer(Appraisal appraisal, String number) {}

    /** What the laboratory says before the dialog opens. */
    private record Facts(Map<Purpose, Offer> offers, Signatory approver, Language language, boolean signs) {}

    private static final Messages MESSAGES = Messages.of(IssueDialog.class);

    private final CalibrationRecord record;
    private final Facts facts;
    private final Entry reason = new Entry("");
    private final Password keyPassword = new Password();
    private Language language;
    private Purpose purpose;
    private Optional<Issuer.Order> order = Optional.empty();

    IssueDialog(CalibrationRecord original) {
        super(MESSAGES.get("issue.title"), 620);
        CalibrationRecord copy = EcoreUtil.copy(original);
        record = copy;
        facts = Labs.ask(lab -> new Facts(
                offers(lab, copy),
                new Signatory(lab, Role.APPROVER, copy.getApprover()),
                lab.profile().language(),
                lab.keys().hasKey()));
        language = facts.language();
        purpose = copy.getPurpose();
    }

    Optional<Issuer.Order> order() {
        return ask() ? order : Optional.empty();
    }

    /** Without a decision rule there is nothing to verify against. */
    private static Map<Purpose, Offer> offers(Lab lab, CalibrationRecord record) {
        Map<Purpose, Offer> offers = new EnumMap<>(Purpose.class);
        for (Purpose purpose : Purpose.VALUES) {
            if (purpose == record.getPurpose() || record.getProcedure().getDecisionRule() != null) {
                CalibrationRecord copy = EcoreUtil.copy(record);
                copy.setPurpose(purpose);
                Appraisal appraisal = lab.drafts().appraise(copy);
                offers.put(
                        purpose,
                        new Offer(
                                appraisal,
                                appraisal
                                        .kind()
                                        .map(kind ->
                                                lab.profile().numbering(kind).nextNumber())
                                        .orElse("")));
            }
        }
        return offers;
    }

    @Override
    protected void create(Composite body) {
        Widgets.note(body, MESSAGES.get("issue.note"));
        Form form = new Form(body, Labs.loose());
        if (facts.offers().size() > 1) {
            form.<Purpose>choice(
                    MESSAGES.get("issue.document"),
                    List.copyOf(facts.offers().keySet()),
                    this::document,
                    () -> purpose,
                    chosen -> {
                        purpose = chosen;
                        Background.onUi(body, () -> {
                            Bound.refreshAll(body);
                            getShell()
                                    .setSize(
                                            getShell().getSize().x, getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
                        });
                    });
        }
        form.output(MESSAGES.get("profile.next"), () -> offer().number());
        if (record.getReplaces() != null) {
            form.output(MESSAGES.get("issue.replaces"), record::getReplaces);
        }
        form.output(MESSAGES.get("calibrator"), record::getCalibrator);
        form.output(MESSAGES.get("reviewer"), record::getReviewer);
        facts.approver().in(form, MESSAGES.get("approver"));
        if (facts.signs()) {
            keyPassword.in(form, MESSAGES.get("key.password"));
        }
        Languages.choice(form, () -> language, chosen -> language = chosen);
        Widgets.dynamic(body, () -> purpose, column -> {
            AppraisalView.create(column, offer().appraisal());
            if (!offer().appraisal().objections().isEmpty()) {
                reason.in(new Form(column, Labs.loose()), MESSAGES.get("reason"))
                        .hint(MESSAGES.get("issue.reasonHint"));
            }
        });
    }

    @Override
    protected String okLabel() {
        return MESSAGES.get("issue.ok");
    }

    @Override
    protected void accept() {
        Appraisal appraisal = offer().appraisal();
        if (appraisal.kind().isEmpty()) {
            throw MESSAGES.badInput("issue.incomplete");
        }
        String why = appraisal.objections().isEmpty() ? "" : reason.get();
        if (!appraisal.objections().isEmpty() && why.isEmpty()) {
            throw MESSAGES.badInput("issue.noReason");
        }
        order = Optional.of(Labs.ask(lab -> {
            String approver = facts.approver().confirmed(lab);
            if (approver.isEmpty()) {
                throw MESSAGES.badInput("issue.noApprover");
            }
            return new Issuer.Order(
                    approver,
                    why,
                    language,
                    Optional.of(purpose),
                    facts.signs() ? Optional.of(lab.keys().open(keyPassword.get())) : Optional.empty());
        }));
    }

    private Offer offer() {
        return facts.offers().get(purpose);
    }

    private String document(Purpose offered) {
        return facts.offers()
                .get(offered)
                .appraisal()
                .kind()
                .map(kind -> kind.label().get())
                .orElse(MESSAGES.get("issue.noDocument"));
    }
}
