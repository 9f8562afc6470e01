package org.etalon.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.birt.report.engine.content.IContent;
import org.eclipse.birt.report.engine.content.IPageContent;
import org.eclipse.birt.report.engine.emitter.ContentEmitterAdapter;
import org.eclipse.birt.report.engine.nLayout.area.impl.AbstractArea;
import org.eclipse.birt.report.engine.nLayout.area.impl.ContainerArea;
import org.eclipse.birt.report.engine.nLayout.area.impl.LineArea;
import org.eclipse.birt.report.engine.nLayout.area.impl.TextArea;
import org.eclipse.birt.report.engine.nLayout.area.style.TextStyle;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Keeps closing punctuation from the start of a PDF's lines, and opening brackets from their end. BIRT may break a line
 * wherever the font changes, as it does between "MPa" and "）". Such a mark is moved to the line that it belongs to, which is
 * then set a little tighter.
 */
@NonNullByDefault({})
final class LineEnds extends ContentEmitterAdapter {

    private static final Pattern CLOSING = Pattern.compile("[\\p{Pe}”’，。、；：！？,.;:!?]+ *");
    private static final Pattern OPENING = Pattern.compile(".*[\\p{Ps}“‘]");

    /** Areas are measured in thousandths of a point. */
    private static final int PER_POINT = 1000;

    @Override
    public void startPage(IPageContent page) {
        if (page.getExtension(IContent.LAYOUT_EXTENSION) instanceof ContainerArea laidOut) {
            mend(laidOut);
        }
    }

    private static void mend(ContainerArea block) {
        LineArea above = null;
        for (AbstractArea child : children(block)) {
            if (child instanceof LineArea line && above != null) {
                mend(above, line, block.getContentWidth());
            }
            above = child instanceof LineArea line ? line : null;
            if (child instanceof ContainerArea inner) {
                mend(inner);
            }
        }
    }

    private static void mend(LineArea above, LineArea below, int room) {
        List<TextArea> upper = texts(above);
        List<TextArea> lower = texts(below);
        if (upper.isEmpty() || lower.isEmpty() || !(closes(lower) || opens(upper))) {
            return;
        }
        boolean centred =
                Math.max(above.getFirstChild().getX(), below.getFirstChild().getX()) > 0;
        flatten(above, 0);
        flatten(below, 0);
        if (closes(lower)) {
            while (closes(lower)) {
                upper.add(lower.removeFirst());
            }
        } else {
            TextArea last = upper.removeLast();
            int cut = last.getText().length() - 1;
            upper.add(part(last, last.getText().substring(0, cut)));
            lower.addFirst(part(last, last.getText().substring(cut)));
        }
        set(above, upper, room, centred);
        set(below, lower, room, centred);
    }

    private static boolean closes(List<TextArea> line) {
        return !line.isEmpty() && CLOSING.matcher(line.getFirst().getText()).matches();
    }

    private static boolean opens(List<TextArea> line) {
        return OPENING.matcher(line.getLast().getText()).matches();
    }

    private static TextArea part(TextArea whole, String text) {
        TextArea part = new TextArea(text, whole.getStyle());
        part.setWidth(Math.round(whole.getStyle().getFontInfo().getWordWidth(text) * PER_POINT));
        part.setHeight(whole.getHeight());
        part.setTextLength(text.length());
        part.setPosition(0, whole.getY());
        return part;
    }

    /** Fills a line anew. What is too much for it is taken from between the letters, since a cell would cut it off. */
    private static void set(LineArea line, List<TextArea> texts, int room, boolean centred) {
        int width = texts.stream().mapToInt(TextArea::getWidth).sum();
        int letters = texts.stream().mapToInt(text -> text.getText().length()).sum();
        int tighter = width > room ? Math.ceilDiv(width - room, letters) : 0;
        int x = centred ? Math.max(0, room - width) / 2 : 0;
        for (TextArea text : texts) {
            TextStyle style = new TextStyle(text.getStyle());
            style.setLetterSpacing(style.getLetterSpacing() - tighter);
            text.setStyle(style);
            text.setWidth(text.getWidth() - tighter * text.getText().length());
            text.setPosition(x, text.getY());
            text.setParent(line);
            line.addChild(text);
            x += text.getWidth();
        }
    }

    /** A line's texts, also those within spans; none if it holds anything else, such as a picture. */
    private static List<TextArea> texts(LineArea line) {
        List<AbstractArea> leaves =
                leaves(line).filter(leaf -> leaf.getWidth() > 0).toList();
        return leaves.stream().allMatch(TextArea.class::isInstance)
                ? new ArrayList<>(leaves.stream().map(TextArea.class::cast).toList())
                : List.of();
    }

    private static Stream<AbstractArea> leaves(AbstractArea area) {
        return area instanceof ContainerArea inner
                ? children(inner).stream().flatMap(LineEnds::leaves)
                : Stream.of(area);
    }

    /** Empties a line or a span, and counts the heights of what it held from the line's top. */
    private static void flatten(ContainerArea area, int top) {
        for (AbstractArea child : children(area)) {
            child.setPosition(0, top + child.getY());
            area.removeChild(child);
            if (child instanceof ContainerArea span) {
                flatten(span, span.getY());
            }
        }
    }

    private static List<AbstractArea> children(ContainerArea area) {
        List<AbstractArea> children = new ArrayList<>();
        area.getChildren().forEachRemaining(child -> children.add((AbstractArea) child));
        return children;
    }
}
