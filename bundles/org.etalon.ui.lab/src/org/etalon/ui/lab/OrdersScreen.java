package org.etalon.ui.lab;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.lab.orders.Order;
import org.etalon.lab.orders.Orders;
import org.etalon.lab.register.Lab;
import org.etalon.lab.tables.WorkListing;
import org.etalon.lab.work.Stage;
import org.etalon.lab.work.WorkItem;
import org.etalon.report.Format;
import org.etalon.ui.Screen;
import org.etalon.ui.grid.Cell;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.report.Printing;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** The orders, and how far each device of the selected one has come. */
final class OrdersScreen {

    private static final Messages MESSAGES = Messages.of(OrdersScreen.class);

    private OrdersScreen() {}

    static Screen screen() {
        return new Screen(MESSAGES.get("orders"), Icon.FOLDER, OrdersScreen::create);
    }

    private static void create(Composite parent) {
        Register<Order> register = new Register<>(
                MESSAGES.get("orders"), Order.listing(), (lab, text, limit) -> new Orders(lab).search(text, limit));
        SashForm split = Widgets.split(parent, SWT.VERTICAL);
        Composite card = Widgets.card(
                split,
                MESSAGES.get("orders"),
                ReceiveDialog.action(),
                register.action(
                        MESSAGES.get("order.add"), Icon.ADD, order -> ReceiveDialog.receive(Optional.of(order))),
                register.action(MESSAGES.get("order.print"), Icon.CERTIFICATE, OrdersScreen::print),
                register.action(MESSAGES.get("order.receipt"), Icon.EXPORT, OrdersScreen::receipt),
                register.action(MESSAGES.get("order.export"), Icon.EXPORT, OrdersScreen::export)
                        .when(() -> register.selected()
                                .filter(order -> order.issued() > 0)
                                .isPresent()));
        register.createSearch(card, "");
        register.createGrid(card, MESSAGES.get("orders.empty"));
        Composite below = Widgets.card(split, "");
        Composite head = Widgets.row(below, 1);
        Grid<WorkItem> devices = Grids.of(
                below,
                WorkListing.items().only("serial", "device", "status", "verdict", "person", "certificate", "remark"),
                () -> register.selected().map(Order::items).orElse(List.of()));
        WorkActions work = new WorkActions(devices);
        // All the actions together are wider than the window.
        Supplier<Set<Stage>> stage =
                () -> Set.of(devices.selected().map(WorkItem::stage).orElse(Stage.DRAFT));
        Widgets.dynamic(
                head,
                stage::get,
                bar -> Widgets.toolbar(bar, work.offeredIn(stage.get()).toArray(UserAction[]::new)));
        devices.onOpen(item -> work.open())
                .menu(() -> work.offeredIn(stage.get()))
                .onSelect(item -> Bound.refreshAll(head));
        split.setWeights(2, 3);
        register.onChange(() -> {
            devices.refresh();
            if (devices.selected().isEmpty()) {
                devices.select(new Cell(0, 0));
            }
            Bound.refreshAll(head);
        });
    }

    private static void print(Order order) {
        byte[] pdf = Labs.ask(
                lab -> new Orders(lab).receipt(order, lab.profile().language()).render(Format.PDF));
        Printing.ask(List.of(pdf));
    }

    private static void receipt(Order order) {
        Dialogs.export(
                MESSAGES.get("order.receipt").replace("…", ""),
                order.number(),
                file -> {
                    Lab lab = Labs.open();
                    new Orders(lab).receipt(order, lab.profile().language()).write(file);
                },
                "pdf",
                "docx");
    }

    private static void export(Order order) {
        if (order.unissued()
                .map(words -> Dialogs.confirm(words.get(), MESSAGES.get("order.exportRest")))
                .orElse(true)) {
            Dialogs.export(
                    MESSAGES.get("order.export").replace("…", ""),
                    order.number(),
                    file -> new Orders(Labs.open()).export(order, file),
                    "zip");
        }
    }
}
