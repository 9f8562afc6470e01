package org.etalon.ui.lab;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.calibration.Records;
import org.etalon.lab.data.CustomerEntry;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.StandardEntry;
import org.etalon.lab.register.CustomerRegister;
import org.etalon.lab.register.DeviceRegister;
import org.etalon.lab.register.InstallationRegister;
import org.etalon.lab.register.LastCertificate;
import org.etalon.lab.register.StandardRegister;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Standard;
import org.etalon.model.evidence.PreviousCalibration;
import org.etalon.model.procedure.Measurand;
import org.etalon.ui.DocumentEditor;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.UserAction;

/** Fills the parts of a record from the registers, each as one step that can be undone. */
record Picking(CalibrationRecord record, DocumentEditor<?> editor) {

    private static final Messages MESSAGES = Messages.of(Picking.class);

    UserAction customer() {
        return action(
                MESSAGES.get("pick.customer"),
                () -> pick(
                        MESSAGES.get("customers"),
                        CustomersScreen.register(),
                        MESSAGES.get("customers.empty"),
                        entry -> CustomerRegister.pick(entry, record)));
    }

    UserAction device() {
        return action(
                MESSAGES.get("pick.device"),
                () -> choose(
                                MESSAGES.get("devices"),
                                DevicesScreen.register(() -> false),
                                MESSAGES.get("devices.empty"))
                        .ifPresent(row -> {
                            Optional<CustomerEntry> owner = Labs.ask(
                                    lab -> lab.customers().find(row.entry().customer()));
                            CalibrationRecord filled = EcoreUtil.copy(record);
                            DeviceRegister.pick(row.entry(), owner, filled);
                            Optional<PreviousCalibration> last = Labs.ask(lab -> LastCertificate.of(lab, filled));
                            editor.edits().change(MESSAGES.get("pick"), () -> {
                                DeviceRegister.pick(row.entry(), owner, record);
                                record.setPrevious(last.orElse(null));
                            });
                        }));
    }

    UserAction installation() {
        return action(
                MESSAGES.get("pick.installation"),
                () -> pick(
                        MESSAGES.get("installations"),
                        InstallationsScreen.register(),
                        MESSAGES.get("installations.empty"),
                        entry -> InstallationRegister.pick(entry, record)));
    }

    UserAction previous() {
        return action(MESSAGES.get("pick.previous"), () -> {
            CalibrationRecord copy = EcoreUtil.copy(record);
            PreviousCalibration last = Labs.ask(lab -> LastCertificate.of(lab, copy))
                    .orElseThrow(() -> MESSAGES.badInput("pick.noPrevious"));
            editor.edits().change(MESSAGES.get("pick"), () -> record.setPrevious(last));
        });
    }

    /** Picking another in a standard's place, and registering one that was typed into the record. */
    List<UserAction> standard(Standard standard) {
        return List.of(
                action(MESSAGES.get("pick.standard"), () -> replace(standard)),
                action(MESSAGES.get("pick.register"), Icon.ADD, () -> register(standard))
                        .when(() -> Keys.text(standard.getId()).isEmpty() && standard.getAccuracy() != null));
    }

    private void replace(Standard old) {
        Optional<Measurand> measurand = measurandOf(old);
        // The list is filtered on another thread.
        CalibrationRecord snapshot = EcoreUtil.copy(record);
        Optional<Measurand> copy =
                measurand.map(served -> Records.measurand(snapshot.getProcedure(), served.getName()));
        Register<StandardEntry> register = StandardsScreen.register(
                entry -> !entry.retired()
                        && copy.filter(wanted -> !StandardRegister.serves(entry, snapshot, wanted))
                                .isEmpty(),
                Objects.requireNonNullElseGet(record.getCalibrated(), LocalDate::now));
        pick(
                MESSAGES.get("standards"),
                register,
                MESSAGES.get("pick.noStandard"),
                entry -> measurand.ifPresentOrElse(
                        served -> StandardRegister.pick(entry, record, served)
                                .forEach(warning ->
                                        StatusLine.error(warning.message().get())),
                        () -> EcoreUtil.replace(old, EcoreUtil.copy(entry.on(record.getCalibrated())))));
    }

    private void register(Standard standard) {
        Standard proposal = EcoreUtil.copy(standard);
        if (proposal.getRange() != null
                && Keys.text(proposal.getRange().getUnit()).isEmpty()) {
            measurandOf(standard)
                    .ifPresent(measurand -> proposal.getRange()
                            .setUnit(Records.unit(record, measurand).symbol()));
        }
        StandardDialog.add(proposal)
                .ifPresent(id -> editor.edits().change(MESSAGES.get("pick.register"), () -> standard.setId(id)));
    }

    private Optional<Measurand> measurandOf(Standard standard) {
        return record.getProcedure().getMeasurands().stream()
                .filter(measurand -> Records.standard(record, measurand).orElse(null) == standard)
                .findFirst();
    }

    private UserAction action(String label, Runnable work) {
        return action(label, Icon.SEARCH, work);
    }

    private UserAction action(String label, Icon icon, Runnable work) {
        return new UserAction(label, icon, () -> !editor.edits().isReadOnly(), () -> {
            editor.settle();
            work.run();
        });
    }

    private <T> void pick(String title, Register<T> register, String whenEmpty, Consumer<T> fill) {
        choose(title, register, whenEmpty)
                .ifPresent(row -> editor.edits().change(MESSAGES.get("pick"), () -> fill.accept(row)));
    }

    private static <T> Optional<T> choose(String title, Register<T> register, String whenEmpty) {
        List<T> chosen = new ArrayList<>();
        new FormDialog(title, 1100) {
            @Override
            protected void create(Composite body) {
                register.createSearch(body, "");
                register.createGrid(body, whenEmpty).height(10).onOpen(row -> okPressed());
            }

            @Override
            protected String okLabel() {
                return MESSAGES.get("pick");
            }

            @Override
            protected void accept() {
                if (register.isStale()) {
                    throw MESSAGES.badInput("pick.searching");
                }
                chosen.add(register.selected().orElseThrow(() -> MESSAGES.badInput("pick.nothing")));
            }
        }.ask();
        return chosen.stream().findFirst();
    }
}
