package org.etalon.ui.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.etalon.base.Language;
import org.etalon.ui.Editors;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Palette;

/**
 * Looks at what is on the screen. It fails if a label or a button is cut off, and saves a PNG if the environment
 * variable {@code ETALON_PICTURES} names a folder. {@code releng/scripts/screenshots} sets that and runs the classes
 * called {@code *PicturesTest}; the pictures that the manual refers to go to {@code docs/images}.
 */
public final class Pictures {

    private static final int SLACK = 2;

    private Pictures() {}

    /** The window without its menu bar, or the dialog if one is open. */
    public static void window(String name) {
        take(name, Ui::front);
    }

    /** The editor in front, without the navigator and the findings. */
    public static void editor(String name) {
        take(
                name,
                () -> Ui.controls(Composite.class)
                        .filter(composite -> Palette.CANVAS.equals(composite.getBackground()))
                        .<Control>map(page ->
                                Editors.active().isPresent() ? page.getParent().getParent() : page)
                        .findFirst()
                        .orElseThrow());
    }

    /** Does something with the window at another size. */
    public static void sized(int width, int height, Runnable tour) {
        Point before = Ui.call(() -> Ui.front().getSize());
        Ui.run(() -> Ui.front().setSize(width, height));
        try {
            tour.run();
        } finally {
            Ui.run(() -> Ui.front().setSize(before));
        }
    }

    /** Does something in a language. Only what is opened meanwhile speaks it, so not the menu bar. */
    public static void in(Language language, Runnable tour) {
        Locale before = Locale.getDefault();
        Locale.setDefault(language.locale());
        try {
            tour.run();
        } finally {
            Locale.setDefault(before);
        }
    }

    private static void take(String name, Supplier<Control> subject) {
        settle();
        String folder = System.getenv("ETALON_PICTURES");
        if (folder != null) {
            // The pointer would bring up a tool tip.
            Ui.run(() -> Display.getCurrent().setCursorLocation(0, 0));
            // Nothing tells when the window system has drawn.
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(700));
            settle();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(300));
            Ui.run(() -> save(subject.get(), Path.of(folder, name + ".png")));
        }
        List<String> cut = Ui.call(() -> Ui.controls(Control.class)
                .filter(Pictures::isCut)
                .map(Control::toString)
                .toList());
        if (!cut.isEmpty()) {
            throw new AssertionError("Cut off in " + name + ": " + cut);
        }
    }

    private static void settle() {
        Ui.awaitJobs();
        Ui.run(() -> Ui.front().update());
        Ui.awaitJobs();
    }

    /** Words that follow the model are the user's, and may be of any length. */
    private static boolean isCut(Control control) {
        boolean bound = control.getData(Bound.class.getName()) != null;
        boolean fixedWords = control instanceof Button
                || (control instanceof ToolBar && bound)
                || (control instanceof Label && (control.getStyle() & SWT.WRAP) == 0 && !bound);
        return fixedWords
                && control.computeSize(SWT.DEFAULT, SWT.DEFAULT).x - SLACK
                        > Math.min(control.getSize().x, control.getParent().getSize().x - control.getLocation().x);
    }

    private static void save(Control control, Path file) {
        Display display = control.getDisplay();
        Rectangle area = display.map(control, null, ((Composite) control).getClientArea());
        Image image = new Image(display, area.width, area.height);
        GC screen = new GC(display);
        screen.copyArea(image, area.x, area.y);
        screen.dispose();
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {image.getImageData()};
        image.dispose();
        loader.save(file.toString(), SWT.IMAGE_PNG);
    }
}
