package org.etalon.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Language;
import org.etalon.base.Text;
import org.etalon.model.calibration.Laboratory;
import org.etalon.report.internal.Fields;
import org.etalon.report.internal.Letterhead;
import org.etalon.report.internal.Template;

/**
 * A document of headings, paragraphs, facts, tables and charts, in the order added, typeset like the certificates. It
 * needs no design of its own. {@link Markup} counts everywhere but in the title and a table's rows.
 */
public final class Outline {

    private final Text title;
    private final List<Section> sections = new ArrayList<>();
    private Text subtitle = Text.of("");
    private List<Text> signatures = List.of();
    private @Nullable Laboratory laboratory;

    public Outline(Text title) {
        this.title = title;
    }

    public Outline subtitle(Text words) {
        subtitle = words;
        return this;
    }

    /** Puts a laboratory's name and logo at the head of every page. */
    public Outline laboratory(Laboratory author) {
        laboratory = author;
        return this;
    }

    public Outline heading(Text words) {
        at(Section.Part.HEADING).heading(words);
        return this;
    }

    public Outline paragraph(Text words) {
        at(Section.Part.PARAGRAPH).paragraph(words);
        return this;
    }

    /** A named value. Facts that follow each other make one table. */
    public Outline fact(Text label, Text value) {
        at(Section.Part.FACT).fact(label, value);
        return this;
    }

    /**
     * A table whose headings repeat on every page. Numbers are aligned on their decimal points. One with too many columns
     * for a page is printed in parts, each with the first column. A row whose first cell is empty stays on the page
     * of the one above.
     */
    public Outline table(List<? extends Text> headings, List<? extends List<? extends Text>> rows) {
        for (Columns part : Columns.split(headings, rows)) {
            at(Section.Part.TABLE).table(part);
        }
        return this;
    }

    /** Whether a table is narrow enough to be printed whole, with no word or number broken. */
    public static boolean fitsPage(List<Text> headings, List<List<Text>> rows) {
        return new Columns(headings, rows).fitsPage();
    }

    public Outline chart(Chart chart) {
        at(Section.Part.CHART).chart(chart);
        return this;
    }

    /** Ends the document with a place to sign for each of up to three roles. */
    public Outline signatures(Text... roles) {
        if (roles.length > 3) {
            throw new IllegalArgumentException("A page has room for three signatures");
        }
        signatures = List.of(roles);
        return this;
    }

    public Report report(Language language) {
        Fields data = new Fields()
                .with("title", title)
                .with("subtitle", subtitle)
                .with("signatures", signatures)
                .with("laboratory", Letterhead.of(laboratory))
                .with("sections", sections(language));
        return Report.of(Template.builtIn("outline.rptdesign"), data, language);
    }

    /** The content as the element {@code Sections} of Etalon's report library takes it, for use in another design. */
    public List<Map<String, ?>> sections(Language language) {
        return sections.stream()
                .<Map<String, ?>>map(section -> section.data(language))
                .toList();
    }

    private Section at(Section.Part part) {
        if (sections.isEmpty() || !sections.getLast().hasRoomFor(part)) {
            sections.add(new Section());
        }
        return sections.getLast();
    }
}
