package org.etalon.ui.driver;

import static org.etalon.ui.driver.DriverEditor.words;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.driver.DeclaredDriver;
import org.etalon.driver.Probe;
import org.etalon.instrument.Setting;
import org.etalon.instrument.connection.Address;
import org.etalon.instrument.connection.LinkOptions;
import org.etalon.instrument.connection.SerialPorts;
import org.etalon.model.common.CommonFactory;
import org.etalon.ui.edit.Edits;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.Widgets;

/** Where the instrument is while its driver is written. This is no part of the document. */
final class PortChoice {

    private enum Way {
        SERIAL,
        NETWORK,
        SIMULATOR
    }

    private final DriverEditor editor;

    /** The fields need an editing domain, though nothing here is undone. */
    private final Edits edits = new Edits(CommonFactory.eINSTANCE.createSetting());

    private final Map<String, String> settings = new HashMap<>();
    private List<String> ports = List.of();
    private Way way = Way.SERIAL;
    private String place = "";

    PortChoice(DriverEditor editor) {
        this.editor = editor;
    }

    void createCard(Composite parent) {
        Composite card = Widgets.card(parent, "");
        Widgets.dynamic(
                card,
                () -> List.of(
                        way,
                        ports,
                        offered().stream()
                                .map(one -> List.of(one.key(), one.choices(), one.defaultValue()))
                                .toList()),
                column -> fill(new Form(column, edits, 3), card));
        new Background(card)
                .start(
                        words("port"),
                        0,
                        progress -> SerialPorts.list(),
                        found -> {
                            ports = found.stream().map(SerialPorts.Port::device).toList();
                            Bound.refreshAll(card);
                        },
                        refusal -> StatusLine.error(refusal.getMessage()));
    }

    private void fill(Form form, Composite card) {
        form.choice(words("way"), List.of(Way.values()), one -> words("way." + one), () -> way, chosen -> {
            way = chosen;
            place = "";
            Background.onUi(card, () -> Bound.refreshAll(card));
        });
        if (way == Way.SERIAL) {
            form.suggest(words("port"), ports, () -> place, text -> place = text.strip());
        } else if (way == Way.NETWORK) {
            form.field(words("address"), () -> place, text -> place = text.strip())
                    .hint(words("address.hint"));
        }
        for (Setting setting : offered()) {
            Supplier<String> value = () -> settings.getOrDefault(setting.key(), setting.defaultValue());
            if (setting.choices().isEmpty()) {
                form.field(
                                setting.label().get(),
                                () -> settings.getOrDefault(setting.key(), ""),
                                text -> settings.put(setting.key(), text.strip()))
                        .hint(setting.defaultValue())
                        .tip(setting.allowed().get());
            } else {
                form.choice(
                        setting.label().get(),
                        setting.choices(),
                        choice -> choice,
                        value,
                        choice -> settings.put(setting.key(), choice));
            }
        }
    }

    /** Those of the driver, or while it is unfinished those of its line. RTS is left to the saved instrument. */
    private List<Setting> offered() {
        List<Setting> all;
        try {
            boolean sound =
                    editor.findings().stream().noneMatch(finding -> finding.severity() == Finding.Severity.ERROR);
            all = sound
                    ? LinkOptions.withDrivers(new DeclaredDriver(editor.document()))
                    : Probe.settings(editor.document());
        } catch (BadInputException unsound) {
            all = List.of();
        }
        return all.stream()
                .filter(setting -> !LinkOptions.RTS.equals(setting.key())
                        && (way != Way.SIMULATOR || !LinkOptions.GPIB.equals(setting.key())))
                .toList();
    }

    /** Empty for the simulator. */
    Optional<Address> address() {
        if (way != Way.SIMULATOR && place.isEmpty()) {
            throw DriverEditor.MESSAGES.badInput("port.none");
        }
        return switch (way) {
            case SERIAL -> Optional.of(new Address.Serial(place, Optional.empty()));
            case NETWORK -> Optional.of(Address.Tcp.parse(place));
            case SIMULATOR -> Optional.empty();
        };
    }

    /** What was given for the settings that the document still has. */
    Map<String, String> settings() {
        Map<String, String> chosen = new HashMap<>(settings);
        chosen.keySet().retainAll(offered().stream().map(Setting::key).toList());
        chosen.values().removeIf(String::isEmpty);
        return chosen;
    }
}
