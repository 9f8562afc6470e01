package org.etalon.ui.budget.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.etalon.base.Messages;
import org.etalon.ui.budget.edit.SourceKind;
import org.etalon.ui.budget.parts.Diagram;
import org.etalon.ui.budget.state.BudgetState;
import org.etalon.ui.budget.state.Figures;
import org.etalon.ui.widgets.Fonts;
import org.etalon.ui.widgets.Palette;
import org.etalon.uncertainty.gum.Contribution;

/** What each source adds to the uncertainty, the largest first, in the colours of their inputs. A click selects. */
public final class ContributionChart extends Diagram {

    private static final Messages MESSAGES = Messages.of(ContributionChart.class);
    private static final int MARGIN = 8;

    private final BudgetState state;
    private List<Contribution> rows = List.of();
    private int pitch = 1;
    private int width;

    public ContributionChart(Composite parent, BudgetState state) {
        super(parent, MESSAGES.get("chart"));
        this.state = state;
        canvas.addListener(SWT.MouseDown, event -> select(at(event.x, event.y).y / pitch));
    }

    @Override
    protected Point arrange(GC gc, Point room) {
        rows = state.figures().estimate().stream()
                .flatMap(estimate -> estimate.contributions().stream())
                .filter(Contribution::counts)
                .sorted(Comparator.comparingDouble(Contribution::uncertainty).reversed())
                .toList();
        int line = lineHeight(gc);
        pitch = Math.clamp(room.y / Math.max(1, rows.size()), line + 2, line + 22);
        width = room.x;
        return new Point(room.x, rows.size() * pitch);
    }

    @Override
    protected Optional<Rectangle> box(Object part) {
        int index = indexOf(part);
        return index < 0 ? Optional.empty() : Optional.of(new Rectangle(0, index * pitch, width, pitch));
    }

    @Override
    protected void paint(GC gc, Rectangle area) {
        if (rows.isEmpty()) {
            write(gc, MESSAGES.get("chart.empty"), Fonts.normal(), Palette.MUTED, MARGIN, MARGIN, width - 2 * MARGIN);
            return;
        }
        int first = area.y / pitch;
        List<Contribution> shown =
                rows.subList(Math.min(first, rows.size()), Math.min(rows.size(), first + area.height / pitch + 2));
        int axis = Math.min(
                width * 2 / 5,
                shown.stream()
                                .mapToInt(row -> width(gc, name(row), Fonts.normal()))
                                .max()
                                .orElse(0)
                        + 3 * MARGIN);
        int longest =
                Math.max(1, width - axis - width(gc, figures(rows.getFirst()) + "0000", Fonts.normal()) - 2 * MARGIN);
        double largest = rows.getFirst().uncertainty();
        int line = lineHeight(gc);
        for (int i = 0; i < shown.size(); i++) {
            Contribution row = shown.get(i);
            int y = (first + i) * pitch;
            if (EcoreUtil.isAncestor(state.selected(), row.component().component())) {
                gc.setBackground(Palette.ACCENT_TINT);
                gc.fillRectangle(0, y, width, pitch);
            }
            int bar = largest > 0 ? Math.max(1, (int) (longest * row.uncertainty() / largest)) : 1;
            gc.setBackground(Palette.series(state.figures().result().inputs().indexOf(row.input())));
            gc.fillRectangle(axis, y + pitch / 5, bar, pitch - 2 * (pitch / 5));
            write(gc, name(row), Fonts.normal(), Palette.INK, MARGIN, y + (pitch - line) / 2, axis - 2 * MARGIN);
            write(
                    gc,
                    figures(row),
                    Fonts.normal(),
                    Palette.MUTED,
                    axis + bar + MARGIN,
                    y + (pitch - line) / 2,
                    width - axis - bar);
        }
    }

    @Override
    protected void key(Event event) {
        if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
            select(indexOf(state.selected()) + (event.keyCode == SWT.ARROW_DOWN ? 1 : -1));
            scrollTo(state.selected());
        }
    }

    private void select(int index) {
        if (index >= 0 && index < rows.size()) {
            state.select(rows.get(index).component().component());
        }
    }

    private int indexOf(Object part) {
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).component().component() == part)
                .findFirst()
                .orElse(-1);
    }

    private static String name(Contribution row) {
        return row.input().name() + " · " + SourceKind.title(row.component().component());
    }

    private String figures(Contribution row) {
        String unit = state.figures()
                .estimate()
                .map(estimate -> estimate.unit().symbol())
                .orElse("");
        return (Figures.text(row.uncertainty()) + " " + unit).strip() + "  ("
                + state.figures().shareText(row.component().component()) + ")";
    }
}
