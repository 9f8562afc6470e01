package org.etalon.ui.procedure.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.etalon.base.Messages;
import org.etalon.model.procedure.Procedure;
import org.etalon.model.procedure.Result;
import org.etalon.model.procedure.Step;
import org.etalon.ui.budget.parts.Diagram;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.edit.Models;
import org.etalon.ui.procedure.edit.ProcedureEdits;
import org.etalon.ui.procedure.edit.StepKind;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** The steps of a procedure in their order. Dragging inserts and moves them; a click on a result or its U opens that. */
public final class StepDiagram extends Diagram {

    /** What the diagram needs of its page. */
    public interface Host {
        Optional<Step> selected();

        void select(Step step);

        /** Makes an undoable change, and selects the step that it gives. */
        void change(String label, Supplier<Step> change);

        @Nullable
        Mark mark(EObject part);

        void open(Result result);

        void openBudget(Result result);
    }

    /** A step of some kind on its way, and the point of the canvas at which it is. */
    private record Drag(StepKind kind, Point pointer) {}

    private static final Messages MESSAGES = Messages.of(StepDiagram.class);
    private static final int DRAG_THRESHOLD = 5;
    private static final int EDGE = 24;
    private static final int SCROLL_MILLISECONDS = 40;

    private final Procedure procedure;
    private final Edits edits;
    private final Host host;
    private final Runnable edgeScroll = this::scrollAtEdge;
    private Flow flow = Flow.of(List.of(), 1, new Point(0, 0));
    private List<Object> followed = List.of();
    private @Nullable Point pressed;
    private @Nullable Drag drag;

    public StepDiagram(Composite parent, Procedure procedure, Edits edits, Host host) {
        super(parent, MESSAGES.get("diagram"));
        this.procedure = procedure;
        this.edits = edits;
        this.host = host;
        canvas.addListener(SWT.MouseDown, event -> Dialogs.guard(() -> pressed(event)));
        canvas.addListener(SWT.MouseMove, this::moved);
        canvas.addListener(SWT.MouseUp, event -> Dialogs.guard(() -> released(event)));
        Widgets.contextMenu(
                canvas, () -> List.of(duplicate(), move("up", Icon.UP, -1), move("down", Icon.DOWN, 1), remove()));
    }

    @Override
    public void refresh() {
        super.refresh();
        host.selected().ifPresent(step -> {
            List<Object> place = List.of(step, procedure.getSteps().indexOf(step));
            if (!place.equals(followed) && canvas.getSize().y > 0) {
                followed = place;
                if (pressed == null) {
                    scrollTo(step);
                }
            }
        });
    }

    @Override
    protected Point arrange(GC gc, Point room) {
        flow = Flow.of(procedure.getSteps(), lineHeight(gc), room);
        return flow.size();
    }

    @Override
    protected Optional<Rectangle> box(Object part) {
        return Optional.<Rectangle>ofNullable(flow.boxes().get(part));
    }

    @Override
    protected void paint(GC gc, Rectangle area) {
        StepPainter painter = new StepPainter(gc, flow, host, !edits.isReadOnly());
        painter.steps(procedure.getSteps(), area);
        Drag moving = drag;
        if (moving != null) {
            Point pointer = at(moving.pointer().x, moving.pointer().y);
            painter.drag(moving.kind(), pointer, flow.gaps().get(flow.gapAt(pointer.y)));
        }
    }

    @Override
    protected void key(Event event) {
        int direction = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
        if (direction != 0 && (event.stateMask & SWT.MOD1) != 0) {
            (direction < 0 ? move("up", Icon.UP, -1) : move("down", Icon.DOWN, 1)).run();
        } else if (direction != 0) {
            host.selected().ifPresent(step -> host.select(neighbour(step, direction)));
        } else if (event.keyCode == SWT.DEL || event.keyCode == SWT.BS) {
            remove().run();
        } else if (event.keyCode == 'd' && event.stateMask == SWT.MOD1) {
            duplicate().run();
        } else if (event.keyCode == SWT.ESC) {
            endDrag();
        }
    }

    private Step neighbour(Step step, int direction) {
        List<Step> steps = procedure.getSteps();
        return steps.get(Math.clamp(steps.indexOf(step) + direction, 0, steps.size() - 1));
    }

    /** Adds a step after the selected one. */
    UserAction append(StepKind kind) {
        return new UserAction(
                kind.label(),
                Icon.ADD,
                () -> !edits.isReadOnly(),
                () -> insert(
                        kind,
                        host.selected()
                                .map(step -> procedure.getSteps().indexOf(step) + 1)
                                .orElse(0)));
    }

    private void insert(StepKind kind, int index) {
        host.change(MESSAGES.get("insert", kind.label()), () -> kind.insert(procedure, index));
    }

    private UserAction duplicate() {
        return onSelected("duplicate", Icon.DUPLICATE, ProcedureEdits::duplicate);
    }

    private UserAction move(String key, Icon icon, int places) {
        return onSelected(key, icon, step -> {
            Models.move(step, places);
            return step;
        });
    }

    private UserAction remove() {
        return onSelected("remove", Icon.REMOVE, step -> {
            Step next = neighbour(step, step == procedure.getSteps().getLast() ? -1 : 1);
            ProcedureEdits.remove(step);
            return next;
        });
    }

    private UserAction onSelected(String key, Icon icon, UnaryOperator<Step> change) {
        String label = MESSAGES.get(key);
        return new UserAction(
                label,
                icon,
                () -> !edits.isReadOnly() && host.selected().isPresent(),
                () -> host.change(label, () -> change.apply(host.selected().orElseThrow())));
    }

    private void pressed(Event event) {
        Point point = at(event.x, event.y);
        EObject part = flow.at(point).orElse(procedure);
        if (event.button == 1 && isOnRemove(point)) {
            remove().run();
        } else if (part instanceof Step step) {
            pressed = event.button == 1 && !edits.isReadOnly() ? new Point(event.x, event.y) : null;
            host.select(step);
        } else if (part instanceof Result result && event.button == 1) {
            if (StepPainter.badge(flow.boxes().get(result)).contains(point)) {
                host.openBudget(result);
            } else {
                host.open(result);
            }
        }
    }

    private boolean isOnRemove(Point point) {
        return !edits.isReadOnly()
                && host.selected()
                        .flatMap(this::box)
                        .filter(box -> StepPainter.cross(box).contains(point))
                        .isPresent();
    }

    private void moved(Event event) {
        Point start = pressed;
        if (start == null) {
            Point point = at(event.x, event.y);
            tip(
                    isOnRemove(point)
                            ? MESSAGES.get("remove")
                            : flow.at(point).map(part -> tipOf(part, point)).orElse(""));
        } else if (drag != null || Math.abs(event.y - start.y) > DRAG_THRESHOLD) {
            host.selected().ifPresent(step -> drag(StepKind.of(step), new Point(event.x, event.y)));
        }
    }

    private String tipOf(EObject part, Point point) {
        Mark mark = host.mark(part);
        if (part instanceof Result result
                && StepPainter.badge(flow.boxes().get(result)).contains(point)) {
            return MESSAGES.get(result.getBudget() == null ? "budget.new" : "budget.open");
        }
        return mark != null
                ? mark.message()
                : part instanceof Result result
                        ? Values.text(result.getFormula())
                        : StepKind.title((Step) part) + "\n" + StepLook.summary((Step) part);
    }

    private void released(Event event) {
        boolean dragged = drag != null;
        endDrag();
        if (dragged && isOver(new Point(event.x, event.y))) {
            int gap = flow.gapAt(at(event.x, event.y).y);
            onSelected("move", Icon.DOWN, step -> {
                        int from = procedure.getSteps().indexOf(step);
                        Models.move(step, (gap > from ? gap - 1 : gap) - from);
                        return step;
                    })
                    .run();
        }
    }

    /** Shows where a step would land if it were let go at a point of the canvas. */
    void drag(StepKind kind, Point pointer) {
        drag = isOver(pointer) ? new Drag(kind, pointer) : null;
        canvas.redraw();
        canvas.getDisplay().timerExec(SCROLL_MILLISECONDS, edgeScroll);
    }

    void drop(StepKind kind, Point pointer) {
        endDrag();
        if (isOver(pointer)) {
            insert(kind, flow.gapAt(at(pointer.x, pointer.y).y));
            canvas.setFocus();
        }
    }

    void endDrag() {
        drag = null;
        pressed = null;
        canvas.redraw();
    }

    private boolean isOver(Point pointer) {
        Rectangle room = canvas.getClientArea();
        return new Rectangle(0, -EDGE, room.width, room.height + 2 * EDGE).contains(pointer);
    }

    private void scrollAtEdge() {
        Drag moving = drag;
        if (moving != null && !canvas.isDisposed()) {
            int y = moving.pointer().y;
            int direction = y < EDGE ? -1 : y > canvas.getClientArea().height - EDGE ? 1 : 0;
            if (direction != 0) {
                scrollBy(0, direction * EDGE / 2);
                canvas.getDisplay().timerExec(SCROLL_MILLISECONDS, edgeScroll);
            }
        }
    }
}
