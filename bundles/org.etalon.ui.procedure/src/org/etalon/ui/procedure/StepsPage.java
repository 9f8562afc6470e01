package org.etalon.ui.procedure;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.model.method.Proviso;
import org.etalon.model.procedure.Procedure;
import org.etalon.model.procedure.Result;
import org.etalon.model.procedure.Step;
import org.etalon.ui.Page;
import org.etalon.ui.budget.parts.Fields;
import org.etalon.ui.budget.parts.Swap;
import org.etalon.ui.procedure.diagram.CoursePlot;
import org.etalon.ui.procedure.diagram.StepDiagram;
import org.etalon.ui.procedure.diagram.StepPalette;
import org.etalon.ui.procedure.edit.Provisos;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.Widgets;

/** The diagram of the steps with its palette, the course of the set points, and the form of the selected step. */
final class StepsPage extends Page implements StepDiagram.Host {

    private static final Messages MESSAGES = Messages.of(StepsPage.class);

    private final ProcedureEditor editor;
    private final Procedure procedure;
    private @Nullable Step chosen;

    StepsPage(ProcedureEditor editor) {
        super(MESSAGES.get("page.steps"));
        this.editor = editor;
        this.procedure = editor.document();
    }

    @Override
    protected boolean mayShow(Object place) {
        return place instanceof Step || place instanceof Proviso || place == procedure.getSteps();
    }

    @Override
    protected boolean reveal(Object place) {
        if (place instanceof Step step) {
            select(step);
        } else if (place instanceof Proviso proviso) {
            Provisos.steps(proviso).findFirst().ifPresent(this::select);
        }
        return true;
    }

    @Override
    protected void create(Composite parent) {
        Composite both = Widgets.grow(Widgets.row(parent, 2));
        SashForm sash = Widgets.split(both, SWT.VERTICAL);
        Composite drawing = Widgets.grow(Widgets.row(Widgets.card(sash, ""), 2));
        new StepPalette(drawing, editor.edits(), new StepDiagram(drawing, procedure, editor.edits(), this));
        new CoursePlot(Widgets.card(sash, ""), procedure, editor.trial(), this::selected);
        Widgets.divide(sash, "procedureSteps", 68, 32);
        StepForm form = new StepForm(editor);
        new Swap<>(
                Fields.sidebar(both, ProcedureEditor.SIDEBAR),
                this::selected,
                (body, step) -> step.ifPresentOrElse(
                        found -> form.build(body, found), () -> Widgets.note(body, MESSAGES.get("steps.empty"))));
    }

    @Override
    public Optional<Step> selected() {
        return Optional.<Step>ofNullable(chosen)
                .filter(procedure.getSteps()::contains)
                .or(() -> procedure.getSteps().stream().findFirst());
    }

    @Override
    public void select(Step step) {
        if (step != chosen) {
            editor.settle();
            chosen = step;
            editor.refresh();
        }
    }

    @Override
    public void change(String label, Supplier<Step> change) {
        editor.settle();
        editor.edits().change(label, () -> chosen = change.get());
    }

    @Override
    public @Nullable Mark mark(EObject part) {
        return editor.mark(part);
    }

    @Override
    public void open(Result result) {
        editor.reveal(result);
    }

    @Override
    public void openBudget(Result result) {
        editor.budgetAction(result).run();
    }
}
