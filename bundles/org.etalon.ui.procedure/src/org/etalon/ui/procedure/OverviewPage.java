package org.etalon.ui.procedure;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.calibration.Specification;
import org.etalon.model.Labels;
import org.etalon.model.calibration.Purpose;
import org.etalon.model.procedure.DecisionRule;
import org.etalon.model.procedure.GuardBand;
import org.etalon.model.procedure.Procedure;
import org.etalon.model.procedure.ProcedurePackage;
import org.etalon.ui.Page;
import org.etalon.ui.budget.parts.Fields;
import org.etalon.ui.budget.parts.Swap;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.edit.Models;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;
import org.etalon.uncertainty.decision.AcceptanceRule;

/** What a procedure is called, what its records are for, and how it decides. */
final class OverviewPage extends Page {

    private static final Messages MESSAGES = Messages.of(OverviewPage.class);

    private final Procedure procedure;
    private final Edits edits;

    OverviewPage(ProcedureEditor editor) {
        super(MESSAGES.get("page.overview"));

        this.procedure = editor.document();
        this.edits = editor.edits();
    }

    @Override
    protected boolean mayShow(Object place) {
        return place instanceof Procedure || place instanceof DecisionRule;
    }

    @Override
    protected void create(Composite parent) {
        Composite both = Widgets.columns(Widgets.scrolled(parent), 2);
        identity(new Form(Widgets.card(both, MESSAGES.get("overview.identity")), edits));
        Composite card = Widgets.card(both, MESSAGES.get("overview.records"));
        Form form = new Form(card, edits);
        records(form);
        decision(form, card);
    }

    private void identity(Form form) {
        Fields.label(form, edits, MESSAGES.get("title"), procedure, ProcedurePackage.Literals.PROCEDURE__LABEL);
        form.field(MESSAGES.get("overview.code"), procedure, ProcedurePackage.Literals.PROCEDURE__CODE)
                .hint(MESSAGES.get("overview.code.hint"));
        form.field(MESSAGES.get("overview.name"), procedure, ProcedurePackage.Literals.PROCEDURE__NAME);
        Fields.paragraph(
                form,
                edits,
                MESSAGES.get("overview.scope"),
                procedure,
                ProcedurePackage.Literals.PROCEDURE__DESCRIPTION,
                3);
    }

    private void records(Form form) {
        form.choice(
                MESSAGES.get("overview.purpose"),
                Purpose.VALUES,
                purpose -> MESSAGES.get("purpose." + purpose.name()),
                procedure::getPurpose,
                procedure::setPurpose);
        form.field(MESSAGES.get("overview.classes"), procedure, ProcedurePackage.Literals.PROCEDURE__ACCURACY_CLASSES)
                .hint(MESSAGES.get("overview.classes.hint"));
        form.field(MESSAGES.get("overview.interval"), procedure, ProcedurePackage.Literals.PROCEDURE__INTERVAL_MONTHS);
        Map<String, String> titles = new LinkedHashMap<>();
        Specification.all()
                .forEach(installed -> titles.put(
                        installed.name(),
                        Labels.text(installed.procedure().getLabel(), installed.name())
                                .get()));
        form.choice(
                        MESSAGES.get("overview.layout"),
                        () -> Choices.orNone(titles.keySet().stream(), procedure.getSpecification()),
                        name -> name.isEmpty()
                                ? MESSAGES.get("overview.layout.generic")
                                : MESSAGES.get("overview.layout.of", titles.getOrDefault(name, name)),
                        () -> Values.text(procedure.getSpecification()),
                        name -> procedure.setSpecification(Values.string(name)))
                .setToolTipText(MESSAGES.get("overview.layout.tip"));
        form.check(MESSAGES.get("overview.asLeft"), procedure::isAsLeft, procedure::setAsLeft);
    }

    private void decision(Form form, Composite card) {
        Supplier<Optional<GuardBand>> band = () ->
                Optional.<DecisionRule>ofNullable(procedure.getDecisionRule()).map(DecisionRule::getGuardBand);
        List<Optional<GuardBand>> bands = Stream.concat(
                        Stream.of(Optional.<GuardBand>empty()),
                        GuardBand.VALUES.stream().map(Optional::of))
                .toList();
        form.choice(
                MESSAGES.get("decision"),
                bands,
                each -> MESSAGES.get("decision." + each.map(GuardBand::name).orElse("absent")),
                band,
                this::decide);
        new Swap<>(card, () -> List.of(band.get(), Optional.ofNullable(procedure.getDecisionRule())), (body, key) -> {
            DecisionRule rule = procedure.getDecisionRule();
            if (rule != null && rule.getGuardBand() == GuardBand.EXPANDED_UNCERTAINTY) {
                new Form(body, edits)
                        .field(
                                MESSAGES.get("decision.multiplier"),
                                rule,
                                ProcedurePackage.Literals.DECISION_RULE__MULTIPLIER);
            } else if (rule != null && rule.getGuardBand() == GuardBand.TARGET_RISK) {
                new Form(body, edits)
                        .field(MESSAGES.get("decision.risk"), rule, ProcedurePackage.Literals.DECISION_RULE__RISK)
                        .hint("0.02");
            }
            new Swap<>(body, this::statement, Widgets::note);
        });
    }

    private void decide(Optional<GuardBand> band) {
        if (band.isEmpty()) {
            procedure.setDecisionRule(null);
            return;
        }
        DecisionRule rule = (DecisionRule) Models.child(procedure, ProcedurePackage.Literals.PROCEDURE__DECISION_RULE);
        rule.setGuardBand(band.get());
        if (band.get() == GuardBand.TARGET_RISK && rule.getRisk() == null) {
            rule.setRisk(new BigDecimal("0.02"));
        }
    }

    /** The sentence that the certificate will print. */
    private String statement() {
        try {
            return procedure.getDecisionRule() == null
                    ? MESSAGES.get("decision.absent.help")
                    : AcceptanceRule.of(procedure.getDecisionRule()).statement().get();
        } catch (BadInputException e) {
            return e.getMessage();
        }
    }
}
