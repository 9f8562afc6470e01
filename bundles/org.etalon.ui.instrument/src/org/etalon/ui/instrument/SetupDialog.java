package org.etalon.ui.instrument;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.instrument.Driver;
import org.etalon.instrument.SerialLine;
import org.etalon.instrument.Setting;
import org.etalon.instrument.connection.Drivers;
import org.etalon.instrument.connection.SavedInstruments;
import org.etalon.instrument.connection.SerialPorts;
import org.etalon.instrument.connection.Setup;
import org.etalon.model.calibration.Connection;
import org.etalon.model.calibration.Role;
import org.etalon.model.common.CommonFactory;
import org.etalon.run.Connections;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.edit.Models;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.FormDialog;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.Widgets;

/** Asks how an instrument is reached, and saves it under a name. */
public final class SetupDialog extends FormDialog {

    private static final Messages MESSAGES = Messages.of(SetupDialog.class);
    private static final String LINE = "line";

    private final String oldName;
    private final Connection draft;
    private final org.etalon.model.common.Setting name = CommonFactory.eINSTANCE.createSetting();
    private List<String> ports = List.of();

    /** With an empty name and no setup, for a new instrument. */
    public SetupDialog(String oldName, Optional<Setup> setup) {
        super(MESSAGES.get(setup.isEmpty() ? "setup.add" : "setup.edit"), 560);
        this.oldName = oldName;
        name.setValue(oldName);
        draft = Connections.create("", Role.REFERENCE, setup);
        if (setup.isEmpty()) {
            draft.setSerial("");
        }
    }

    /** The name under which the instrument was saved. */
    public String name() {
        return Objects.toString(name.getValue(), "").strip();
    }

    @Override
    protected void create(Composite body) {
        Edits edits = edit(draft);
        Form form = new Form(body, edits);
        form.text(MESSAGES.get("name"), name::getValue, name::setValue);
        List<Driver> drivers = Drivers.all();
        form.choice(
                MESSAGES.get("setup.family"),
                drivers,
                driver -> driver.name().get(),
                () -> driver(drivers).orElse(null),
                driver -> {
                    draft.setFamily(driver.family());
                    draft.getSettings().clear();
                });
        form.choice(
                MESSAGES.get("setup.link"),
                List.of(true, false),
                serial -> MESSAGES.get(serial ? "setup.serial" : "setup.network"),
                this::isSerial,
                serial -> {
                    draft.setSerial(serial ? "" : null);
                    draft.setTcp(null);
                });
        Composite details = Widgets.dynamic(
                body,
                () -> List.of(isSerial(), String.valueOf(draft.getFamily()), ports),
                parent -> details(new Form(parent, edits), driver(drivers)));
        new Background(body)
                .start(
                        MESSAGES.get("ports"),
                        0,
                        monitor -> SerialPorts.list(),
                        found -> {
                            ports = found.stream().map(SerialPorts.Port::device).toList();
                            Bound.refreshAll(details);
                        },
                        refusal -> StatusLine.error(refusal.getMessage()));
    }

    private void details(Form form, Optional<Driver> driver) {
        if (isSerial()) {
            form.suggest(MESSAGES.get("setup.port"), ports, draft::getSerial, text -> draft.setSerial(text.strip()));
            form.field(
                            MESSAGES.get("setup.line"),
                            () -> setting(LINE),
                            text -> set(
                                    LINE,
                                    text.isBlank() ? "" : SerialLine.parse(text).toString()))
                    .hint(driver.map(known -> known.line().toString()).orElse(""));
        } else {
            form.text(MESSAGES.get("setup.address"), draft::getTcp, draft::setTcp)
                    .hint(MESSAGES.get("setup.addressHint"));
        }
        for (Setting setting : driver.map(Driver::settings).orElse(List.of())) {
            String label = setting.label().get();
            if (setting.choices().isEmpty()) {
                form.field(label, () -> setting(setting.key()), text -> set(setting.key(), text.strip()))
                        .hint(setting.defaultValue())
                        .tip(setting.allowed().get());
            } else {
                form.choice(
                        label,
                        setting.choices(),
                        choice -> choice,
                        () -> setting(setting.key()).isEmpty() ? setting.defaultValue() : setting(setting.key()),
                        choice -> set(setting.key(), choice));
            }
        }
    }

    private boolean isSerial() {
        return draft.getSerial() != null;
    }

    private Optional<Driver> driver(List<Driver> drivers) {
        return drivers.stream()
                .filter(driver -> driver.family().equals(draft.getFamily()))
                .findFirst();
    }

    private String setting(String key) {
        return Models.setting(draft.getSettings(), key);
    }

    private void set(String key, String value) {
        Models.setSetting(draft.getSettings(), key, value);
    }

    @Override
    protected void accept() {
        if (draft.getFamily() == null) {
            throw MESSAGES.badInput("setup.noFamily");
        }
        if (Objects.toString(isSerial() ? draft.getSerial() : draft.getTcp(), "")
                .isBlank()) {
            throw MESSAGES.badInput("setup.noAddress");
        }
        Setup setup = Connections.setup(draft);
        setup.checkedSettings();
        SavedInstruments saved = SavedInstruments.ofUser();
        if (!name().equals(oldName) && saved.all().containsKey(name())) {
            throw MESSAGES.badInput("setup.taken", name());
        }
        saved.put(name(), setup);
        if (!oldName.isEmpty() && !oldName.equals(name())) {
            saved.remove(oldName);
        }
    }
}
