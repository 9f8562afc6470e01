package org.etalon.ui.lab;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.Change;
import org.etalon.lab.data.Issue;
import org.etalon.lab.data.ProcedureVersion;
import org.etalon.lab.data.Role;
import org.etalon.lab.register.Lab;
import org.etalon.lab.register.ProcedureRegister;
import org.etalon.lab.tables.Listings;
import org.etalon.model.procedure.Procedure;
import org.etalon.ui.DocumentEditor;
import org.etalon.ui.Editors;
import org.etalon.ui.Screen;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** The versions of the laboratory's procedures, with what the selected one changed and the certificates that followed it. */
final class ProceduresScreen {

    /** What is shown of the selected version. */
    private record Details(List<Change> changes, List<Certificate> certificates) {}

    private static final Messages MESSAGES = Messages.of(ProceduresScreen.class);
    private static final int MOST_CERTIFICATES = 1000;
    private static final Details NONE = new Details(List.of(), List.of());

    private final Register<ProcedureVersion> register = Register.whole(
            MESSAGES.get("procedures"),
            Listings.procedures(),
            lab -> lab.procedures().all());
    private Details details = NONE;

    private ProceduresScreen(Composite parent) {
        SashForm split = Widgets.split(parent, SWT.VERTICAL);
        UserAction open = register.action(
                MESSAGES.get("procedure.open"),
                Icon.PROCEDURE,
                version -> Editors.openBuiltIn(
                        version.procedure(), version.subject().name()));
        Composite card = Widgets.card(
                split,
                MESSAGES.get("procedures"),
                open,
                decision("procedure.approve", Icon.OK, ProcedureVersion.State.APPROVED),
                decision("procedure.withdraw", Icon.REMOVE, ProcedureVersion.State.WITHDRAWN),
                register.export());
        register.createSearch(card, "");
        register.createGrid(card, MESSAGES.get("procedures.empty")).onOpen(version -> open.run());
        Grid<Change> changes = Grids.of(
                Widgets.card(split, MESSAGES.get("procedure.changes")), Listings.changes(), () -> details.changes());
        Grid<Certificate> certificates = Grids.of(
                Widgets.card(split, MESSAGES.get("certificates")),
                Listings.certificates(),
                () -> details.certificates());
        split.setWeights(4, 3, 3);
        Background loader = new Background(split);
        register.onChange(() -> {
            Optional<ProcedureVersion> selected = register.selected();
            loader.start(
                    MESSAGES.get("procedures"),
                    0,
                    monitor -> selected.<Details>map(ProceduresScreen::details).orElse(NONE),
                    found -> {
                        details = found;
                        changes.refresh();
                        certificates.refresh();
                    },
                    refusal -> StatusLine.error(refusal.getMessage()));
        });
    }

    static Screen screen() {
        return new Screen(MESSAGES.get("procedures"), Icon.PROCEDURE, ProceduresScreen::new);
    }

    /** Registers the procedure in an editor as the next version of its name. */
    static UserAction submit(DocumentEditor<?> editor) {
        return new UserAction(MESSAGES.get("procedure.submit"), Icon.LOCK, () -> {
            editor.settle();
            Procedure copy = EcoreUtil.copy((Procedure) editor.document());
            if (Dialogs.askText(
                    MESSAGES.get("procedures"),
                    MESSAGES.get("procedure.submitWhy"),
                    "",
                    reason -> Labs.change(lab -> lab.procedures().submit(copy, reason)))) {
                Labs.changed();
                Editors.open(screen());
            }
        });
    }

    private static Details details(ProcedureVersion version) {
        Lab lab = Labs.open();
        return new Details(
                version.number() == 1
                        ? List.of()
                        : ProcedureRegister.compare(
                                lab.procedures().get(version.name(), version.number() - 1), version),
                lab.certificates().following(new Issue.Method(version.name(), version.number()), MOST_CERTIFICATES));
    }

    private UserAction decision(String key, Icon icon, ProcedureVersion.State state) {
        return register.action(MESSAGES.get(key), icon, version -> decide(key, version, state))
                .when(() -> register.selected()
                        .filter(version -> version.state() != state)
                        .isPresent());
    }

    private static void decide(String key, ProcedureVersion version, ProcedureVersion.State state) {
        Signatory approver = Labs.ask(lab -> new Signatory(lab, Role.APPROVER, ""));
        Entry reason = new Entry("");
        FormDialog dialog =
                new FormDialog(
                        MESSAGES.get(
                                "titled",
                                MESSAGES.get(key).replace("…", ""),
                                version.subject().name()),
                        520) {
                    @Override
                    protected void create(Composite body) {
                        Form form = new Form(body, Labs.loose());
                        approver.in(form, MESSAGES.get("approver"));
                        reason.in(form, MESSAGES.get("reason")).hint(MESSAGES.get("reason.trail"));
                    }

                    @Override
                    protected void accept() {
                        Labs.change(lab -> {
                            ProcedureRegister procedures =
                                    lab.by(approver.confirmed(lab)).procedures();
                            if (state == ProcedureVersion.State.APPROVED) {
                                procedures.approve(version.name(), version.number(), reason.get());
                            } else {
                                procedures.withdraw(version.name(), version.number(), reason.get());
                            }
                        });
                    }
                };
        if (dialog.ask()) {
            Labs.changed();
        }
    }
}
