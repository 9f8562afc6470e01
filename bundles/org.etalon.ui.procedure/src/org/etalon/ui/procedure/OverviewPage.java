package org.etalon.ui.procedure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.calibration.Specification;
import org.etalon.model.Labels;
import org.etalon.model.procedure.Condition;
import org.etalon.model.procedure.DecisionRule;
import org.etalon.model.procedure.GuardBand;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Parameter;
import org.etalon.model.procedure.Procedure;
import org.etalon.model.procedure.ProcedurePackage;
import org.etalon.ui.Page;
import org.etalon.ui.budget.parts.Fields;
import org.etalon.ui.budget.parts.Swap;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.edit.Models;
import org.etalon.ui.grid.Column;
import org.etalon.ui.procedure.edit.ProcedureEdits;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;
import org.etalon.uncertainty.decision.AcceptanceRule;

/** What a procedure is called, what it measures, under which conditions, and how it decides. */
final class OverviewPage extends Page {

    private static final Messages MESSAGES = Messages.of(OverviewPage.class);

    private static final int FORM_WIDTH = 490;

    private final ProcedureEditor editor;
    private final Procedure procedure;
    private final Edits edits;

    OverviewPage(ProcedureEditor editor) {
        super(MESSAGES.get("page.overview"));
        this.editor = editor;
        this.procedure = editor.document();
        this.edits = editor.edits();
    }

    @Override
    protected boolean mayShow(Object place) {
        return place instanceof Procedure
                || place instanceof Measurand
                || place instanceof Condition
                || place instanceof Parameter
                || place instanceof DecisionRule;
    }

    @Override
    protected void create(Composite parent) {
        Composite both = Widgets.grow(Widgets.row(Widgets.scrolled(parent), 2));
        Composite left = Widgets.row(both, 1);
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint(FORM_WIDTH, SWT.DEFAULT)
                .applyTo(left);
        Composite card = Widgets.grow(Widgets.card(left, MESSAGES.get("overview.identity")));
        Form form = new Form(card, edits);
        identity(form);
        decision(form, card);
        Composite right = Widgets.grow(Widgets.row(both, 1));
        measurands(right);
        conditions(right);
        parameters(right);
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

    private void measurands(Composite parent) {
        PartTable<Measurand> table = PartTable.of(
                parent,
                editor,
                MESSAGES.get("overview.measurands"),
                procedure::getMeasurands,
                () -> ProcedureEdits.addMeasurand(procedure));
        Column<Measurand> unit = Fields.<Measurand>unitColumn(ProcedurePackage.Literals.MEASURAND__UNIT)
                .edit((measurand, text) -> ProcedureEdits.changeUnit(measurand, text.strip()));
        fill(
                table,
                table.name(100),
                ProcedurePackage.Literals.MEASURAND__LABEL,
                List.of(unit),
                "overview.measurands.empty");
    }

    private void conditions(Composite parent) {
        PartTable<Condition> table = PartTable.of(
                parent,
                editor,
                MESSAGES.get("overview.conditions"),
                procedure::getConditions,
                () -> ProcedureEdits.addCondition(procedure));
        fill(
                table,
                table.name(100),
                ProcedurePackage.Literals.CONDITION__LABEL,
                List.of(
                        OverviewPage.<Condition>unit(ProcedurePackage.Literals.CONDITION__UNIT),
                        Column.<Condition>of(
                                MESSAGES.get("overview.from"), 50, ProcedurePackage.Literals.CONDITION__MINIMUM),
                        Column.<Condition>of(
                                MESSAGES.get("overview.to"), 50, ProcedurePackage.Literals.CONDITION__MAXIMUM)),
                "overview.conditions.empty");
    }

    private void parameters(Composite parent) {
        PartTable<Parameter> table = PartTable.of(
                parent,
                editor,
                MESSAGES.get("overview.parameters"),
                procedure::getParameters,
                () -> ProcedureEdits.addParameter(procedure));
        fill(
                table,
                table.name(100),
                ProcedurePackage.Literals.PARAMETER__LABEL,
                List.of(
                        OverviewPage.<Parameter>unit(ProcedurePackage.Literals.PARAMETER__UNIT),
                        Column.<Parameter>of(
                                        MESSAGES.get("overview.default"),
                                        100,
                                        ProcedurePackage.Literals.PARAMETER__VALUE)
                                .hint(parameter -> MESSAGES.get(
                                        parameter.getChoice() == null
                                                ? "overview.default.record"
                                                : "overview.default.choice"))),
                "overview.parameters.empty");
    }

    private static <R extends EObject> Column<R> unit(EAttribute unit) {
        return Fields.<R>unitColumn(unit)
                .edit((part, text) -> ProcedureEdits.changeUnit(part, unit, Fields.unit(text)));
    }

    private static <R extends EObject> void fill(
            PartTable<R> table, Column<R> name, EReference label, List<Column<R>> rest, String empty) {
        List<Column<R>> columns = new ArrayList<>(List.of(
                name, Fields.<R>labelColumn(140, label, Language.EN), Fields.<R>labelColumn(85, label, Language.ZH)));
        columns.addAll(rest);
        table.grid().columns(columns).whenEmpty(MESSAGES.get(empty)).height(2);
        ((GridData) table.grid().control().getLayoutData()).grabExcessVerticalSpace = true;
        Widgets.grow(table.card());
    }
}
