package org.etalon.cli.lab.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Finding;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.cli.table.TableOptions;
import org.etalon.lab.orders.DeviceTable;
import org.etalon.lab.orders.Order;
import org.etalon.lab.orders.Orders;
import org.etalon.lab.service.LabService;
import org.etalon.lab.tables.WorkListing;
import org.etalon.table.TableReader;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code etalon lab order}. */
@CommandLine.Command(
        name = "order",
        description = "Receive a customer's devices, and follow them as an order.",
        subcommands = {
            OrderCommands.Receive.class,
            OrderCommands.Find.class,
            OrderCommands.Show.class,
            OrderCommands.PrintReceipt.class,
            OrderCommands.Export.class
        })
final class OrderCommands implements Command {

    private static final Messages MESSAGES = Messages.of(OrderCommands.class);
    private static final String NUMBER = "The order's number.";

    @Override
    public void run(Invocation invocation) {
        throw MESSAGES.badInput("noSubcommand", "order");
    }

    private static Orders orders(Invocation invocation) {
        return new Orders(LabService.of(invocation.laboratory()).existing());
    }

    @CommandLine.Command(name = "new", description = "Make a draft for each row of a table, and print their paths.")
    static final class Receive implements Command {

        @Parameters(paramLabel = "NUMBER", description = NUMBER)
        private String number = "";

        @Option(names = "--customer", required = true, paramLabel = "NAME", description = "Whose devices they are.")
        private String customer = "";

        @Option(
                names = "--address",
                paramLabel = "TEXT",
                description = "The customer's address (default: the registered one).")
        private String address = "";

        @Option(
                names = "--devices",
                required = true,
                paramLabel = "TABLE",
                description = "A device a row. An empty cell comes from the device's or its model's last calibration.")
        private Path devices = Path.of("");

        @Option(names = "--add", description = "Add the devices to the customer's order of that number.")
        private boolean adding;

        @Mixin
        private TableOptions options = new TableOptions();

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            DeviceTable table = DeviceTable.read(TableReader.read(devices, options.options()));
            Orders.Received received =
                    new Orders(author.open(invocation)).receive(number, customer, address, table.rows(), adding);
            invocation.report(table.notes());
            invocation.report(received.notes());
            received.drafts().forEach(invocation.out()::println);
        }
    }

    @CommandLine.Command(name = "list", description = "List the orders, the open ones first.")
    static final class Find implements Command {

        @Parameters(paramLabel = "TEXT", description = "Part of an order number, a customer or a serial number.")
        private List<String> words = new ArrayList<>();

        @Mixin
        private Limit limit = new Limit();

        @Mixin
        private Output output = new Output();

        @Override
        public void run(Invocation invocation) {
            Orders orders = new Orders(LabService.of(invocation.laboratory()).open());
            output.list(
                    invocation,
                    "orders",
                    Order.listing(),
                    limit.fetch(invocation, most -> orders.search(String.join(" ", words), most)));
        }
    }

    @CommandLine.Command(name = "show", description = "Show how far each device of an order has come.")
    static final class Show implements Command {

        @Parameters(paramLabel = "NUMBER", description = NUMBER)
        private String number = "";

        @Mixin
        private Output output = new Output();

        @Override
        public void run(Invocation invocation) {
            Order order = orders(invocation).get(number);
            JsonObject fields = Output.object(Order.listing().only("order", "customer"), order);
            output.list(
                    invocation,
                    fields,
                    "records",
                    WorkListing.items().only("serial", "device", "status", "verdict", "certificate", "record"),
                    order.items());
        }
    }

    @CommandLine.Command(
            name = "receipt",
            description = "Write the list of the devices for the customer, as .pdf, .docx or .html.")
    static final class PrintReceipt implements Command {

        @Parameters(paramLabel = "NUMBER", description = NUMBER)
        private String number = "";

        @Mixin
        private Destination destination = new Destination();

        @Option(
                names = "--lang",
                paramLabel = "en|zh",
                description = "Its language (default: that of the certificates).")
        private @Nullable Language language;

        @Override
        public void run(Invocation invocation) {
            Orders orders = orders(invocation);
            Language chosen = Objects.<Language>requireNonNullElse(
                    language, orders.lab().profile().language());
            destination.write(invocation, orders.receipt(orders.get(number), chosen)::write);
        }
    }

    @CommandLine.Command(
            name = "export",
            description = "Copy the files of all its certificates into a folder or a .zip file.")
    static final class Export implements Command {

        @Parameters(paramLabel = "NUMBER", description = NUMBER)
        private String number = "";

        @Mixin
        private Destination destination = new Destination();

        @Override
        public void run(Invocation invocation) {
            Orders orders = orders(invocation);
            Order order = orders.get(number);
            orders.export(order, destination.path()).forEach(invocation.out()::println);
            order.unissued().ifPresent(words -> invocation.report(List.of(Finding.warning(words, null))));
        }
    }
}
