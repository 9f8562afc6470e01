package org.etalon.ui.lab;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.calibration.Specification;
import org.etalon.lab.data.CustomerEntry;
import org.etalon.lab.data.Keys;
import org.etalon.lab.orders.DeviceColumn;
import org.etalon.lab.orders.DeviceRow;
import org.etalon.lab.orders.DeviceTable;
import org.etalon.lab.orders.Order;
import org.etalon.lab.orders.Orders;
import org.etalon.lab.orders.Precedent;
import org.etalon.lab.orders.Precedents;
import org.etalon.model.Labels;
import org.etalon.model.procedure.Procedure;
import org.etalon.ui.Editors;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.table.TableDialog;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** Receives a customer's devices as an order: typed, scanned, pasted or from a table. */
final class ReceiveDialog extends FormDialog {

    /** What the register knows of a line: the calibration that completes it, or what is wrong with it. */
    private record Known(Optional<Precedent> precedent, Optional<String> fault) {}

    private static final Messages MESSAGES = Messages.of(ReceiveDialog.class);
    private static final Known NOTHING = new Known(Optional.empty(), Optional.empty());
    private static final int TYPING_PAUSE = 150;

    /** The columns in order, with their widths. */
    private static final List<Map.Entry<DeviceColumn, Integer>> SHOWN = List.of(
            Map.entry(DeviceColumn.SERIAL, 110),
            Map.entry(DeviceColumn.MODEL, 90),
            Map.entry(DeviceColumn.NAME, 110),
            Map.entry(DeviceColumn.MANUFACTURER, 105),
            Map.entry(DeviceColumn.SPECIFICATION, 135),
            Map.entry(DeviceColumn.RANGE, 105),
            Map.entry(DeviceColumn.CLASS, 80),
            Map.entry(DeviceColumn.DIVISION, 80),
            Map.entry(DeviceColumn.STANDARD, 80),
            Map.entry(DeviceColumn.OUTPUT, 80),
            Map.entry(DeviceColumn.RESOLUTION, 85),
            Map.entry(DeviceColumn.ASSET, 100));

    private final Optional<Order> existing;
    private final List<String> customers;
    private final List<String> standards;

    /** The code and title of each installed specification, by its name. */
    private final Map<String, String> titles;

    private final Entry number;
    private final Entry customer;
    private final Entry address = new Entry("");
    private final DeviceLines lines = new DeviceLines();
    private Map<EObject, Known> known = Map.of();
    private List<DeviceRow> imported = List.of();
    private final List<Finding> notes = new ArrayList<>();

    private ReceiveDialog(Optional<Order> existing) {
        super(MESSAGES.get("order.receive").replace("…", ""), 1215);
        this.existing = existing;
        this.number = new Entry(existing.map(Order::number).orElse(""));
        this.customer = new Entry(existing.map(Order::customer).orElse(""));
        this.customers = Labs.ask(
                lab -> lab.customers().all().stream().map(CustomerEntry::name).toList());
        this.titles = Labs.ask(lab -> Specification.all().stream()
                .collect(Collectors.toMap(
                        Specification::name, ReceiveDialog::title, (one, same) -> one, LinkedHashMap::new)));
        this.standards = Labs.ask(lab -> lab.standards().all().stream()
                .filter(entry -> !entry.retired())
                .map(entry -> entry.id())
                .toList());
    }

    static UserAction action() {
        return new UserAction(MESSAGES.get("order.receive"), Icon.ADD, () -> receive(Optional.empty()));
    }

    /** Asks for the devices of a new order, or for further ones of an order. */
    static void receive(Optional<Order> existing) {
        ReceiveDialog dialog = new ReceiveDialog(existing);
        if (dialog.ask()) {
            Labs.changed();
            Editors.open(OrdersScreen.screen());
            if (!dialog.notes.isEmpty()) {
                Dialogs.inform(dialog.notes.stream()
                        .map(note -> note.message().get())
                        .limit(20)
                        .collect(Collectors.joining("\n")));
            }
        }
    }

    @Override
    protected void create(Composite body) {
        Edits edits = edit(lines.root());
        Form form = new Form(body, edits, 3);
        if (existing.isEmpty()) {
            number.in(form, MESSAGES.get("order.number"));
            form.suggest(MESSAGES.get("order.customer"), customers, customer::get, customer::set);
        } else {
            form.output(MESSAGES.get("order.number"), number::get);
            form.output(MESSAGES.get("order.customer"), customer::get);
        }
        address.in(form, MESSAGES.get("order.address")).hint(MESSAGES.get("order.address.hint"));
        Grid<EObject> grid = new Grid<EObject>(body, edits, lines::all)
                .columns(columns())
                .growsBy(lines::add)
                .height(12);
        Widgets.note(body, MESSAGES.get("order.note"));
        Widgets.toolbar(body, new UserAction(MESSAGES.get("order.import"), Icon.IMPORT, this::importTable));
        Background lookup = new Background(body);
        edits.addListener(() -> {
            Map<EObject, DeviceRow> rows = lines.rows();
            String owner = customer.get();
            lookup.start(
                    MESSAGES.get("waiting"),
                    TYPING_PAUSE,
                    monitor -> lookUp(rows, owner),
                    found -> {
                        known = found;
                        grid.refresh();
                    },
                    refusal -> StatusLine.error(refusal.getMessage()));
        });
    }

    @Override
    protected String okLabel() {
        return MESSAGES.get("order.ok");
    }

    @Override
    protected void accept() {
        List<DeviceRow> rows =
                Stream.concat(lines.rows().values().stream(), imported.stream()).toList();
        imported = List.of();
        String order = number.get();
        String owner = customer.get();
        String where = address.get();
        Orders.Received received =
                Labs.ask(lab -> new Orders(lab).receive(order, owner, where, rows, existing.isPresent()));
        notes.addAll(received.notes());
        StatusLine.info(MESSAGES.get("order.received", received.drafts().size(), order));
    }

    /** A table may have columns that the grid lacks, and its faults name its own rows, so it is received as it is. */
    private void importTable() {
        TableDialog.fromFile(MESSAGES.get("order.import").replace("…", ""), DeviceTable::read, ReceiveDialog::summary)
                .ifPresent(table -> {
                    imported = table.rows();
                    okPressed();
                    imported = List.of();
                });
    }

    private static String summary(DeviceTable table) {
        return Stream.concat(
                        Stream.of(MESSAGES.get("order.inTable", table.rows().size())),
                        table.notes().stream().map(note -> note.message().get()))
                .collect(Collectors.joining("\n"));
    }

    private List<Column<EObject>> columns() {
        List<Column<EObject>> columns = new ArrayList<>();
        for (Map.Entry<DeviceColumn, Integer> shown : SHOWN) {
            DeviceColumn which = shown.getKey();
            Column<EObject> column = new Column<EObject>(
                            which.label().get(), shown.getValue(), line -> shown(which, DeviceLines.get(line, which)))
                    .edit((line, text) -> lines.set(line, which, kept(which, text)))
                    .hint(line -> known(line)
                            .precedent()
                            .map(last -> shown(which, last.get(which)))
                            .orElse(""));
            columns.add(
                    switch (which) {
                        case SERIAL ->
                            column.mark(line -> known(line)
                                            .fault()
                                            .<@Nullable Mark>map(Mark::error)
                                            .orElse(null))
                                    .tip(line -> known(line)
                                            .precedent()
                                            .map(last -> MESSAGES.get(
                                                    last.sameDevice() ? "order.ownLast" : "order.modelsLast",
                                                    last.certificate()))
                                            .orElse(""));
                        case SPECIFICATION -> column.suggest(line -> List.copyOf(titles.values()));
                        case STANDARD -> column.suggest(line -> standards);
                        default -> column;
                    });
        }
        return columns;
    }

    private static String title(Specification specification) {
        Procedure procedure = specification.procedure();
        return (Keys.text(procedure.getCode()) + " "
                        + Labels.text(procedure.getLabel(), procedure.getName()).get())
                .strip();
    }

    private String shown(DeviceColumn column, String text) {
        return column == DeviceColumn.SPECIFICATION ? titles.getOrDefault(text, text) : text;
    }

    private String kept(DeviceColumn column, String text) {
        return titles.keySet().stream()
                .filter(name -> column == DeviceColumn.SPECIFICATION && text.equals(titles.get(name)))
                .findFirst()
                .orElse(text);
    }

    private Known known(EObject line) {
        return known.getOrDefault(line, NOTHING);
    }

    private static Map<EObject, Known> lookUp(Map<EObject, DeviceRow> rows, String owner) {
        Precedents precedents = new Precedents(Labs.open());
        Map<EObject, Known> found = new HashMap<>();
        rows.forEach((line, row) -> {
            try {
                found.put(line, new Known(precedents.of(row, owner), Optional.empty()));
            } catch (BadInputException e) {
                found.put(line, new Known(Optional.empty(), Optional.of(e.text().get())));
            }
        });
        return found;
    }
}
