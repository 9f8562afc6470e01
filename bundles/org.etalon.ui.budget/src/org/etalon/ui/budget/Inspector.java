package org.etalon.ui.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.calibration.Vocabulary;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.BudgetPackage;
import org.etalon.model.budget.CertifiedUncertainty;
import org.etalon.model.budget.Component;
import org.etalon.model.budget.Distribution;
import org.etalon.model.budget.Estimator;
import org.etalon.model.budget.Input;
import org.etalon.model.budget.LargestOf;
import org.etalon.model.budget.Observations;
import org.etalon.model.budget.Output;
import org.etalon.model.budget.Study;
import org.etalon.model.budget.TypeB;
import org.etalon.model.common.CommonPackage;
import org.etalon.model.procedure.Measurand;
import org.etalon.model.procedure.Procedure;
import org.etalon.quantity.Rounding;
import org.etalon.ui.budget.edit.BudgetEdits;
import org.etalon.ui.budget.edit.SourceKind;
import org.etalon.ui.budget.formula.FormulaField;
import org.etalon.ui.budget.formula.Lexicon;
import org.etalon.ui.budget.parts.Fields;
import org.etalon.ui.budget.parts.Swap;
import org.etalon.ui.budget.state.BudgetState;
import org.etalon.ui.budget.state.Figures;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.TextField;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;
import org.etalon.uncertainty.link.IncludedBudgets;

/** The form of the selected input, source or output. */
final class Inspector {

    private static final Messages MESSAGES = Messages.of(Inspector.class);

    private final BudgetState state;
    private final Edits edits;

    Inspector(Composite parent, BudgetState state) {
        this.state = state;
        this.edits = state.edits();
        new Swap<>(parent, state::selected, this::build);
    }

    private void build(Composite body, EObject part) {
        switch (part) {
            case Input input -> input(body, input);
            case Component source -> source(body, source);
            case Output output -> output(body, output);
            default -> Widgets.note(body, MESSAGES.get("inspector.empty"));
        }
    }

    private void output(Composite body, Output output) {
        Fields.heading(body, () -> MESSAGES.get("inspector.output", output.getName()));
        Form form = new Form(body, edits);
        Fields.label(form, edits, MESSAGES.get("label"), output, BudgetPackage.Literals.OUTPUT__LABEL);
        state.procedure()
                .ifPresent(procedure -> Fields.unitSource(form, output, BudgetPackage.Literals.OUTPUT__UNIT_OF));
        Widgets.note(
                body,
                MESSAGES.get(state.procedure().isPresent() ? "inspector.outputs.inProcedure" : "inspector.outputs"));
        Widgets.button(body, state.addOutput());
    }

    private void input(Composite body, Input input) {
        Fields.heading(body, () -> MESSAGES.get("inspector.input", input.getName()));
        Form form = new Form(body, edits);
        Fields.name(
                form.caption(MESSAGES.get("symbol")),
                edits,
                MESSAGES.get("symbol"),
                input::getName,
                name -> BudgetEdits.rename(input, name));
        state.focusIfNew(
                input,
                form.field(MESSAGES.get("value"), input, BudgetPackage.Literals.INPUT__VALUE)
                        .hint(MESSAGES.get("value.hint"))
                        .control());
        form.suggest(MESSAGES.get("unit"), Fields.UNITS, input::getUnit, text -> input.setUnit(Fields.unit(text)));
        Fields.label(form, edits, MESSAGES.get("label"), input, BudgetPackage.Literals.INPUT__LABEL);
        form.<List<String>>choice(
                MESSAGES.get("takenFrom"),
                this::linkable,
                link -> link.isEmpty() ? MESSAGES.get("takenFrom.none") : String.join(".", link),
                () -> input.getBudget() == null
                        ? List.of()
                        : List.of(input.getBudget(), Values.text(input.getQuantity())),
                link -> link(input, link));
        binding(body).ifPresent(bound -> {
            from(bound, "value", input, BudgetPackage.Literals.INPUT__FROM, "mean(indication)");
            Fields.unitSource(bound, input, BudgetPackage.Literals.INPUT__UNIT_OF);
            from(bound, "when", input, BudgetPackage.Literals.INPUT__WHEN, "has.result.repeatability")
                    .hint(MESSAGES.get("from.always"));
        });
    }

    /** Nothing, and then each included budget's name with each of its quantities. */
    private List<List<String>> linkable() {
        List<List<String>> links = new ArrayList<>(List.of(List.of()));
        for (Budget other : state.budget().getIncluded()) {
            IncludedBudgets.quantities(other).forEach(name -> links.add(List.of(other.getName(), name)));
        }
        return links;
    }

    private void link(Input input, List<String> link) {
        if (link.isEmpty()) {
            state.figures()
                    .input(input)
                    .ifPresent(now ->
                            input.setValue(Rounding.significant(now.value(), 10).stripTrailingZeros()));
            input.setBudget(null);
            input.setQuantity(null);
        } else {
            new IncludedBudgets(state.budget()).link(input, link.getFirst(), link.getLast());
        }
    }

    private void source(Composite body, Component source) {
        SourceKind kind = SourceKind.of(source);
        Input input = BudgetEdits.inputOf(source).orElseThrow();
        Fields.heading(body, () -> MESSAGES.get("inspector.source", input.getName()));
        Form form = new Form(body, edits);
        form.choice(
                MESSAGES.get("kind"),
                List.of(SourceKind.values()),
                SourceKind::label,
                () -> kind,
                chosen -> state.change(MESSAGES.get("kind"), () -> chosen.replace(source)));
        switch (source) {
            case Observations readings -> readings(form, readings);
            case Study study -> {
                state.focusIfNew(
                        study,
                        form.field(kind.sizeLabel(), study, BudgetPackage.Literals.STUDY__DEVIATION)
                                .control());
                form.field(MESSAGES.get("averaged"), study, BudgetPackage.Literals.STUDY__AVERAGED)
                        .tip(MESSAGES.get("averaged.tip"));
                form.field(MESSAGES.get("dof.short"), study, BudgetPackage.Literals.STUDY__DOF)
                        .hint("∞");
            }
            case TypeB typeB -> typeB(form, typeB, kind);
            default -> {
                // A group has only its members.
            }
        }
        Fields.label(form, edits, MESSAGES.get("label"), source, BudgetPackage.Literals.COMPONENT__LABEL);
        if (source instanceof LargestOf) {
            Widgets.note(body, MESSAGES.get("inspector.group"));
        } else {
            form.field(
                    MESSAGES.get("note"),
                    source,
                    BudgetPackage.Literals.COMPONENT__LABEL,
                    CommonPackage.Literals.LABEL__NOTE);
            form.field(
                    MESSAGES.get("reference"),
                    source,
                    BudgetPackage.Literals.COMPONENT__LABEL,
                    CommonPackage.Literals.LABEL__REFERENCE);
            Composite figures = Widgets.row(body, 1);
            ((GridLayout) figures.getLayout()).verticalSpacing = 2;
            Widgets.live(figures, () -> working(source, input)).setForeground(Palette.BRAND);
            Widgets.live(
                            figures,
                            () -> state.figures()
                                    .dof(source)
                                    .map(dof -> "ν = " + Figures.dofText(dof))
                                    .orElse(""))
                    .setForeground(Palette.BRAND);
        }
        if (source instanceof Observations readings) {
            binding(body).ifPresent(bound -> bind(bound, readings));
        } else if (source instanceof TypeB) {
            binding(body)
                    .ifPresent(bound -> from(
                            bound, "size", source, BudgetPackage.Literals.TYPE_B__FROM, Vocabulary.STANDARD_ACCURACY));
        }
    }

    private void readings(Form form, Observations readings) {
        TextField field = form.lines(
                        SourceKind.READINGS.sizeLabel(),
                        3,
                        () -> Values.text(readings.getReadings()),
                        text -> readings.setReadings(Values.decimals(Values.text(text))))
                .tip(MESSAGES.get("readings.tip"));
        state.focusIfNew(readings, field.control());
        form.choice(
                MESSAGES.get("method"),
                Estimator.VALUES,
                method -> MESSAGES.get("method." + method.name()),
                readings::getMethod,
                readings::setMethod);
        form.field(
                        MESSAGES.get("averaged"),
                        () -> readings.getAveraged() == 0 ? "" : readings.getAveraged(),
                        text -> readings.setAveraged(Values.count(text)))
                .hint(MESSAGES.get("averaged.all"))
                .tip(MESSAGES.get("averaged.tip"));
    }

    private void typeB(Form form, TypeB source, SourceKind kind) {
        TextField size = form.field(kind.sizeLabel(), source, BudgetPackage.Literals.TYPE_B__SIZE)
                .hint(MESSAGES.get("size.hint"))
                .tip(MESSAGES.get("size.tip"));
        state.focusIfNew(source, size.control());
        if (source instanceof CertifiedUncertainty) {
            form.field("k", source, BudgetPackage.Literals.CERTIFIED_UNCERTAINTY__COVERAGE_FACTOR);
        } else if (source instanceof Distribution distribution
                && (kind == SourceKind.NORMAL || distribution.getCoverageFactor() != null)) {
            form.field("k", source, BudgetPackage.Literals.DISTRIBUTION__COVERAGE_FACTOR)
                    .hint("1");
        }
        if (kind == SourceKind.TRAPEZOIDAL || kind == SourceKind.CURVILINEAR) {
            form.field(
                    MESSAGES.get("shape." + kind.name()), source, BudgetPackage.Literals.DISTRIBUTION__SHAPE_PARAMETER);
        }
        form.field(MESSAGES.get("dof.short"), source, BudgetPackage.Literals.TYPE_B__DOF)
                .hint("∞");
    }

    /** How u comes about, so that it can be checked by hand. */
    private String working(Component source, Input input) {
        return state.figures()
                .component(source)
                .map(found -> "u = " + Figures.compact(found.size()) + " / " + Figures.text(found.divisor()) + " = "
                        + Figures.compact(found.standardUncertainty()) + " " + Values.text(input.getUnit()))
                .orElse("");
    }

    /** In a procedure, the form for the formulas that replace the figures at each calibration point. */
    private Optional<Form> binding(Composite body) {
        return state.procedure().map(procedure -> {
            Fields.heading(body, () -> MESSAGES.get("binding"));
            return new Form(body, edits);
        });
    }

    private void bind(Form form, Observations readings) {
        from(form, "readings", readings, BudgetPackage.Literals.OBSERVATIONS__FROM, "indication");
        from(form, "averaged", readings, BudgetPackage.Literals.OBSERVATIONS__AVERAGED_FROM, "n");
        form.choice(
                        MESSAGES.get("study"),
                        List.of("", "indication", "reference"),
                        study -> MESSAGES.get("study." + study),
                        () -> Values.text(readings.getStudy()),
                        study -> readings.setStudy(Values.string(study)))
                .setToolTipText(MESSAGES.get("study.tip"));
    }

    private FormulaField from(Form form, String key, EObject part, EAttribute formula, String example) {
        Procedure procedure = state.procedure().orElseThrow();
        return FormulaField.in(form, edits, MESSAGES.get("from." + key), part, formula, () -> {
                    Lexicon lexicon = Lexicon.of(procedure);
                    if (part instanceof TypeB) {
                        lexicon = lexicon.with(Vocabulary.STANDARD_ACCURACY, MESSAGES.get("from.accuracy"));
                        for (Measurand other : procedure.getMeasurands()) {
                            lexicon = lexicon.with(
                                    Vocabulary.identifier(other.getName()) + "." + Vocabulary.STANDARD_ACCURACY,
                                    MESSAGES.get("from.accuracy"));
                        }
                    }
                    return lexicon;
                })
                .hint(MESSAGES.get("from.hint"))
                .tip(MESSAGES.get("from.tip", example));
    }
}
