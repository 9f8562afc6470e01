package org.etalon.ui.lab;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.signing.KeyKind;
import org.etalon.signing.Signer;
import org.etalon.ui.widgets.Banner;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** Gives the laboratory a key that signs its certificates from then on: one from an authority, or a new one. */
final class KeyDialog extends FormDialog {

    private static final Messages MESSAGES = Messages.of(KeyDialog.class);

    private final Optional<Path> file;
    private final Password password = new Password();
    private final Password again = new Password();
    private final boolean replaces = Labs.ask(lab -> lab.keys().hasKey());
    private KeyKind kind = KeyKind.RSA;

    private KeyDialog(Optional<Path> file) {
        super(MESSAGES.get("key"), 520);
        this.file = file;
    }

    static UserAction[] actions() {
        return new UserAction[] {
            new UserAction(MESSAGES.get("key.create"), Icon.ADD, () -> new KeyDialog(Optional.empty()).ask()),
            new UserAction(
                    MESSAGES.get("key.import"),
                    Icon.IMPORT,
                    () -> Dialogs.openFile(MESSAGES.get("key"), "p12", "pfx")
                            .ifPresent(chosen -> new KeyDialog(Optional.of(chosen)).ask())),
            new UserAction(
                    MESSAGES.get("key.export"),
                    Icon.EXPORT,
                    () -> Dialogs.export(
                            MESSAGES.get("key.export"),
                            "laboratory",
                            target -> Labs.open().keys().export(target),
                            "pem"))
        };
    }

    @Override
    protected void create(Composite body) {
        Widgets.note(body, MESSAGES.get("key.warning"));
        if (replaces) {
            new Banner(body).show(Mark.warning(MESSAGES.get("key.replaces")));
        }
        Form form = new Form(body, Labs.loose());
        password.in(form, MESSAGES.get("key.password"));
        if (file.isEmpty()) {
            again.in(form, MESSAGES.get("password.again"));
            form.<KeyKind>choice(
                    MESSAGES.get("key.kind"),
                    List.of(KeyKind.values()),
                    KeyKind::name,
                    () -> kind,
                    chosen -> kind = chosen);
        }
    }

    @Override
    protected void accept() {
        String typed = file.isEmpty() ? password.confirmedBy(again) : password.get();
        Signer signer = Labs.ask(lab -> file.map(chosen -> lab.keys().take(chosen, typed))
                .orElseGet(() -> lab.keys().create(kind, typed))
                .signer());
        StatusLine.info(MESSAGES.get(
                "key.done", signer.name(), LocalDate.ofInstant(signer.validUntil(), ZoneId.systemDefault())));
    }
}
