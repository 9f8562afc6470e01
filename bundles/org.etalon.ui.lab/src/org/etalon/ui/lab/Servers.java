package org.etalon.ui.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.etalon.base.Messages;
import org.etalon.base.server.ServerAddress;
import org.etalon.lab.data.Credentials;
import org.etalon.lab.register.Transfer;
import org.etalon.lab.service.LabService;
import org.etalon.ui.Editors;
import org.etalon.ui.Settings;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;

/** Chooses a laboratory on a server, and carries a folder there. */
final class Servers {

    private static final Messages MESSAGES = Messages.of(Servers.class);

    private Servers() {}

    static UserAction choose() {
        return new UserAction(
                MESSAGES.get("server.choose"),
                Icon.SETTINGS,
                () -> !Settings.isLaboratoryFixed(),
                () -> address("server.choose").ifPresent(address -> {
                    LabService server = LabService.of(address.workingFolder());
                    if (SignInDialog.forTask(
                            address.toString(), credentials -> Labs.await(() -> enter(server, credentials)))) {
                        switchTo(address);
                    }
                }));
    }

    static UserAction move() {
        return new UserAction(
                MESSAGES.get("server.move"),
                Icon.EXPORT,
                () -> Labs.service().folder().server().isEmpty(),
                () -> address("server.move").ifPresent(address -> {
                    LabService folder = Labs.service();
                    if (Editors.page().closeAllEditors(true)
                            && SignInDialog.forTask(
                                    MESSAGES.get("server.owner", address),
                                    owner -> Labs.await(() -> {
                                        Transfer.move(folder.existing(), address, owner);
                                        enter(LabService.of(address.workingFolder()), owner);
                                    }))) {
                        switchTo(address);
                    }
                }));
    }

    private static void enter(LabService server, Credentials credentials) {
        server.signIn(credentials);
        server.synchronize(List.of());
    }

    private static void switchTo(ServerAddress address) {
        if (Editors.switchLaboratory(address.withOptions())) {
            Labs.changed();
        }
    }

    private static Optional<ServerAddress> address(String title) {
        List<ServerAddress> typed = new ArrayList<>();
        Dialogs.askText(
                MESSAGES.get(title).replace("…", ""),
                MESSAGES.get("server.address"),
                Labs.service().folder().server().map(ServerAddress::withOptions).orElse("postgresql://"),
                text -> typed.add(ServerAddress.parse(text)));
        return typed.stream().findFirst();
    }
}
