package org.etalon.ui.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.BudgetPackage;
import org.etalon.model.budget.Component;
import org.etalon.model.budget.Input;
import org.etalon.model.budget.LargestOf;
import org.etalon.model.budget.Observations;
import org.etalon.model.budget.Output;
import org.etalon.model.budget.Study;
import org.etalon.model.budget.TypeB;
import org.etalon.quantity.Numbers;
import org.etalon.ui.budget.edit.BudgetEdits;
import org.etalon.ui.budget.edit.PartTransfer;
import org.etalon.ui.budget.edit.SourceKind;
import org.etalon.ui.budget.parts.Fields;
import org.etalon.ui.budget.state.BudgetState;
import org.etalon.ui.budget.state.Figures;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Values;

/** The table of a budget: each input with its sources under it, and then the outputs. */
final class BudgetGrid {

    private static final Messages MESSAGES = Messages.of(BudgetGrid.class);
    private static final int ROOM_FOR_DOF = 820;

    private final BudgetState state;

    BudgetGrid(Composite parent, BudgetState state) {
        this.state = state;
        Grid<EObject> grid = new Grid<>(parent, state.edits(), () -> rows(state.budget()));
        grid.columns(columns(false))
                .strong(part -> !(part instanceof Component))
                .transfers(new PartTransfer(state.budget()))
                .menu(() -> state.actions(grid.table()));
        Fields.link(grid, () -> Optional.of(state.selected()), state::select);
        grid.control().addListener(SWT.Resize, event -> {
            List<Column<EObject>> fitting = columns(grid.control().getSize().x >= ROOM_FOR_DOF);
            if (fitting.size() != grid.columns().size()) {
                grid.settle();
                grid.columns(fitting);
                Bound.refreshAll(grid.control());
            }
        });
    }

    /** A narrow table leaves the degrees of freedom to the form beside it, rather than cut figures short. */
    private List<Column<EObject>> columns(boolean withDof) {
        List<Column<EObject>> columns = new ArrayList<>(List.of(
                name(),
                kind(),
                value(),
                unit(),
                figure("column.u", 68, part -> state.figures().standardUncertainty(part))));
        if (withDof) {
            columns.add(dof());
        }
        columns.add(figure(
                "column.c", 56, part -> part instanceof Input ? state.figures().sensitivity(part) : Optional.empty()));
        columns.add(figure("column.contribution", 68, part -> state.figures().contribution(part)));
        columns.add(new Column<EObject>(
                        MESSAGES.get("column.share"),
                        68,
                        part -> state.figures().shareText(part))
                .right()
                .bar(part -> Math.clamp(state.figures().share(part).orElse(0.0), 0, 1))
                .tip(part ->
                        MESSAGES.get(state.figures().counts(part) ? "column.share.tip" : "column.share.outweighed")));
        return columns;
    }

    private static List<EObject> rows(Budget budget) {
        List<EObject> rows = new ArrayList<>();
        budget.getInputs().forEach(input -> addWithSources(input, rows));
        rows.addAll(budget.getOutputs());
        return rows;
    }

    private static void addWithSources(EObject part, List<EObject> rows) {
        rows.add(part);
        BudgetEdits.sources(part).forEach(source -> addWithSources(source, rows));
    }

    private static int depth(EObject part) {
        return part instanceof Component ? depth(part.eContainer()) + 1 : 0;
    }

    private Column<EObject> name() {
        return new Column<EObject>(MESSAGES.get("column.name"), 146, part -> switch (part) {
                    case Input input -> input.getName();
                    case Output output -> output.getName();
                    default -> SourceKind.title((Component) part);
                })
                .edit((part, text) -> {
                    if (part instanceof Component) {
                        Values.setLabel(part, BudgetPackage.Literals.COMPONENT__LABEL, Language.current(), text);
                    } else {
                        BudgetEdits.rename(part, text.strip());
                    }
                })
                .naming(part -> !(part instanceof Component))
                .indent(BudgetGrid::depth)
                .mark(part -> state.figures().mark(part));
    }

    private Column<EObject> kind() {
        List<SourceKind> kinds = List.of(SourceKind.values());
        return new Column<EObject>(
                        MESSAGES.get("column.kind"),
                        142,
                        part -> part instanceof Component source
                                ? SourceKind.of(source).label()
                                : part.eGet(label(part)))
                .edit((part, text) -> {
                    if (part instanceof Component source) {
                        state.change(
                                MESSAGES.get("kind"),
                                () -> Values.<SourceKind>choice(text, kinds, SourceKind::label)
                                        .replace(source));
                    } else {
                        Values.setLabel(part, label(part), Language.current(), text);
                    }
                })
                .choices(part -> part instanceof Component
                        ? kinds.stream().map(SourceKind::label).toList()
                        : List.of());
    }

    private static EReference label(EObject quantity) {
        return quantity instanceof Input ? BudgetPackage.Literals.INPUT__LABEL : BudgetPackage.Literals.OUTPUT__LABEL;
    }

    private Column<EObject> value() {
        return new Column<EObject>(
                        MESSAGES.get("column.value"),
                        80,
                        part -> figureOf(part).<Object>map(part::eGet).orElseGet(() -> summary(part)))
                .edit((part, text) -> Values.set(part, figureOf(part).orElseThrow(), text))
                .when(part -> figureOf(part).isPresent())
                .live()
                .right()
                .hint(part -> state.figures()
                        .input(part)
                        .map(input -> Numbers.text(input.value(), 8))
                        .orElse(""))
                .tip(part -> part instanceof Component source && !(part instanceof LargestOf)
                        ? SourceKind.of(source).sizeLabel()
                        : "");
    }

    /** An output's result, or how many readings there are; the form beside the table lists them. */
    private String summary(EObject part) {
        return part instanceof Observations observations
                ? "n = "
                        + (observations.getReadings() == null
                                ? 0
                                : observations.getReadings().size())
                : state.figures()
                        .estimate(part)
                        .map(estimate -> estimate.reported().value())
                        .orElse("");
    }

    /** The one figure that matters most of a row. */
    private static Optional<EAttribute> figureOf(EObject part) {
        return switch (part) {
            case Input input -> Optional.of(BudgetPackage.Literals.INPUT__VALUE);

            case Study study -> Optional.of(BudgetPackage.Literals.STUDY__DEVIATION);
            case TypeB typeB -> Optional.of(BudgetPackage.Literals.TYPE_B__SIZE);
            default -> Optional.empty();
        };
    }

    private static Column<EObject> unit() {
        Function<EObject, EAttribute> unit = part ->
                part instanceof Input ? BudgetPackage.Literals.INPUT__UNIT : BudgetPackage.Literals.OUTPUT__UNIT;
        return new Column<EObject>(
                        MESSAGES.get("unit"), 76, part -> part instanceof Component ? "" : part.eGet(unit.apply(part)))
                .edit((part, text) -> part.eSet(unit.apply(part), Fields.unit(text)))
                .when(part -> !(part instanceof Component))
                .suggest(part -> Fields.UNITS);
    }

    private Column<EObject> dof() {
        Function<EObject, EAttribute> dof =
                part -> part instanceof Study ? BudgetPackage.Literals.STUDY__DOF : BudgetPackage.Literals.TYPE_B__DOF;
        Predicate<EObject> stated = part -> part instanceof Study || part instanceof TypeB;
        return new Column<EObject>(
                        "ν",
                        48,
                        part -> stated.test(part)
                                ? part.eGet(dof.apply(part))
                                : state.figures()
                                        .dof(part)
                                        .map(Figures::dofText)
                                        .orElse(""))
                .edit((part, text) -> Values.set(part, dof.apply(part), text.replace("∞", "")))
                .when(stated)
                .live()
                .right()
                .hint(part -> stated.test(part) ? "∞" : "")
                .tip(part -> MESSAGES.get("dof"));
    }

    private static Column<EObject> figure(String key, int width, Function<EObject, Optional<Double>> figure) {
        return new Column<EObject>(
                        MESSAGES.get(key),
                        width,
                        part -> figure.apply(part).map(Figures::compact).orElse(""))
                .right()
                .tip(part -> MESSAGES.get(key + ".tip"));
    }
}
