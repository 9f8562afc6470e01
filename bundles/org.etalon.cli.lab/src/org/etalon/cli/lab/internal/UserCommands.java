package org.etalon.cli.lab.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.lab.data.Account;
import org.etalon.lab.data.Role;
import org.etalon.lab.register.Staff;
import org.etalon.lab.service.LabService;
import org.etalon.lab.tables.Listings;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code etalon lab user}. */
@CommandLine.Command(
        name = "user",
        description = "Keep the staff's accounts.",
        subcommands = {
            UserCommands.Show.class,
            UserCommands.Add.class,
            UserCommands.Close.class,
            UserCommands.ChangePassword.class
        })
final class UserCommands implements Command {

    private static final Messages MESSAGES = Messages.of(UserCommands.class);

    @Override
    public void run(Invocation invocation) {
        throw MESSAGES.badInput("noSubcommand", "user");
    }

    @CommandLine.Command(name = "list", description = "List the accounts.")
    static final class Show implements Command {

        @Mixin
        private Output output = new Output();

        @Override
        public void run(Invocation invocation) {
            output.list(
                    invocation,
                    "users",
                    Listings.accounts(),
                    LabService.of(invocation.laboratory()).existing().staff().all());
        }
    }

    @CommandLine.Command(
            name = "add",
            description = "Add an account, or change one. From then on, every change needs a sign-in.")
    static final class Add implements Command {

        @Parameters(paramLabel = "NAME", description = "What they sign in with.")
        private String login = "";

        @Option(
                names = "--role",
                required = true,
                split = ",",
                paramLabel = "ROLE",
                description = "Any of technician, reviewer, approver, engineer and administrator.")
        private List<Role> roles = new ArrayList<>();

        @Option(names = "--full-name", paramLabel = "TEXT", description = "As certificates print it (default: NAME).")
        private @Nullable String name;

        @Option(
                names = "--title",
                paramLabel = "TEXT",
                description = "Their position, printed beside an approver's name.")
        private @Nullable String title;

        @Option(
                names = "--password-stdin",
                description = "Read their password from standard input. Without this, a new account's is asked for.")
        private boolean fromInput;

        @Override
        public void run(Invocation invocation) throws IOException {
            Staff staff = LabService.of(invocation.laboratory()).open().staff();
            staff.user();
            Account old = staff.find(login).orElse(new Account(login, login, "", Set.of()));
            Account account = new Account(
                    login,
                    Objects.toString(name, old.name()).strip(),
                    Objects.toString(title, old.title()).strip(),
                    Set.copyOf(roles));
            if (!staff.put(account, fromInput || !old.isActive() ? Passwords.fresh(fromInput) : "")) {
                invocation.report(List.of(Finding.warning(MESSAGES.text("passwordKept", login), null)));
            }
            Output.print(invocation, Listings.accounts(), List.of(account));
        }
    }

    @CommandLine.Command(name = "close", description = "Close an account. The audit trail keeps its name.")
    static final class Close implements Command {

        @Parameters(paramLabel = "NAME", description = "Its login.")
        private String login = "";

        @Override
        public void run(Invocation invocation) {
            Staff staff = LabService.of(invocation.laboratory()).existing().staff();
            Account old = staff.find(login).orElseThrow(() -> MESSAGES.badInput("noAccount", login));
            Account closed = new Account(login, old.name(), old.title(), Set.of());
            staff.put(closed, "");
            Output.print(invocation, Listings.accounts(), List.of(closed));
        }
    }

    @CommandLine.Command(name = "password", description = "Change your own password.")
    static final class ChangePassword implements Command {

        @Option(names = "--password-stdin", description = "Read the new one from standard input.")
        private boolean fromInput;

        @Override
        public void run(Invocation invocation) throws IOException {
            Staff staff = LabService.of(invocation.laboratory()).existing().staff();
            staff.user();
            staff.changePassword(Passwords.fresh(fromInput));
            invocation.err().println(MESSAGES.get("passwordChanged"));
        }
    }
}
