package org.etalon.lab.register;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.lab.data.Action;
import org.etalon.lab.data.Change;
import org.etalon.lab.data.CustomerEntry;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.Subject;
import org.etalon.lab.store.CustomerTables;
import org.etalon.lab.store.Transaction;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Customer;

/** The laboratory's customers. Issuing a certificate registers its customer. */
public final class CustomerRegister {

    private static final Messages MESSAGES = Messages.of(CustomerRegister.class);

    private final Lab lab;

    CustomerRegister(Lab lab) {
        this.lab = lab;
    }

    public List<CustomerEntry> all() {
        return lab.read(transaction -> transaction.customers().customers());
    }

    public Optional<CustomerEntry> find(long id) {
        return lab.read(transaction -> transaction.customers().customer(id));
    }

    public Optional<CustomerEntry> find(String name) {
        return lab.read(transaction -> transaction.customers().customerNamed(name));
    }

    public CustomerEntry get(String name) {
        return find(name).orElseThrow(() -> MESSAGES.badInput("customer.unknown", name));
    }

    /** Registers a customer whose id is 0, or changes the one with that id. */
    public CustomerEntry put(CustomerEntry entry) {
        return lab.write(transaction -> put(transaction, entry));
    }

    /** Copies a customer's name and address into a record. The record's order number stays. */
    public static void pick(CustomerEntry entry, CalibrationRecord record) {
        if (record.getCustomer() == null) {
            record.setCustomer(CalibrationFactory.eINSTANCE.createCustomer());
        }
        record.getCustomer().setName(entry.name());
        record.getCustomer().setAddress(entry.address().isEmpty() ? null : entry.address());
    }

    /** The id of a record's customer, who is registered if need be; 0 if the record names none. */
    long enrol(Transaction transaction, @Nullable Customer customer) {
        if (customer == null || Keys.of(customer.getName()).isEmpty()) {
            return 0;
        }
        return transaction
                .customers()
                .customerNamed(customer.getName())
                .orElseGet(() -> put(
                        transaction, new CustomerEntry(0, customer.getName(), Keys.text(customer.getAddress()), "")))
                .id();
    }

    private CustomerEntry put(Transaction transaction, CustomerEntry given) {
        CustomerTables table = transaction.customers();
        if (Keys.of(given.name()).isEmpty()) {
            throw MESSAGES.badInput("customer.noName");
        }
        if (table.customerNamed(given.name())
                .filter(other -> other.id() != given.id())
                .isPresent()) {
            throw MESSAGES.badInput("customer.exists", given.name());
        }
        Optional<CustomerEntry> known = table.customer(given.id());
        CustomerEntry old = known.orElse(new CustomerEntry(table.nextCustomerId(), "", "", ""));
        CustomerEntry entry = new CustomerEntry(
                old.id(),
                given.name().strip(),
                given.address().strip(),
                given.contact().strip());
        Subject subject = new Subject(Subject.Kind.CUSTOMER, String.valueOf(entry.id()));
        Auditor auditor = lab.auditor(transaction);
        known.ifPresent(stored -> auditor.requireUnaltered(subject, stored.digest()));
        List<Change> changes = new Differences()
                .and("name", old.name(), entry.name())
                .and("address", old.address(), entry.address())
                .and("contact", old.contact(), entry.contact())
                .list();
        if (!changes.isEmpty()) {
            auditor.note(subject, known.isEmpty() ? Action.CREATED : Action.CHANGED, changes, "", entry.digest());
            table.put(entry);
        }
        return entry;
    }
}
