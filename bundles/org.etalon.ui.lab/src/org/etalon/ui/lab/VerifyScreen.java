package org.etalon.ui.lab;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.lab.register.Verifier;
import org.etalon.ui.Screen;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Banner;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** Checks that no certificate, record or trail entry was altered. */
final class VerifyScreen {

    private static final Messages MESSAGES = Messages.of(VerifyScreen.class);

    private final Entry seal = new Entry("");
    private final Background checker;
    private final Banner verdict;
    private final Text present;
    private final Grid<Finding> grid;
    private List<Finding> findings = List.of();

    private VerifyScreen(Composite parent) {
        checker = new Background(parent);
        Composite card = Widgets.card(
                parent,
                MESSAGES.get("verify"),
                new UserAction(MESSAGES.get("verify.again"), Icon.REFRESH, this::check),
                new UserAction(MESSAGES.get("verify.accept"), Icon.OK, this::accept));
        Widgets.note(card, MESSAGES.get("verify.note"));
        Form form = new Form(card, Labs.loose());
        seal.in(form, MESSAGES.get("verify.earlier")).hint(MESSAGES.get("verify.earlierHint"));
        String label = MESSAGES.get("verify.seal");
        present = Form.fill(new Text(form.caption(label), SWT.BORDER | SWT.READ_ONLY), label);
        verdict = new Banner(card);
        grid = new Grid<Finding>(parent, () -> findings)
                .columns(new Column<Finding>(MESSAGES.get("verify.finding"), 400, Finding::message)
                        .mark(finding ->
                                new Mark(finding.severity(), finding.message().get())));
        check();
    }

    static Screen screen() {
        return new Screen(MESSAGES.get("verify"), Icon.LOCK, VerifyScreen::new);
    }

    private void check() {
        String earlier = seal.get();
        show(Mark.info(MESSAGES.get("verify.running")), "", List.of());
        checker.start(
                MESSAGES.get("verify"),
                0,
                monitor -> Verifier.verify(Labs.open(), earlier, monitor::isCanceled),
                result -> {
                    boolean intact = result.problems() == 0;
                    show(
                            intact
                                    ? Mark.info(result.summary().get())
                                    : Mark.error(result.summary().get()),
                            intact ? result.seal() : "",
                            result.findings());
                },
                refusal -> show(Mark.error(refusal.getMessage()), "", List.of()));
    }

    private void accept() {
        List<String> changed = Labs.ask(lab -> lab.controlledFiles().changed());
        if (changed.isEmpty()) {
            Dialogs.inform(MESSAGES.get("verify.nothingToAccept"));
        } else if (Dialogs.askText(
                MESSAGES.get("verify.accept"),
                MESSAGES.get("verify.acceptWhy", String.join(", ", changed)),
                "",
                reason -> Labs.change(lab -> lab.controlledFiles().accept(reason)))) {
            Labs.changed();
            check();
        }
    }

    private void show(Mark mark, String newSeal, List<Finding> found) {
        verdict.show(mark);
        present.setText(newSeal);
        findings = found;
        grid.refresh();
        Widgets.show(grid.control(), !found.isEmpty());
    }
}
