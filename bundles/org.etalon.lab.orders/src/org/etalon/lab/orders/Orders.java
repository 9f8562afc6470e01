package org.etalon.lab.orders;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.AtomicFile;
import org.etalon.base.Finding;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Records;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.CustomerEntry;
import org.etalon.lab.data.Issue;
import org.etalon.lab.data.Keys;
import org.etalon.lab.register.DeviceRegister;
import org.etalon.lab.register.Lab;
import org.etalon.lab.work.NextCalibration;
import org.etalon.lab.work.Stage;
import org.etalon.lab.work.WorkItem;
import org.etalon.lab.work.WorkList;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Customer;
import org.etalon.report.Report;

/** A laboratory's orders. An order is the records that bear its number, so it needs no keeping of its own. */
public record Orders(Lab lab) {

    /**
     * What receiving made.
     *
     * @param drafts in the order of the rows
     */
    public record Received(List<Path> drafts, List<Finding> notes) {}

    private static final Messages MESSAGES = Messages.of(Orders.class);
    private static final int MOST_DEVICES = 10_000;

    static void requireWithinLimit(int devices) {
        if (devices > MOST_DEVICES) {
            throw MESSAGES.badInput("tooMany", devices, MOST_DEVICES);
        }
    }

    /**
     * Makes a draft of each row: all of them, or none.
     *
     * @param address blank for the registered customer's
     * @param adding whether the order may exist already
     * @throws BadInputException naming the row, the column and the cause
     */
    public Received receive(String number, String customer, String address, List<DeviceRow> rows, boolean adding) {
        if (number.isBlank() || customer.isBlank() || rows.isEmpty()) {
            throw MESSAGES.badInput(
                    number.isBlank() ? "noOrderNumber" : customer.isBlank() ? "noCustomer" : "noDevices");
        }
        Optional<Order> existing = find(number);
        if (existing.isPresent()
                && !(adding && Keys.of(existing.get().customer()).equals(Keys.of(customer)))) {
            throw MESSAGES.badInput("exists", number, existing.get().customer());
        }
        List<CalibrationRecord> before = existing.map(this::records).orElse(List.of());
        requireWithinLimit(before.size() + rows.size());
        Map<String, Text> taken = new HashMap<>();
        before.forEach(record -> taken.put(identity(record), MESSAGES.text("theOrder", number)));
        Customer owner = customer(customer, address, existing.map(Order::number).orElse(number));
        Reception reception = new Reception(lab, customer);
        List<CalibrationRecord> drafts = new ArrayList<>();
        for (DeviceRow row : rows) {
            CalibrationRecord record = reception.draft(row);
            Text first = taken.putIfAbsent(identity(record), row.place());
            if (first != null) {
                throw MESSAGES.badInput("twice", DeviceRegister.number(record.getDevice()), first)
                        .at(row.places().apply(DeviceColumn.SERIAL));
            }
            record.setCustomer(EcoreUtil.copy(owner));
            drafts.add(record);
        }
        return new Received(
                lab.drafts().addAll(drafts, record -> NextCalibration.fileName(lab, record)), reception.notes());
    }

    /** The orders of the latest records that hold a text, each with all its records. */
    public List<Order> search(String text, int limit) {
        return withKeys(new WorkList(lab)
                .find(Set.of(Stage.values()), text, MOST_DEVICES).stream()
                        .map(item -> Keys.of(item.job().order()))
                        .filter(number -> !number.isEmpty())
                        .distinct()
                        .limit(limit)
                        .toList());
    }

    public Optional<Order> find(String number) {
        return Keys.of(number).isEmpty()
                ? Optional.empty()
                : withKeys(List.of(Keys.of(number))).stream().findFirst();
    }

    private List<Order> withKeys(List<String> keys) {
        Map<String, List<WorkItem>> items = new WorkList(lab)
                .ofOrders(Set.copyOf(keys)).stream()
                        .sorted(Comparator.comparing((WorkItem item) ->
                                        item.job().serialNumber().length())
                                .thenComparing(item -> item.job().serialNumber()))
                        .collect(
                                Collectors.groupingBy(item -> Keys.of(item.job().order())));
        return keys.stream()
                .flatMap(key -> Stream.ofNullable(items.get(key)))
                .map(own -> new Order(
                        own.getFirst().job().order(), own.getFirst().job().customer(), own))
                .toList();
    }

    /** @throws BadInputException if no record bears the number */
    public Order get(String number) {
        return find(number).orElseThrow(() -> MESSAGES.badInput("unknown", number));
    }

    /**
     * Copies the frozen files of an order's certificates into a folder, or packs them if the target is a .zip file.
     *
     * @throws BadInputException if none has been issued
     */
    public List<Path> export(Order order, Path target) {
        if (order.issued() == 0) {
            throw MESSAGES.badInput("nothingIssued", order.number());
        }
        List<String> numbers = order.items().stream()
                .filter(item -> item.stage() == Stage.ISSUED)
                .map(WorkItem::certificate)
                .toList();
        if (!target.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
            return numbers.stream()
                    .flatMap(number -> lab.certificates().fetch(number, target).stream())
                    .toList();
        }
        AtomicFile.write(target, out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            for (String number : numbers) {
                Issue issue = lab.certificates().get(number);
                for (Certificate.Part part : Certificate.Part.values()) {
                    zip.putNextEntry(new ZipEntry(Path.of(issue.certificate().path(part))
                            .getFileName()
                            .toString()));
                    zip.write(lab.certificates().content(issue, part));
                }
            }
            zip.finish();
        });
        return List.of(target);
    }

    /** The list of an order's devices that the customer takes away. */
    public Report receipt(Order order, Language language) {
        return new Receipt(order, records(order)).report(lab.profile().details(), language);
    }

    private List<CalibrationRecord> records(Order order) {
        return order.items().stream()
                .map(item -> item.stage() == Stage.ISSUED
                        ? lab.certificates().record(item.certificate())
                        : Records.load(item.file()))
                .toList();
    }

    private Customer customer(String name, String address, String order) {
        Optional<CustomerEntry> known = lab.customers().find(name);
        Customer customer = CalibrationFactory.eINSTANCE.createCustomer();
        customer.setName(known.map(CustomerEntry::name).orElse(name.strip()));
        String where = address.isBlank() ? known.map(CustomerEntry::address).orElse("") : address.strip();
        customer.setAddress(where.isEmpty() ? null : where);
        customer.setOrder(order.strip());
        return customer;
    }

    private static String identity(CalibrationRecord record) {
        return record.getDevice() == null ? "" : Keys.identity(record.getDevice(), 1);
    }
}
