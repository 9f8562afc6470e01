package org.etalon.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Language;
import org.etalon.base.Text;
import org.etalon.report.internal.Fields;

/** As much of an outline as one pass of the design prints: its parts in a fixed order, each optional. */
final class Section {

    /** In the order of printing. */
    enum Part {
        HEADING,
        PARAGRAPH,
        FACT,
        TABLE,
        CHART
    }

    /** So many short facts or more are set two to a row. */
    private static final int PAIRED_FROM = 6;

    /** A section of at most so many lines is not split between pages. */
    private static final int KEPT_TOGETHER = 18;

    private final List<Text> paragraphs = new ArrayList<>();
    private final List<Fields> facts = new ArrayList<>();
    private final List<Predicate<Language>> longFacts = new ArrayList<>();
    private Part last = Part.HEADING;
    private Text heading = Text.of("");
    private Columns table = new Columns(List.of(), List.of());
    private @Nullable Chart chart;

    boolean hasRoomFor(Part part) {
        // Kept together, a table and a chart would often leave half a page empty.
        if (part == Part.CHART && last == Part.TABLE) {
            return false;
        }
        return part.compareTo(last) > 0 || part == last && (part == Part.PARAGRAPH || part == Part.FACT);
    }

    void heading(Text words) {
        heading = words;
    }

    void paragraph(Text words) {
        last = Part.PARAGRAPH;
        paragraphs.add(Markup.join(words));
    }

    void fact(Text label, Text value) {
        last = Part.FACT;
        longFacts.add(language -> Columns.length(label.in(language)) > 32 || Columns.length(value.in(language)) > 22);
        facts.add(new Fields().with("label", Markup.join(label)).with("value", Markup.join(value)));
    }

    void table(Columns columns) {
        last = Part.TABLE;
        table = columns;
    }

    void chart(Chart picture) {
        last = Part.CHART;
        chart = picture;
    }

    Fields data(Language language) {
        return table.data(language)
                .with("heading", Markup.join(heading))
                .with("paragraphs", paragraphs)
                .with("facts", facts)
                .with(
                        "paired",
                        facts.size() >= PAIRED_FROM && longFacts.stream().noneMatch(isLong -> isLong.test(language)))
                .with(
                        "together",
                        paragraphs.size() + facts.size() + table.rows().size() <= KEPT_TOGETHER)
                .with("chart", chart);
    }
}
