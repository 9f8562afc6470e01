package org.etalon.ui.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.StandardEntry;
import org.etalon.lab.register.Lab;
import org.etalon.lab.service.LabService;
import org.etalon.model.calibration.CalibrationPackage.Literals;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Standard;
import org.etalon.model.procedure.Procedure;
import org.etalon.ui.Contribution;
import org.etalon.ui.DocumentEditor;
import org.etalon.ui.Editors;
import org.etalon.ui.Node;
import org.etalon.ui.Screen;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** Adds the laboratory's registers, and reviewing and issuing, to the workbench. */
public final class LabContribution implements Contribution {

    private static final Messages MESSAGES = Messages.of(LabContribution.class);

    /** The window is opening. */
    public LabContribution() {
        LabService.askWith(SignInDialog::prompt);
        ServerWatch.start();
    }

    @Override
    public List<Node> nodes() {
        return List.of(
                Node.of(WorkScreen.screen()).withOrder(5),
                Node.of(OrdersScreen.screen()).withOrder(6),
                Node.of(CertificatesScreen.screen()).withOrder(40),
                Node.of(DevicesScreen.screen()).withOrder(42),
                Node.of(CustomersScreen.screen()).withOrder(44),
                Node.of(TrailScreen.screen()).withOrder(46),
                Node.of(StandardsScreen.screen()).withChildren(standards()).withOrder(48));
    }

    /** A folder that is only looked at gets no database. */
    private static List<Node> standards() {
        if (!Labs.service().folder().isUsed()) {
            return List.of();
        }
        try {
            Lab lab = Labs.open();
            // The Findings view cannot wait for them.
            Labs.service().originals();
            return lab.standards().all().stream()
                    .filter(entry -> !entry.retired())
                    .map(entry -> node(entry, entry.validity(lab.today())))
                    .toList();
        } catch (BadInputException e) {
            return List.of(Node.of(MESSAGES.get("unreadable"), Icon.ERROR, () -> Dialogs.error(e.getMessage())));
        }
    }

    private static Node node(StandardEntry entry, StandardEntry.Validity validity) {
        Mark mark = StandardsScreen.mark(validity);
        return Node.of(
                        entry.id(),
                        mark == null ? Icon.STANDARD : Icon.of(mark.severity()),
                        () -> StandardDialog.edit(entry))
                .withDetail(Stream.of(
                                mark == null ? "" : mark.message(),
                                Keys.text(entry.standard().getName()))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" · ")));
    }

    @Override
    public List<UserAction> laboratoryMenu() {
        List<UserAction> menu = new ArrayList<>(List.of(ReceiveDialog.action()));
        Stream.of(
                        WorkScreen.screen(),
                        OrdersScreen.screen(),
                        StandardsScreen.screen(),
                        InstallationsScreen.screen(),
                        ProceduresScreen.screen(),
                        ScopeScreen.screen(),
                        EquipmentScreen.screen(),
                        DriftScreen.screen(),
                        ChecksScreen.screen(),
                        ComparisonsScreen.screen(),
                        CertificatesScreen.screen(),
                        DevicesScreen.screen(),
                        CustomersScreen.screen(),
                        StaffScreen.screen(),
                        RecallScreen.screen(),
                        TrailScreen.screen(),
                        VerifyScreen.screen())
                .map(LabContribution::opening)
                .forEach(menu::add);
        menu.add(new UserAction(MESSAGES.get("backup"), Icon.EXPORT, Backups::write));
        menu.add(new UserAction(MESSAGES.get("restore"), Icon.IMPORT, Backups::restore));
        menu.add(ProfileDialog.action());
        menu.add(new UserAction(MESSAGES.get("signIn"), Icon.PERSON, SignInDialog::signIn));
        menu.add(new UserAction(
                MESSAGES.get("signOut"), Icon.LOCK, () -> Labs.service().login().isPresent(), SignInDialog::signOut));
        return menu;
    }

    @Override
    public Optional<Screen> home() {
        return Optional.of(FirstStart.home());
    }

    @Override
    public List<UserAction> toolsMenu() {
        return List.of(opening(ValidationScreen.screen()));
    }

    @Override
    public List<UserAction> editorActions(DocumentEditor<?> editor) {
        if (editor.document() instanceof Procedure procedure && procedure.eContainer() == null) {
            return List.of(ProceduresScreen.submit(editor));
        }
        return editor.document() instanceof CalibrationRecord ? new Signing(editor).actions() : List.of();
    }

    @Override
    public List<UserAction> partActions(DocumentEditor<?> editor, EReference containment, Supplier<EObject> part) {
        if (!(editor.document() instanceof CalibrationRecord record)) {
            return List.of();
        }
        Picking picking = new Picking(record, editor);
        if (containment == Literals.CALIBRATION_RECORD__STANDARDS) {
            return picking.standard((Standard) part.get());
        }
        if (containment == Literals.CALIBRATION_RECORD__INSTALLATION) {
            return List.of(picking.installation());
        }
        if (containment == Literals.CALIBRATION_RECORD__PREVIOUS) {
            return List.of(picking.previous());
        }
        if (containment == Literals.CALIBRATION_RECORD__DEVICE) {
            return List.of(picking.device());
        }
        return containment == Literals.CALIBRATION_RECORD__CUSTOMER ? List.of(picking.customer()) : List.of();
    }

    @Override
    public void preferences(Composite parent) {
        Widgets.note(
                Widgets.card(parent, MESSAGES.get("profile"), ProfileDialog.action()), MESSAGES.get("profile.note"));
        Widgets.note(
                Widgets.card(parent, MESSAGES.get("server"), ServerDialog.choose(), ServerDialog.move()),
                MESSAGES.get("server.note"));
        Widgets.note(Widgets.card(parent, MESSAGES.get("key"), KeyDialog.actions()), MESSAGES.get("key.note"));
    }

    private static UserAction opening(Screen screen) {
        return new UserAction(screen.title(), screen.icon(), () -> Editors.open(screen));
    }
}
