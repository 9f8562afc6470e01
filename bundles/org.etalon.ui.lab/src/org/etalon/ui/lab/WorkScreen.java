package org.etalon.ui.lab;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.lab.data.CustomerEntry;
import org.etalon.lab.data.Judgement;
import org.etalon.lab.data.Sorting;
import org.etalon.lab.data.StandardEntry;
import org.etalon.lab.register.DeviceRegister;
import org.etalon.lab.tables.WorkListing;
import org.etalon.lab.work.NextCalibration;
import org.etalon.lab.work.Stage;
import org.etalon.lab.work.WorkField;
import org.etalon.lab.work.WorkItem;
import org.etalon.lab.work.WorkList;
import org.etalon.ui.Editors;
import org.etalon.ui.Screen;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Focus;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.Tabs;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** The home page: what is to be done, reviewed and issued, and what is due soon. */
final class WorkScreen {

    private static final Messages MESSAGES = Messages.of(WorkScreen.class);
    private static final int SOON_DAYS = 60;

    private WorkScreen() {}

    static Screen screen() {
        return new Screen(MESSAGES.get("work"), Icon.TABLE, WorkScreen::create);
    }

    /** All that there is of a customer's devices and orders. */
    static void open(CustomerEntry customer) {
        Editors.open(new Screen(
                customer.name(),
                Icon.PERSON,
                parent -> records(parent, customer.name(), Set.of(Stage.values()), customer.name())));
    }

    private static void create(Composite parent) {
        Map<String, Consumer<Composite>> lists = new LinkedHashMap<>();
        for (Stage stage : Stage.values()) {
            lists.put(stage.label().get(), body -> records(body, stage.label().get(), Set.of(stage), ""));
        }
        lists.put(MESSAGES.get("work.all"), body -> records(body, MESSAGES.get("work"), Set.of(Stage.values()), ""));
        lists.put(MESSAGES.get("work.devices"), WorkScreen::devices);
        lists.put(MESSAGES.get("work.standards"), WorkScreen::standards);
        CTabFolder tabs = Tabs.create(parent);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, 0).applyTo(tabs);
        lists.keySet().forEach(title -> new CTabItem(tabs, SWT.NONE).setText(title));
        tabs.setSelection(0);
        Composite shown = Widgets.grow(Widgets.dynamic(
                parent,
                tabs::getSelectionIndex,
                body -> lists.get(tabs.getSelection().getText()).accept(body)));
        tabs.addListener(SWT.Selection, event -> Bound.refreshAll(shown));
        tabs.addListener(SWT.MouseUp, event -> Focus.first(shown));
        Bound.refreshAll(shown);
    }

    private static void records(Composite parent, String title, Set<Stage> stages, String search) {
        Register<WorkItem> register = new Register<WorkItem>(
                        title, WorkListing.items(), (lab, text, limit) -> new WorkList(lab).find(stages, text, limit))
                .sortedBy((lab, text, sorting, limit) -> new WorkList(lab).find(stages, text, byField(sorting), limit))
                .showing(columns(stages))
                .marking(
                        "verdict",
                        item -> item.verdict() == Judgement.FAIL
                                ? Mark.error(item.verdict().label().get())
                                : null);
        Composite card = Widgets.grow(Widgets.card(parent, ""));
        Composite head = register.createSearch(card, search);
        Grid<WorkItem> grid = register.createGrid(card, MESSAGES.get("work.empty"));
        // A record that this computer has not seen yet must be evaluated, which the other tabs should not wait for.
        Background ahead = new Background(card);
        register.afterPainting(() -> ahead.start(
                title,
                0,
                monitor -> new WorkList(Labs.open()).find(EnumSet.complementOf(EnumSet.of(Stage.ISSUED)), "", 1),
                found -> {},
                refusal -> {}));
        WorkActions work = new WorkActions(grid);
        // The list of all stages has more actions than room, and offers them in its context menu.
        List<UserAction> actions = new ArrayList<>(stages.size() > 1 ? List.of() : work.offeredIn(stages));
        grid.onOpen(item -> work.open()).menu(() -> List.copyOf(work.offeredIn(stages)));
        actions.add(register.export());
        Widgets.toolbar(head, actions.toArray(UserAction[]::new));
    }

    /** The fields are named as the list's columns are. */
    private static Sorting<WorkField> byField(Sorting<String> sorting) {
        return new Sorting<>(WorkField.valueOf(sorting.field().toUpperCase(Locale.ROOT)), sorting.descending());
    }

    private static String[] columns(Set<Stage> stages) {
        return Stream.of(
                        "serial device verdict customer order calibrated person",
                        stages.size() > 1 ? "status" : "",
                        stages.contains(Stage.ISSUED) ? "certificate" : "",
                        stages.equals(Set.of(Stage.DRAFT)) ? "remark" : "")
                .flatMap(names -> Stream.of(names.split(" ")))
                .toArray(String[]::new);
    }

    private static void devices(Composite parent) {
        Register<DeviceRegister.Listed> register = DevicesScreen.register(() -> true);
        Composite card = Widgets.grow(Widgets.card(parent, ""));
        Composite head = register.createSearch(card, "");
        Grid<DeviceRegister.Listed> grid = register.createGrid(card, MESSAGES.get("work.noneDue", SOON_DAYS));
        UserAction again = register.action(
                MESSAGES.get("work.again"),
                Icon.CALIBRATION,
                first -> WorkActions.start(grid.selectedRows(), (lab, row) -> NextCalibration.of(lab, row.entry())));
        grid.menu(() -> List.of(again));
        Widgets.toolbar(head, again, register.export());
    }

    private static void standards(Composite parent) {
        LocalDate soon = LocalDate.now().plusDays(SOON_DAYS);
        Register<StandardEntry> register = StandardsScreen.register(
                        entry -> !entry.retired()
                                && entry.standard().getValidUntil() != null
                                && !entry.standard().getValidUntil().isAfter(soon),
                        LocalDate.now())
                .sortable();
        Composite card = Widgets.grow(Widgets.card(parent, ""));
        Widgets.toolbar(register.createSearch(card, ""), register.export());
        register.createGrid(card, MESSAGES.get("work.noneDue", SOON_DAYS)).onOpen(StandardDialog::edit);
    }
}
