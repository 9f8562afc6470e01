package org.etalon.ui.calibration;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.ui.Page;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Tabs;
import org.etalon.ui.widgets.Widgets;

/** A page with a tab for each item and phase. The editor remembers which, so that such pages keep in step. */
abstract class SectionPage extends Page {

    final CalibrationEditor editor;

    SectionPage(String title, CalibrationEditor editor) {
        super(title);
        this.editor = editor;
    }

    /** Fills a white column for one section. */
    abstract void create(Composite parent, Section section);

    @Override
    protected final void create(Composite parent) {
        Composite card = Widgets.grow(Widgets.card(parent, ""));
        Widgets.dynamic(card, this::sections, this::createTabs);
        // The headings name the units, which the record chooses.
        Supplier<?> shown = () -> front().map(section -> List.of(section, section.unit(), section.indicationUnit()));
        Widgets.grow(Widgets.dynamic(
                card,
                shown,
                body -> front().ifPresentOrElse(
                                section -> create(body, section),
                                () -> Widgets.note(
                                        body, Messages.of(SectionPage.class).get("noItems")))));
        VerdictStrip.create(card, editor);
    }

    /** A single section needs no tab, and its grid can use the room. */
    private void createTabs(Composite parent) {
        if (sections().size() > 1) {
            CTabFolder folder = Tabs.create(parent);
            GridDataFactory.fillDefaults().grab(true, false).hint(100, 0).applyTo(folder);
            sections().forEach(section -> new CTabItem(folder, SWT.NONE).setText(section.title()));
            folder.addListener(SWT.Selection, event -> {
                editor.settle();
                editor.section = folder.getSelectionIndex();
                editor.refresh();
            });
            folder.addListener(SWT.MouseUp, event -> focusFirst());
            Bound.attach(folder, () -> front().map(sections()::indexOf).ifPresent(folder::setSelection));
        }
    }

    private List<Section> sections() {
        return Section.all(editor.document());
    }

    private Optional<Section> front() {
        return sections().stream().limit(editor.section + 1L).reduce((earlier, later) -> later);
    }

    @Override
    protected boolean mayShow(Object place) {
        return sections().stream().anyMatch(section -> section.holds(place));
    }

    @Override
    protected boolean reveal(Object place) {
        if (front().filter(section -> section.holds(place)).isEmpty()) {
            editor.section = (int) sections().stream()
                    .takeWhile(section -> !section.holds(place))
                    .count();
            editor.refresh();
        }
        super.reveal(place);
        return true;
    }

    /** Goes to the section in front. False if there is none. */
    final boolean revealShown() {
        return front().filter(section -> super.reveal(section.item())).isPresent();
    }
}
