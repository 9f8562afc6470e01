package org.etalon.benchmark;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.etalon.ui.Contribution;
import org.etalon.ui.Editors;
import org.etalon.ui.Node;
import org.etalon.ui.grid.Cell;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.instrument.run.WorksheetScreen;
import org.etalon.ui.widgets.Background;

/** Types every reading of a manifold into its grid, and times each from Enter until its error is painted. */
public final class Probe implements Contribution {

    private static final int READINGS = 160;

    private static boolean painted;

    @Override
    public List<Node> welcome() {
        Background.onUi(() -> {
            try {
                WorksheetScreen.open(Stream.of(System.getenv("PROBE_RECORDS").split("\n"))
                        .map(Path::of)
                        .toList());
                Control window = Editors.page().getWorkbenchWindow().getShell();
                type(grids(window)
                        .filter(grid -> grid.columns().size() > 32)
                        .findFirst()
                        .orElseThrow());
                Runtime.getRuntime().halt(0);
            } catch (RuntimeException e) {
                e.printStackTrace();
                Runtime.getRuntime().halt(1);
            }
        });
        return List.of();
    }

    private static <R> void type(Grid<R> grid) {
        grid.table().addListener(SWT.Paint, event -> painted = true);
        long[] elapsed = new long[READINGS];
        long[] processor = new long[READINGS];
        for (int i = 0; i < READINGS; i++) {
            Cell cell = grid.cursor().orElseThrow();
            R row = grid.rows().get(cell.row());
            grid.edit(row, cell.column());
            Text box = (Text) Stream.of(grid.table().getChildren())
                    .filter(Text.class::isInstance)
                    .findFirst()
                    .orElseThrow();
            box.setText(grid.columns().get(2).text(row).split(" ")[0]);
            awaitPaint(grid);
            Event enter = new Event();
            enter.detail = SWT.TRAVERSE_RETURN;
            elapsed[i] = -System.nanoTime();
            processor[i] = -ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            box.notifyListeners(SWT.Traverse, enter);
            awaitPaint(grid);
            elapsed[i] += System.nanoTime();
            processor[i] += ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            if (grid.columns().get(cell.column() + 1).text(row).isEmpty()) {
                throw new IllegalStateException("No error is shown beside " + cell);
            }
        }
        print("elapsed", elapsed);
        print("processor time of the UI thread", processor);
    }

    private static void awaitPaint(Grid<?> grid) {
        painted = false;
        grid.table().redraw();
        Display display = Display.getCurrent();
        while (display.readAndDispatch() || !painted && display.sleep() || !painted) {
            Thread.onSpinWait();
        }
    }

    private static Stream<Grid<?>> grids(Control control) {
        if (control.getData(Grid.class.getName()) instanceof Grid<?> grid) {
            return Stream.of(grid);
        }
        return control instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(Probe::grids)
                : Stream.empty();
    }

    private static void print(String what, long[] nanoseconds) {
        Arrays.sort(nanoseconds);
        System.out.printf(
                "probe: a reading among 16 gauges, %s: median %d ms, 95th percentile %d ms%n",
                what, nanoseconds[READINGS / 2] / 1_000_000, nanoseconds[READINGS * 95 / 100] / 1_000_000);
    }
}
