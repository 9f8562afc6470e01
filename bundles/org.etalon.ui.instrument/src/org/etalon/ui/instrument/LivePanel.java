package org.etalon.ui.instrument;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Controller;
import org.etalon.instrument.Indication;
import org.etalon.instrument.Instrument;
import org.etalon.instrument.InstrumentException;
import org.etalon.instrument.Zeroable;
import org.etalon.instrument.connection.ReferencePressure;
import org.etalon.instrument.recording.Transcript;
import org.etalon.ui.widgets.Banner;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Dialogs;
import org.etalon.ui.widgets.Fonts;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Widgets;

/** Tests an instrument, reads it live, zeroes or vents it, and shows and saves what passes on the wire. */
public final class LivePanel {

    private static final Messages MESSAGES = Messages.of(LivePanel.class);

    private final Trend trend = new Trend();
    private final WireLog log = new WireLog();
    private final Supplier<Target> target;
    private final Composite body;
    private final Banner banner;
    private final String hint;
    private Optional<Monitor> monitor = Optional.empty();

    /**
     * @param target may refuse with a {@link BadInputException}
     * @param hint what to say until something has been connected
     */
    public LivePanel(Composite parent, BooleanSupplier hasTarget, Supplier<Target> target, String hint) {
        this.target = target;
        this.hint = hint;
        body = Widgets.row(parent, 1);
        BooleanSupplier idle = () -> hasTarget.getAsBoolean() && !isRunning();
        Composite reading = Widgets.card(
                body,
                "",
                new UserAction(MESSAGES.get("test"), Icon.OK, idle, () -> start(Monitor.Task.TEST)),
                new UserAction(MESSAGES.get("watch"), Icon.RUN, idle, this::watch),
                new UserAction(
                        MESSAGES.get("disconnect"),
                        Icon.STOP,
                        this::isRunning,
                        () -> monitor.ifPresent(Monitor::stop)));
        banner = new Banner(reading);
        Label value = Widgets.live(reading, this::value);
        value.setFont(Fonts.figure());
        Widgets.live(reading, this::state).setForeground(Palette.MUTED);
        trend.createChart(Widgets.grow(reading));
        Widgets.toolbar(
                reading,
                new UserAction(MESSAGES.get("live.zero"), Icon.REFRESH, idle, this::zero),
                new UserAction(MESSAGES.get("live.vent"), Icon.DOWN, idle, this::vent));
        log.createGrid(Widgets.grow(Widgets.card(
                body,
                MESSAGES.get("wire"),
                new UserAction(
                        MESSAGES.get("conversation.save"),
                        Icon.SAVE,
                        () -> monitor.isPresent(),
                        this::saveConversation))));
        body.addListener(SWT.Dispose, event -> monitor.ifPresent(Monitor::stop));
    }

    /** Takes all the room that is left in a column. */
    public void grow() {
        Widgets.grow(body);
    }

    void watch() {
        start(Monitor.Task.WATCH);
    }

    void refresh() {
        Bound.refreshAll(body);
    }

    private boolean isRunning() {
        return monitor.filter(Monitor::isRunning).isPresent();
    }

    private void start(Monitor.Task task) {
        if (isRunning()) {
            return;
        }
        Monitor started = new Monitor(target.get(), task, trend, log);
        trend.clear();
        log.clear();
        banner.hide();
        monitor = Optional.of(started);
        started.start();
        Widgets.repeat(body, 250, () -> {
            boolean running = started.isRunning();
            if (monitor.orElseThrow() == started) {
                started.failure().ifPresent(why -> banner.show(Mark.error(why)));
                refresh();
            }
            return running;
        });
    }

    private void zero() {
        Dialogs.askText(
                MESSAGES.get("live.zeroTitle", target.get().name()), MESSAGES.get("live.zeroQuestion"), "", typed -> {
                    Optional<Amount> reference =
                            Optional.of(typed).filter(text -> !text.isBlank()).map(ReferencePressure::parse);
                    start(new Monitor.Task() {
                        @Override
                        public void begin(Instrument instrument) throws InstrumentException {
                            if (!(instrument instanceof Zeroable sensor)) {
                                throw MESSAGES.badInput("live.noZero", instrument.identity());
                            }
                            if (reference.isPresent()) {
                                sensor.zero(reference.get());
                            } else {
                                sensor.zero();
                            }
                        }

                        @Override
                        public boolean isDone(Instrument instrument) {
                            return true;
                        }
                    });
                });
    }

    private void vent() {
        start(new Monitor.Task() {
            @Override
            public void begin(Instrument instrument) throws InstrumentException {
                if (!(instrument instanceof Controller controller)) {
                    throw MESSAGES.badInput("live.noVent", instrument.identity());
                }
                controller.vent();
            }

            @Override
            public boolean isDone(Instrument instrument) throws InstrumentException {
                return ((Controller) instrument).isVented();
            }

            @Override
            public boolean vents() {
                return true;
            }
        });
    }

    private void saveConversation() {
        Transcript transcript = monitor.orElseThrow().transcript();
        Dialogs.export(MESSAGES.get("conversation.save"), transcript.family(), transcript::write, Transcript.EXTENSION);
    }

    private String value() {
        return monitor.flatMap(Monitor::latest)
                .map(latest -> latest.status() == Indication.Status.OVER_RANGE
                        ? latest.status().text().get()
                        : latest.amount().toString())
                .orElse("—");
    }

    private String state() {
        if (monitor.isEmpty()) {
            return hint;
        }
        Monitor now = monitor.get();
        String name = now.target().address().isPresent() ? now.target().name() : MESSAGES.get("simulator");
        if (now.identity().isEmpty() || now.failure().isPresent()) {
            return now.isRunning() ? MESSAGES.get("connecting", name) : MESSAGES.get("notConnected");
        }
        Stream<String> said = now.latest().stream()
                .flatMap(latest -> Stream.of(
                        latest.status().text().get(),
                        latest.basis() == Indication.Basis.UNSTATED
                                ? ""
                                : latest.basis().text().get()));
        return Stream.of(
                        Stream.of(name, now.identity()),
                        said,
                        Stream.of(now.isRunning() ? "" : MESSAGES.get("answered")))
                .flatMap(parts -> parts)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }
}
