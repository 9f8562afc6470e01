package org.etalon.ui.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.report.register.Registers;
import org.etalon.signing.Trust;
import org.etalon.signing.Verification;
import org.etalon.ui.Screen;
import org.etalon.ui.Settings;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Banner;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** Tells whether a signed certificate is intact, who signed it, and whether that signer is trusted. */
final class SignatureScreen {

    private static final Messages MESSAGES = Messages.of(SignatureScreen.class);
    private static final String TRUSTED = "trustedKeys";

    private final Composite page;
    private final Background checker;
    private final Banner verdict;
    private Optional<Path> file = Optional.empty();
    private Optional<Verification> found = Optional.empty();

    private SignatureScreen(Composite parent) {
        page = parent;
        checker = new Background(parent);
        Composite card = Widgets.card(
                parent,
                MESSAGES.get("signature.file"),
                new UserAction(MESSAGES.get("signature.choose"), Icon.IMPORT, this::choose));
        Widgets.note(card, MESSAGES.get("signature.note"));
        verdict = new Banner(card);
        Widgets.dynamic(card, () -> List.of(file, found), body -> found.ifPresent(shown -> describe(body, shown)));
        Composite keys = Widgets.card(
                parent,
                MESSAGES.get("trusted"),
                new UserAction(MESSAGES.get("trusted.add"), Icon.ADD, this::trust),
                new UserAction(
                        MESSAGES.get("trusted.clear"),
                        Icon.REMOVE,
                        () -> !Settings.files(TRUSTED).isEmpty(),
                        () -> trustOnly(List.of())));
        Widgets.note(keys, MESSAGES.get("trusted.note"));
        Widgets.dynamic(
                keys,
                () -> Settings.files(TRUSTED),
                body -> Settings.files(TRUSTED).forEach(pem -> Widgets.label(body, pem.toString())));
    }

    static Screen screen() {
        return new Screen(MESSAGES.get("signature"), Icon.LOCK, SignatureScreen::new);
    }

    private void describe(Composite body, Verification shown) {
        Form form = new Form(body, ReportContribution.loose());
        form.output(
                MESSAGES.get("signature.path"), () -> file.map(Path::toString).orElse(""));
        shown.signer().ifPresent(signer -> {
            form.output(MESSAGES.get("signature.signer"), signer::name);
            form.output(MESSAGES.get("signature.issuer"), signer::issuer);
            form.output(MESSAGES.get("signature.fingerprint"), signer::fingerprint);
        });
        shown.signed().ifPresent(time -> form.output(MESSAGES.get("signature.time"), time::toString));
    }

    private void choose() {
        Dialogs.openFile(MESSAGES.get("signature"), "pdf", "xml").ifPresent(chosen -> {
            file = Optional.of(chosen);
            check();
        });
    }

    private void trust() {
        Dialogs.openFile(MESSAGES.get("trusted"), "pem", "crt", "cer").ifPresent(pem -> {
            Trust.NONE.and(pem);
            trustOnly(Stream.concat(Settings.files(TRUSTED).stream(), Stream.of(pem))
                    .distinct()
                    .toList());
        });
    }

    private void trustOnly(List<Path> keys) {
        Settings.setFiles(TRUSTED, keys);
        Bound.refreshAll(page);
        check();
    }

    private void check() {
        Path laboratory = Settings.laboratory();
        List<Path> keys = Settings.files(TRUSTED);
        file.ifPresent(chosen -> {
            show(Optional.empty(), Mark.info(MESSAGES.get("signature.checking")));
            checker.start(
                    MESSAGES.get("signature"),
                    0,
                    monitor -> {
                        Trust trust = Registers.publicKeys(laboratory)
                                .map(Trust.NONE::and)
                                .orElse(Trust.NONE);
                        for (Path pem : keys) {
                            trust = trust.and(pem);
                        }
                        return Verification.of(chosen, trust);
                    },
                    result -> show(Optional.of(result), mark(result)),
                    refusal -> show(Optional.empty(), Mark.error(refusal.getMessage())));
        });
    }

    private static Mark mark(Verification result) {
        String words = result.summary().get();
        return switch (result.outcome()) {
            case TRUSTED -> Mark.info(words);
            case UNTRUSTED, UNSIGNED -> Mark.warning(words);
            default -> Mark.error(words);
        };
    }

    private void show(Optional<Verification> result, Mark mark) {
        found = result;
        verdict.show(mark);
        Bound.refreshAll(page);
    }
}
