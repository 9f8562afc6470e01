package org.etalon.ui.instrument;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.instrument.connection.Drivers;
import org.etalon.instrument.connection.SavedInstruments;
import org.etalon.instrument.connection.SerialPorts;
import org.etalon.instrument.connection.Setup;
import org.etalon.ui.Screen;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Banner;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.StatusLine;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** The user's instruments and a simulator of each family: test one, watch it, and read what passes on the wire. */
final class InstrumentsScreen {

    private static final Messages MESSAGES = Messages.of(InstrumentsScreen.class);

    /** A saved instrument, or with no setup a family's simulator. */
    private record Entry(String name, String family, Optional<Setup> setup) {}

    private final Grid<Entry> grid;
    private final Banner banner;
    private List<Entry> entries = List.of();
    private List<SerialPorts.Port> ports = List.of();

    static Screen screen() {
        return new Screen(MESSAGES.get("instruments"), Icon.INSTRUMENT, InstrumentsScreen::new);
    }

    private InstrumentsScreen(Composite parent) {
        SashForm split = Widgets.split(parent, SWT.HORIZONTAL);
        Composite left = Widgets.row(split, 1);
        BooleanSupplier saved = () -> selected().flatMap(Entry::setup).isPresent();
        Composite list = Widgets.grow(Widgets.card(
                left,
                MESSAGES.get("instruments"),
                new UserAction(MESSAGES.get("add"), Icon.ADD, () -> ask(new SetupDialog("", Optional.empty()))),
                new UserAction(
                        MESSAGES.get("edit"),
                        Icon.EDIT,
                        saved,
                        () -> selected().ifPresent(entry -> ask(new SetupDialog(entry.name(), entry.setup())))),
                new UserAction(MESSAGES.get("remove"), Icon.REMOVE, saved, this::remove)));
        banner = new Banner(list);
        grid = new Grid<Entry>(list, () -> entries)
                .columns(
                        new Column<Entry>(MESSAGES.get("name"), 240, Entry::name)
                                .icon(entry -> entry.setup().isPresent() ? Icon.INSTRUMENT : Icon.CHART),
                        new Column<Entry>(
                                MESSAGES.get("setup.link"),
                                130,
                                entry -> entry.setup().map(Setup::place).orElse(MESSAGES.get("simulator"))));

        createPorts(left);

        LivePanel live = new LivePanel(split, () -> selected().isPresent(), this::target, MESSAGES.get("pick"));
        grid.onOpen(entry -> Dialogs.guard(live::watch));
        split.setWeights(42, 58);

        grid.onSelect(entry -> live.refresh());
        Bound.attach(split, () -> Dialogs.guard(this::read));
    }

    private void createPorts(Composite parent) {
        Background lister = new Background(parent);
        Runnable list = () -> lister.start(
                MESSAGES.get("ports"),
                0,
                progress -> SerialPorts.list(),
                found -> {
                    ports = found;
                    Bound.refreshAll(parent);
                },
                refusal -> StatusLine.error(refusal.getMessage()));
        Composite card = Widgets.card(
                parent, MESSAGES.get("ports"), new UserAction(MESSAGES.get("refresh"), Icon.REFRESH, list));
        new Grid<SerialPorts.Port>(card, () -> ports)
                .columns(
                        new Column<>(MESSAGES.get("setup.port"), 120, SerialPorts.Port::device),
                        new Column<>(MESSAGES.get("description"), 220, SerialPorts.Port::description))
                .whenEmpty(MESSAGES.get("ports.none"))
                .height(3);
        list.run();
    }

    private void read() {
        List<Entry> all = new ArrayList<>();
        banner.show(Drivers.problems().stream().findFirst().map(problem -> Mark.warning(problem.get())));
        try {
            SavedInstruments.ofUser()
                    .all()
                    .forEach((name, setup) -> all.add(new Entry(name, setup.family(), Optional.of(setup))));
        } catch (BadInputException e) {
            banner.show(Mark.error(e.getMessage()));
        }
        Drivers.all().forEach(driver -> all.add(new Entry(driver.name().get(), driver.family(), Optional.empty())));
        entries = all;
    }

    private Optional<Entry> selected() {
        return entries.isEmpty() ? Optional.empty() : grid.selected();
    }

    private void ask(SetupDialog dialog) {
        if (dialog.ask()) {
            read();
            grid.refresh();
            entries.stream()
                    .filter(entry -> entry.name().equals(dialog.name()))
                    .findFirst()
                    .ifPresent(grid::select);
        }
    }

    private void remove() {
        selected()
                .filter(entry -> Dialogs.confirm(MESSAGES.get("removeQuestion", entry.name()), MESSAGES.get("remove")))
                .ifPresent(entry -> {
                    SavedInstruments.ofUser().remove(entry.name());
                    read();
                    grid.refresh();
                });
    }

    private Target target() {
        Entry entry = selected().orElseThrow();
        return new Target(
                entry.name(),
                Drivers.named(entry.family()),
                entry.setup().map(Setup::address),
                entry.setup().map(Setup::settings).orElse(Map.of()));
    }
}
