package org.etalon.cli.lab.internal;

import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.lab.data.CustomerEntry;
import org.etalon.lab.register.CustomerRegister;
import org.etalon.lab.service.LabService;
import org.etalon.lab.tables.Listing;
import org.etalon.lab.tables.Listings;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands of the register of customers. */
final class CustomerCommands {

    private CustomerCommands() {}

    @CommandLine.Command(name = "customers", description = "List the customers.")
    static final class Show implements Command {

        @Parameters(arity = "0..1", paramLabel = "TEXT", description = "Part of a name, an address or a contact.")
        private String text = "";

        @Mixin
        private Output output = new Output();

        @Override
        public void run(Invocation invocation) {
            Listing<CustomerEntry> listing = Listings.customers();
            output.list(
                    invocation,
                    "customers",
                    listing,
                    listing.matching(
                            LabService.of(invocation.laboratory())
                                    .open()
                                    .customers()
                                    .all(),
                            text));
        }
    }

    @CommandLine.Command(name = "customer", description = "Register a customer, or change one.")
    static final class Put implements Command {

        @Parameters(paramLabel = "NAME", description = "The customer's name.")
        private String name = "";

        @Option(names = "--address", paramLabel = "TEXT", description = "The address that certificates print.")
        private @Nullable String address;

        @Option(names = "--contact", paramLabel = "TEXT", description = "Whom to tell of a recall or a due date.")
        private @Nullable String contact;

        @Option(
                names = "--rename",
                paramLabel = "NAME",
                description = "A new name. Issued certificates keep the old one.")
        private @Nullable String rename;

        @Mixin
        private Author author = new Author();

        @Override
        public void run(Invocation invocation) {
            CustomerRegister register = author.open(invocation).customers();
            CustomerEntry old = rename == null
                    ? register.find(name).orElse(new CustomerEntry(0, name, "", ""))
                    : register.get(name);
            CustomerEntry entry = register.put(new CustomerEntry(
                    old.id(),
                    Objects.toString(rename, old.name()),
                    Objects.toString(address, old.address()),
                    Objects.toString(contact, old.contact())));
            Output.print(invocation, Listings.customers(), List.of(entry));
        }
    }
}
