package org.etalon.ui.lab;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.base.server.ServerAddress;
import org.etalon.lab.data.Credentials;
import org.etalon.lab.register.Transfer;
import org.etalon.lab.service.LabService;
import org.etalon.ui.Editors;
import org.etalon.ui.Settings;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** Turns to a laboratory on a server, or moves this one there. All is on one page, so that any slip can be mended. */
final class ServerDialog extends FormDialog {

    private static final Messages MESSAGES = Messages.of(ServerDialog.class);

    /** What was typed last, which the other of the two tasks is likely to need. */
    private static String lastAddress = "";

    private final boolean moving;
    private final Entry address;
    private final Entry login = new Entry("");
    private final Password password = new Password();
    private boolean moved;

    private ServerDialog(boolean moving) {
        super(MESSAGES.get(moving ? "server.move" : "server.choose").replace("…", ""), 560);
        this.moving = moving;
        address = new Entry(
                Labs.service().folder().server().map(ServerAddress::withOptions).orElse(lastAddress));
    }

    static UserAction choose() {
        return new UserAction(
                MESSAGES.get("server.choose"),
                Icon.SETTINGS,
                () -> !Settings.isLaboratoryFixed(),
                () -> new ServerDialog(false).turn());
    }

    static UserAction move() {
        return new UserAction(
                MESSAGES.get("server.move"),
                Icon.EXPORT,
                () -> !Settings.isLaboratoryFixed()
                        && Labs.service().folder().server().isEmpty()
                        && Labs.service().folder().isUsed(),
                () -> new ServerDialog(true).turn());
    }

    /** Documents are closed first: once the folder has been moved, they could not be saved. */
    private void turn() {
        if (moving && !Editors.all().stream().allMatch(editor -> Editors.page().closeEditor(editor, true))) {
            return;
        }
        if ((ask() || moved)
                && Editors.switchLaboratory(ServerAddress.parse(address.get()).withOptions())) {
            Labs.changed();
        }
    }

    @Override
    protected void create(Composite body) {
        Widgets.note(body, MESSAGES.get(moving ? "server.move.note" : "server.choose.note"));
        Form form = new Form(body, Labs.loose());
        address.in(form, MESSAGES.get("server.address")).hint(MESSAGES.get("server.address.hint"));
        login.in(form, MESSAGES.get("login"));
        password.in(form, MESSAGES.get("password"));
    }

    @Override
    protected String okLabel() {
        return MESSAGES.get(moving ? "server.move.ok" : "signIn.title");
    }

    @Override
    protected void accept() {
        ServerAddress server = ServerAddress.parse(address.get());
        lastAddress = server.withOptions();
        if (login.get().isEmpty()) {
            throw MESSAGES.badInput("signIn.noLogin");
        }
        Credentials credentials = new Credentials(login.get(), password.get());
        if (moving && !moved) {
            Labs.change(lab -> Transfer.move(lab, server, credentials));
            moved = true;
        }
        Labs.await(() -> {
            LabService service = LabService.of(server.workingFolder());
            service.signIn(credentials);
            service.synchronize(List.of());
        });
        SignInDialog.signedIn(credentials);
    }
}
