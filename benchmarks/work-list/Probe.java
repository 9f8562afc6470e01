package org.etalon.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.etalon.ui.Contribution;
import org.etalon.ui.Editors;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.UserAction;

/** A plug-in that times the work list in the real window: from the user's action until the rows have been painted. */
public final class Probe implements Contribution {

    private static final int RUNS = 7;

    /** How many rows each tab must show. A fast wrong answer is no result. */
    private static final List<Integer> ROWS = List.of(200, 100, 100, 1000, 1000, 1000, 21);

    private static final int ISSUED = 3;

    private static final Map<String, List<Long>> TIMES = new LinkedHashMap<>();
    private static boolean started;

    @Override
    public List<UserAction> toolsMenu() {
        if (!started) {
            started = true;
            Display.getCurrent().timerExec(8000, () -> {
                try {
                    measure();
                    Runtime.getRuntime().halt(0);
                } catch (RuntimeException e) {
                    e.printStackTrace();
                    Runtime.getRuntime().halt(1);
                }
            });
        }
        return List.of();
    }

    private static void measure() {
        UserAction open = Contribution.collect(Contribution::laboratoryMenu).stream()
                .filter(action -> action.label().equals("Work list"))
                .findFirst()
                .orElseThrow();
        for (int run = 0; run < RUNS; run++) {
            Editors.page().closeAllEditors(false);
            time("Open the page", open::run, grid -> grid.rows().size() == ROWS.getFirst());
            CTabFolder tabs = controls(window())
                    .filter(control -> control instanceof CTabFolder folder && folder.getItemCount() == ROWS.size())
                    .map(CTabFolder.class::cast)
                    .findFirst()
                    .orElseThrow();
            for (int step = 1; step <= ROWS.size(); step++) {
                int tab = step % ROWS.size();
                time(
                        tabs.getItem(tab).getText(),
                        () -> {
                            tabs.setSelection(tab);
                            tabs.notifyListeners(SWT.Selection, new Event());
                        },
                        grid -> grid.rows().size() == ROWS.get(tab));
                if (tab == ISSUED) {
                    time(
                            "Sort the issued by serial number",
                            Probe::clickFirstHeading,
                            grid -> corner(grid).equals("SN-000000"));
                }
            }
        }
        System.out.printf("probe: %-36s %7s %7s %7s%n", "ms", "first", "median", "worst");
        TIMES.forEach((name, times) -> System.out.printf(
                "probe: %-36s %7d %7d %7d%n",
                name, times.getFirst(), times.stream().sorted().toList().get(RUNS / 2), Collections.max(times)));
    }

    private static void time(String name, Runnable action, Predicate<Grid<?>> complete) {
        long rest = System.currentTimeMillis() + 250;
        until(() -> System.currentTimeMillis() > rest);
        boolean[] painted = {false};
        Listener watch = event ->
                painted[0] |= event.widget.getData(Grid.class.getName()) instanceof Grid<?> grid && complete.test(grid);
        Display.getCurrent().addFilter(SWT.Paint, watch);
        long start = System.nanoTime();
        action.run();
        until(() -> painted[0]);
        TIMES.computeIfAbsent(name, key -> new ArrayList<>()).add((System.nanoTime() - start) / 1_000_000);
        Display.getCurrent().removeFilter(SWT.Paint, watch);
    }

    private static void clickFirstHeading() {
        Control table = controls(window())
                .filter(control -> control.isVisible()
                        && control.getData(Grid.class.getName()) instanceof Grid<?> grid
                        && grid.rows().size() == ROWS.get(ISSUED))
                .findFirst()
                .orElseThrow();
        for (int type : List.of(SWT.MouseDown, SWT.MouseUp)) {
            Event click = new Event();
            click.button = 1;
            click.x = 30;
            click.y = 8;
            table.notifyListeners(type, click);
        }
    }

    private static <R> String corner(Grid<R> grid) {
        return grid.rows().isEmpty()
                ? ""
                : grid.columns().getFirst().text(grid.rows().getFirst());
    }

    private static void until(BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long end = System.currentTimeMillis() + 30_000;
        while (!condition.getAsBoolean()) {
            if (System.currentTimeMillis() > end) {
                throw new IllegalStateException("Waited in vain after " + TIMES);
            }
            if (!display.readAndDispatch()) {
                display.timerExec(20, () -> {});
                display.sleep();
            }
        }
    }

    private static Shell window() {
        return Editors.page().getWorkbenchWindow().getShell();
    }

    private static Stream<Control> controls(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(Probe::controls)
                        : Stream.empty());
    }
}
