package org.etalon.lab.orders;

import java.util.List;
import java.util.Optional;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.lab.data.Judgement;
import org.etalon.lab.tables.Listing;
import org.etalon.lab.work.Stage;
import org.etalon.lab.work.WorkItem;

/**
 * The records that bear one order number.
 *
 * @param items by serial number; a certificate that was replaced is not among them
 */
public record Order(String number, String customer, List<WorkItem> items) {

    public long issued() {
        return items.stream().filter(item -> item.stage() == Stage.ISSUED).count();
    }

    public long failed() {
        return items.stream().filter(item -> item.verdict() == Judgement.FAIL).count();
    }

    /** Which devices have no certificate yet, if any. */
    public Optional<Text> unissued() {
        List<Text> waiting = items.stream()
                .filter(item -> item.stage() != Stage.ISSUED)
                .map(item -> Text.of(item.job().serialNumber()))
                .toList();
        return waiting.isEmpty()
                ? Optional.empty()
                : Optional.of(Messages.of(Order.class).text("unissued", Text.list(waiting)));
    }

    /** How orders are listed. */
    public static Listing<Order> listing() {
        Messages messages = Messages.of(Order.class);
        return new Listing<Order>()
                .with("order", Order::number)
                .with("customer", Order::customer)
                .with(
                        "devices",
                        messages.text("heading.devices"),
                        order -> order.items().size())
                .with("issued", messages.text("heading.issued"), Order::issued)
                .with("failed", messages.text("heading.failed"), Order::failed);
    }
}
