package org.etalon.ui.calibration;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.etalon.base.Messages;
import org.etalon.calibration.Plan;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Measurement;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Stroke;
import org.etalon.model.procedure.Points;
import org.etalon.readings.Readings;
import org.etalon.ui.table.ImportReadings;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.TextField;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;

/** The record form: the points, their readings, and the errors as they come. */
final class ReadingsPage extends SectionPage {

    private static final Messages MESSAGES = Messages.of(ReadingsPage.class);
    private static final int LOWEST_CHART = 120;
    private static final int TALLEST_CHART = 300;

    private boolean listed;

    ReadingsPage(CalibrationEditor editor) {
        super(MESSAGES.get("readings"), editor);
    }

    @Override
    void create(Composite parent, Section section) {
        Composite head = Widgets.row(parent, 2);
        createPlan(head, section);
        ToolBar tools = Widgets.toolbar(
                head, new UserAction(MESSAGES.get("tables"), Icon.TABLE, () -> Widgets.popUp(head, tableActions())));
        ToolItem list = new ToolItem(tools, SWT.CHECK);
        list.setText(MESSAGES.get("list"));
        list.setToolTipText(MESSAGES.get("listTip"));
        list.setImage(Icon.CLOCK.image());
        list.addListener(SWT.Selection, event -> {
            editor.settle();
            listed = list.getSelection();
            editor.refresh();
        });
        Bound.attach(head, () -> list.setSelection(listed));
        createOptions(parent, section);
        Widgets.grow(Widgets.dynamic(parent, () -> List.of(listed, listed ? section.entries() : List.of()), body -> {
            if (listed) {
                ReadingList.create(body, editor, section);
            } else {
                createForm(body, section);
            }
        }));
    }

    /** The chart gets the room that the rows leave, if that is enough and it has something to show. */
    private void createForm(Composite parent, Section section) {
        Composite both = Widgets.grow(Widgets.row(parent, 1));
        RecordFormGrid form = new RecordFormGrid(both, editor, section);
        Composite plot = Widgets.row(both, 1);
        ResultChart chart = new ResultChart(plot, () -> editor.evaluation(section), Optional::empty);
        Bound share = () -> {
            int room = Math.min(TALLEST_CHART, both.getSize().y - form.fullHeight());
            GridData data = (GridData) plot.getLayoutData();
            if (room >= LOWEST_CHART && room != data.heightHint) {
                data.heightHint = room;
                both.layout();
            }
            Widgets.show(plot, room >= LOWEST_CHART && chart.hasData());
        };
        Bound.attach(plot, share);
        both.addListener(SWT.Resize, event -> Background.onUi(both, share::refresh));
    }

    private void createOptions(Composite parent, Section section) {
        List<TakeOver> offered = Stream.of(TakeOver.values())
                .filter(kind ->
                        !section.isSwitching() && section.entries().stream().anyMatch(kind::covers))
                .toList();
        boolean customer = section.item() instanceof Points points && points.isCustomerMayChoose();
        if (offered.isEmpty() && !customer) {
            return;
        }
        Form form = new Form(parent, editor.edits(), TakeOver.values().length + 1);
        for (TakeOver kind : offered) {
            form.check(kind.label(), () -> editor.takenOver.contains(kind), ticked -> {
                        if (ticked) {
                            editor.takenOver.add(kind);
                        } else {
                            editor.takenOver.remove(kind);
                        }
                        Background.onUi(parent, this::focusFirst);
                    })
                    .setToolTipText(MESSAGES.get("takeOver.tip"));
        }
        if (customer) {
            form.check(
                    MESSAGES.get("customerPoints"),
                    () -> section.measurement()
                            .filter(Measurement::isCustomerPoints)
                            .isPresent(),
                    chosen -> section.madeMeasurement().setCustomerPoints(chosen));
        }
    }

    private List<UserAction> tableActions() {
        return List.of(
                importing("importFile", ImportReadings::fromFile),
                importing("importClipboard", ImportReadings::fromClipboard),
                new UserAction(
                        MESSAGES.get("exportForm"), Icon.EXPORT, () -> ImportReadings.exportForm(editor.document())));
    }

    private UserAction importing(String key, Function<CalibrationRecord, Optional<Readings>> ask) {
        return new UserAction(
                MESSAGES.get(key), Icon.IMPORT, () -> !editor.edits().isReadOnly(), () -> {
                    editor.settle();
                    ask.apply(editor.document())
                            .ifPresent(readings -> editor.edits()
                                    .change(MESSAGES.get("import"), () -> readings.applyTo(editor.document())));
                });
    }

    private void createPlan(Composite parent, Section section) {
        Form form = new Form(parent, editor.edits(), section.isTimed() ? 1 : 3);
        form.field(
                        section.isTimed()
                                ? MESSAGES.get("minutes")
                                : Section.titled(
                                        MESSAGES.get(section.isSwitching() ? "setValues" : "points"), section.unit()),
                        () -> section.plan().points(),
                        text -> plan(section, measurement -> measurement.setSetPoints(Values.decimals(text))))
                .tip(MESSAGES.get("pointsTip"));
        if (!section.isTimed()) {
            narrow(form.field(
                    MESSAGES.get("cycles"),
                    () -> section.plan().cycles(),
                    text -> plan(section, measurement -> measurement.setCycles(Values.count(text)))));
            narrow(form.field(
                    MESSAGES.get("repeats"),
                    () -> section.plan().repeats(),
                    text -> plan(section, measurement -> measurement.setRepeats(Values.count(text)))));
        }
    }

    /** Changes the plan, unless it would then be too large. */
    private static void plan(Section section, Consumer<Measurement> change) {
        change.accept(section.madeMeasurement());
        Plan.of(section.record(), section.item(), section.phase());
    }

    private static void narrow(TextField field) {
        GridDataFactory.swtDefaults().hint(28, SWT.DEFAULT).applyTo(field.control());
    }

    /** The first figure that is still to be read. */
    @Override
    protected boolean focusFirst() {
        return revealShown();
    }

    @Override
    protected boolean reveal(Object place) {
        // A reading without a point, or with the wrong kind of stroke, has no cell in the form.
        if (place instanceof Reading reading && !listed) {
            listed = Section.all(editor.document()).stream()
                    .anyMatch(section -> section.holds(reading)
                            && (reading.getPoint() == null
                                    || reading.getSeries() == 0
                                            && section.hasStrokes() == (reading.getStroke() == Stroke.NONE)));
            editor.refresh();
        }
        return super.reveal(place);
    }
}
