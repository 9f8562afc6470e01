package org.etalon.ui.instrument;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.instrument.Driver;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.SerialLine;
import org.etalon.instrument.Setting;
import org.etalon.instrument.connection.Address;
import org.etalon.instrument.connection.Drivers;
import org.etalon.instrument.connection.Finder;
import org.etalon.instrument.connection.LinkOptions;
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
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** Asks how an instrument is reached, and saves it under a name. */
public final class SetupDialog extends FormDialog {

    private static final Messages MESSAGES = Messages.of(SetupDialog.class);
    private static final String LINE = "line";

    private final String oldName;
    private final Connection draft;
    private final org.etalon.model.common.Setting name = CommonFactory.eINSTANCE.createSetting();
    private List<String> ports = List.of();
    private Optional<Label> searchState = Optional.empty();
    private boolean searching;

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
                    draft.getSettings().removeIf(setting -> !LinkOptions.GPIB.equals(setting.getName()));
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
        Composite search = Widgets.row(body, 2);
        Background finder = new Background(body);
        Widgets.button(
                search,
                new UserAction(MESSAGES.get("find"), Icon.SEARCH, () -> !searching, () -> find(finder, body, drivers)));
        searchState = Optional.of(Widgets.note(search, MESSAGES.get("find.hint")));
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

    /** Tries the chosen port only, with the line settings and the GPIB address if any were given. */
    private void find(Background finder, Composite body, List<Driver> drivers) {
        Bound.settleAll(body);
        requireAddress();
        Address address = Connections.setup(withFamily()).address();
        Map<String, String> gpib =
                setting(LinkOptions.GPIB).isEmpty() ? Map.of() : Map.of(LinkOptions.GPIB, setting(LinkOptions.GPIB));
        Consumer<String> done = words -> {
            searching = false;
            say(words);
            Bound.refreshAll(body);
        };
        searching = true;
        Bound.refreshAll(body);
        finder.start(
                MESSAGES.get("find"),
                0,
                progress -> {
                    try {
                        return Finder.find(
                                drivers,
                                address,
                                gpib,
                                driver -> {
                                    Background.onUi(body, () -> say(MESSAGES.get("find.trying", driver.name())));
                                    return !progress.isCanceled() && !body.isDisposed();
                                },
                                event -> {});
                    } catch (InstrumentException e) {
                        throw new BadInputException(e.text(), e);
                    }
                },
                found -> done.accept(found.isEmpty() ? Finder.nothingOn(address).get() : take(found)),
                refusal -> done.accept(refusal.getMessage()));
    }

    /** A connection has a family, which is what is yet to be found. */
    private Connection withFamily() {
        Connection copy = EcoreUtil.copy(draft);
        copy.setFamily("unknown");
        return copy;
    }

    /** Of several families that answer alike, none is chosen for the user. */
    private String take(List<Finder.Match> found) {
        List<Text> names = found.stream()
                .map(match -> Drivers.named(match.setup().family()).name())
                .toList();
        if (found.size() > 1) {
            return MESSAGES.get(
                    "find.several",
                    found.getFirst().reply(),
                    names.stream().map(Text::get).collect(Collectors.joining("; ")));
        }
        if (!found.getFirst().setup().family().equals(draft.getFamily())) {
            draft.setFamily(found.getFirst().setup().family());
            draft.getSettings()
                    .removeIf(setting -> !Set.of(LINE, LinkOptions.GPIB).contains(setting.getName()));
        }
        return MESSAGES.get("find.found", names.getFirst(), found.getFirst().reply());
    }

    private void say(String words) {
        searchState.ifPresent(label -> {
            Widgets.setText(label, words);
            Widgets.reflow(label.getParent());
        });
    }

    private void requireAddress() {
        if (Objects.toString(isSerial() ? draft.getSerial() : draft.getTcp(), "")
                .isBlank()) {
            throw MESSAGES.badInput("setup.noAddress");
        }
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
        if (driver.isEmpty()) {
            form.field(
                    MESSAGES.get("setup.gpib"),
                    () -> setting(LinkOptions.GPIB),
                    text -> set(LinkOptions.GPIB, text.strip()));
        }
        for (Setting setting : driver.map(LinkOptions::withDrivers).orElse(List.of())) {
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
        requireAddress();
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
