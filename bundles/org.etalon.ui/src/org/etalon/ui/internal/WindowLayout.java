package org.etalon.ui.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.etalon.ui.Editors;
import org.etalon.ui.Settings;

/** Remembers where the window is, and how it is divided. The platform's own store would keep stale editors too. */
final class WindowLayout {

    private static final String SIZE = "window";
    private static final String PLACE = "window.place";
    private static final String MAXIMIZED = "window.maximized";
    private static final List<String> VIEWS = List.of(NavigatorView.ID, FindingsView.ID);

    private WindowLayout() {}

    /** The size of last time, as far as the screen has room for it. */
    static Point size() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        Point size = pair(SIZE).orElse(new Point(1500, 940));
        return new Point(Math.min(screen.width, size.x), Math.min(screen.height, size.y));
    }

    static void restore(Shell shell) {
        // A monitor may have been unplugged since.
        pair(PLACE)
                .filter(place -> Stream.of(shell.getDisplay().getMonitors())
                        .anyMatch(monitor -> monitor.getBounds().contains(place)))
                .ifPresent(shell::setLocation);
        if (Boolean.parseBoolean(Settings.get(MAXIMIZED))) {
            shell.setMaximized(true);
        }
        for (String view : VIEWS) {
            List<? extends MUIElement> panes = panesAround(view);
            String[] weights = Settings.get(view).split(" ");
            if (Settings.get(view).matches("\\d{1,6}( \\d{1,6})+") && weights.length == panes.size()) {
                IntStream.range(0, weights.length).forEach(i -> panes.get(i).setContainerData(weights[i]));
            }
        }
        shell.layout(true, true);
    }

    static void remember(Shell shell) {
        Settings.set(MAXIMIZED, String.valueOf(shell.getMaximized()));
        if (!shell.getMaximized() && !shell.getMinimized()) {
            Settings.set(SIZE, shell.getSize().x + "x" + shell.getSize().y);
            Settings.set(PLACE, shell.getLocation().x + "x" + shell.getLocation().y);
        }
        for (String view : VIEWS) {
            Settings.set(
                    view,
                    panesAround(view).stream().map(MUIElement::getContainerData).collect(Collectors.joining(" ")));
        }
    }

    /** The panes on both sides of the divider that bounds a view. */
    private static List<? extends MUIElement> panesAround(String view) {
        MUIElement place =
                Editors.page().findView(view).getSite().getService(MPart.class).getCurSharedRef();
        for (MUIElement above = place; above != null; above = above.getParent()) {
            if (above instanceof MPartSashContainer sash) {
                return sash.getChildren();
            }
        }
        return List.of();
    }

    private static Optional<Point> pair(String key) {
        String[] numbers = Settings.get(key).split("x");
        return Settings.get(key).matches("-?\\d{1,5}x-?\\d{1,5}")
                ? Optional.of(new Point(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1])))
                : Optional.empty();
    }
}
