package org.etalon.ui.widgets;

import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.etalon.base.Messages;
import org.etalon.report.Preview;

/** Shows the pages of a PDF, as many side by side as fit. Only the pages in view are drawn, in the background. */
public final class PdfView {

    private static final Messages MESSAGES = Messages.of(PdfView.class);
    private static final int GAP = 14;
    private static final int NARROWEST = 200;
    private static final double A4_INCHES = 210 / 25.4;
    private static final double A4_ASPECT = 297.0 / 210;
    private static final double ZOOM_STEP = 1.25;

    /** A page's picture, and the width that it was drawn for. */
    private record Picture(Image image, int width) {}

    private final Canvas canvas;
    private final ScrollBar bar;
    private final Background printer;
    private final Background painter;
    private final Map<Integer, Picture> pictures = new HashMap<>();
    private Optional<Preview> preview = Optional.empty();
    private int pageCount;
    private int wantedWidth = 794;
    private boolean painting;
    private String words = "";

    public PdfView(Composite parent) {
        canvas = Widgets.grow(new Canvas(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED));
        canvas.setBackground(Palette.LINE);

        canvas.setScrollbarsMode(SWT.NONE);
        bar = canvas.getVerticalBar();
        printer = new Background(canvas);
        painter = new Background(canvas);
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> arrange());
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit = (event.detail & (SWT.TRAVERSE_TAB_NEXT | SWT.TRAVERSE_TAB_PREVIOUS)) != 0);
        canvas.addListener(SWT.MouseDown, event -> canvas.setFocus());
        canvas.addListener(SWT.Dispose, event -> forget());
        bar.addListener(SWT.Selection, event -> canvas.redraw());
    }

    /** Takes the old pages away at once, makes a PDF in the background, and shows it or else why it was refused. */
    public void show(Background.Work<byte[]> pdf) {
        say(MESSAGES.get("pdf.preparing"));
        printer.start(
                words,
                0,
                monitor -> Preview.of(pdf.run(monitor)),
                opened -> {
                    preview = Optional.of(opened);
                    pageCount = opened.pageCount();
                    canvas.setData(Form.class.getName(), MESSAGES.get("pdf.pages", pageCount));
                    arrange();
                },
                refusal -> say(refusal.getMessage()));
    }

    /** Shows words in place of pages. */
    public void say(String message) {
        printer.cancel();
        forget();
        words = message;
        canvas.setData(Form.class.getName(), message);
        canvas.redraw();
    }

    public List<UserAction> zoomActions() {
        return List.of(
                new UserAction(
                        MESSAGES.get("pdf.larger"), Icon.of(Icon.class, "zoom-in"), () -> zoom(width() * ZOOM_STEP)),
                new UserAction(
                        MESSAGES.get("pdf.smaller"), Icon.of(Icon.class, "zoom-out"), () -> zoom(width() / ZOOM_STEP)),
                new UserAction(
                        MESSAGES.get("pdf.whole"),
                        Icon.DOCUMENT,
                        () -> zoom((canvas.getClientArea().height - 2 * GAP) / A4_ASPECT)));
    }

    private void zoom(double width) {
        int first = bar.getSelection() / rowHeight() * across();
        wantedWidth = (int) width;
        arrange();
        bar.setSelection(first / across() * rowHeight());
    }

    private void key(Event event) {
        int by = switch (event.keyCode) {
            case SWT.ARROW_DOWN -> bar.getIncrement();
            case SWT.ARROW_UP -> -bar.getIncrement();
            case SWT.PAGE_DOWN -> bar.getPageIncrement();
            case SWT.PAGE_UP -> -bar.getPageIncrement();
            case SWT.END -> bar.getMaximum();
            case SWT.HOME -> -bar.getMaximum();
            default -> 0;
        };
        bar.setSelection(Math.max(0, bar.getSelection() + by));
        canvas.redraw();
    }

    private int width() {
        return Math.max(NARROWEST, Math.min(wantedWidth, canvas.getClientArea().width - 2 * GAP));
    }

    private int rowHeight() {
        return (int) (width() * A4_ASPECT) + GAP;
    }

    private int across() {
        return Math.clamp((canvas.getClientArea().width - GAP) / (width() + GAP), 1, Math.max(1, pageCount));
    }

    private void arrange() {
        int height = Math.max(1, canvas.getClientArea().height);
        int total = Math.max(height, Math.ceilDiv(pageCount, across()) * rowHeight() + GAP);
        bar.setValues(bar.getSelection(), 0, total, height, 40, height);
        canvas.redraw();
    }

    private void paint(GC gc) {
        Rectangle area = canvas.getClientArea();
        if (pageCount == 0) {
            TextLayout layout = new TextLayout(canvas.getDisplay());
            layout.setFont(Fonts.normal());
            layout.setAlignment(SWT.CENTER);
            layout.setWidth(Math.max(1, area.width * 3 / 4));
            layout.setText(words);
            gc.setForeground(Palette.INK);
            layout.draw(gc, area.width / 8, Math.max(GAP, (area.height - layout.getBounds().height) / 2));
            layout.dispose();
            return;
        }
        int first = bar.getSelection() / rowHeight() * across();
        int end = Math.min(pageCount, ((bar.getSelection() + area.height) / rowHeight() + 1) * across());
        int left = (area.width - across() * (width() + GAP) + GAP) / 2;
        for (int page = first; page < end; page++) {
            paintPage(
                    gc,
                    page,
                    left + page % across() * (width() + GAP),
                    GAP + page / across() * rowHeight() - bar.getSelection());
        }
        for (int page : List.copyOf(pictures.keySet())) {
            if (page < first - across() || page >= end + across()) {
                pictures.remove(page).image().dispose();
            }
        }
    }

    private void paintPage(GC gc, int page, int x, int y) {
        Picture picture = pictures.get(page);
        gc.setBackground(Palette.PAPER);
        if (picture == null) {
            gc.fillRectangle(x, y, width(), rowHeight() - GAP);
        } else {
            Rectangle size = picture.image().getBounds();
            // A picture within a few pixels of its place is not scaled, which would blur it.
            int shown = Math.abs(size.width - width()) < GAP ? size.width : width();
            gc.setInterpolation(SWT.HIGH);
            gc.drawImage(picture.image(), 0, 0, size.width, size.height, x, y, shown, size.height * shown / size.width);
        }
        if (!painting && (picture == null || picture.width() != width())) {
            preview.ifPresent(open -> draw(open, page, width()));
        }
    }

    private void draw(Preview open, int page, int width) {
        painting = true;
        int dotsPerInch =
                (int) (width / A4_INCHES * Math.max(100, canvas.getMonitor().getZoom()) / 100);
        painter.start(
                MESSAGES.get("pdf.preparing"),
                0,
                monitor -> new ImageData(new ByteArrayInputStream(open.png(page, dotsPerInch))),
                data -> {
                    painting = false;
                    Optional.<Picture>ofNullable(
                                    pictures.put(page, new Picture(new Image(canvas.getDisplay(), data), width)))
                            .ifPresent(old -> old.image().dispose());
                    canvas.redraw();
                },
                refusal -> say(refusal.getMessage()));
    }

    private void forget() {
        painter.cancel();
        painting = false;
        pageCount = 0;
        pictures.values().forEach(picture -> picture.image().dispose());
        pictures.clear();
        // Closing waits for the page that is being drawn.
        preview.ifPresent(open -> CompletableFuture.runAsync(open::close));
        preview = Optional.empty();
    }
}
