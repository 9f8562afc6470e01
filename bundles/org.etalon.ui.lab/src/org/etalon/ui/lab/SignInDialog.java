package org.etalon.ui.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.etalon.base.Messages;
import org.etalon.base.server.ServerAddress;
import org.etalon.lab.data.Credentials;
import org.etalon.lab.service.LabService;
import org.etalon.ui.Settings;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Widgets;

/** Asks who is working. */
final class SignInDialog extends FormDialog {

    private static final Messages MESSAGES = Messages.of(SignInDialog.class);
    private static final String LAST_LOGIN = "login";

    /** Lists that are read in the background must not ask again and again. */
    private static volatile boolean declined;

    private final String laboratory;
    private final Consumer<Credentials> use;
    private final Entry login;
    private final Password password = new Password();

    private SignInDialog(String laboratory, String proposed, Consumer<Credentials> use) {
        super(MESSAGES.get("signIn.title"), 460);
        this.laboratory = laboratory;
        this.use = use;
        login = new Entry(proposed.isEmpty() ? Settings.get(LAST_LOGIN) : proposed);
    }

    /** The window's {@link Prompt}, for when a laboratory needs to know. From any thread. */
    static Optional<Credentials> prompt(String laboratory, String proposed, Consumer<Credentials> check) {
        List<Credentials> given = new ArrayList<>();
        if (!declined) {
            PlatformUI.getWorkbench()
                    .getDisplay()
                    .syncExec(() -> new SignInDialog(laboratory, proposed, credentials -> {
                                Labs.await(() -> check.accept(credentials));
                                given.add(credentials);
                            })
                            .ask());
            declined = given.isEmpty() && ServerAddress.isOne(laboratory);
        }
        return given.stream().findFirst();
    }

    /** Signs someone in, in place of whoever was. */
    static void signIn() {
        LabService service = Labs.service();
        declined = true;
        try {
            new SignInDialog(service.folder().name(), "", credentials -> Labs.await(() -> service.signIn(credentials)))
                    .ask();
        } finally {
            declined = service.login().isEmpty() && service.folder().server().isPresent();
        }
        Labs.changed();
    }

    static void signOut() {
        LabService service = Labs.service();
        declined = service.folder().server().isPresent();
        Labs.await(service::signOut);
        Labs.changed();
    }

    /** Someone has signed in by another dialog. */
    static void signedIn(Credentials credentials) {
        declined = false;
        Settings.set(LAST_LOGIN, credentials.login());
    }

    @Override
    protected void create(Composite body) {
        Widgets.note(body, laboratory);
        Form form = new Form(body, Labs.loose());
        login.in(form, MESSAGES.get("login"));
        password.in(form, MESSAGES.get("password"));
    }

    @Override
    protected String okLabel() {
        return MESSAGES.get("signIn.title");
    }

    @Override
    protected void accept() {
        if (login.get().isEmpty()) {
            throw MESSAGES.badInput("signIn.noLogin");
        }
        use.accept(new Credentials(login.get(), password.get()));
        Settings.set(LAST_LOGIN, login.get());
    }
}
