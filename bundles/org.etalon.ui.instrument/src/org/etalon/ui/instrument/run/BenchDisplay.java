package org.etalon.ui.instrument.run;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.etalon.base.Messages;
import org.etalon.model.calibration.Role;
import org.etalon.model.calibration.Stroke;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Fonts;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.Widgets;

/** A run's live figures, large enough to be read from the bench. */
final class BenchDisplay {

    private static final Messages MESSAGES = Messages.of(BenchDisplay.class);
    private static final int LARGER_POINTS = 15;

    private final Runner runner;
    private final RunState state;

    private BenchDisplay(Runner runner) {
        this.runner = runner;
        state = runner.state;
    }

    static Composite create(Composite parent, Runner runner) {
        Composite figures = Widgets.columns(parent, 4);
        new BenchDisplay(runner).fill(figures);
        return figures;
    }

    static String stroke(Stroke stroke) {
        return stroke == Stroke.NONE ? "" : MESSAGES.get("stroke." + stroke.name());
    }

    private void fill(Composite figures) {
        Font large = JFaceResources.getResources()
                .create(FontDescriptor.createFrom(Fonts.bold()).increaseHeight(LARGER_POINTS));
        figure(figures, large, () -> caption(MESSAGES.get("run.setPoint"), state.unit()), state::setPoint);
        figure(figures, large, () -> caption(RunState.name(Role.REFERENCE), state.unit()), state::reference);
        figure(figures, large, this::deviceCaption, () -> ofDevice(DeviceState::value));
        Label error = figure(figures, large, this::errorCaption, () -> ofDevice(DeviceState::error));
        figure(
                figures,
                Fonts.figure(),
                () -> MESSAGES.get("run.stroke"),
                () -> state.position()
                        .map(position -> stroke(position.stroke()))
                        .orElse(""));
        figure(
                figures,
                Fonts.figure(),
                () -> MESSAGES.get("run.point"),
                () -> state.position()
                        .map(position -> MESSAGES.get("run.nOfM", position.number(), position.count()))
                        .orElse(""));
        figure(
                figures,
                Fonts.figure(),
                () -> state.waitLeft().isEmpty()
                        ? MESSAGES.get("run.spread", RunState.WINDOW.toSeconds())
                        : MESSAGES.get("run.left"),
                () -> state.waitLeft().isEmpty() ? state.spread() : state.waitLeft());
        figure(figures, Fonts.figure(), () -> MESSAGES.get("run.wholeLeft"), state::runLeft);
        Bound.attach(error.getParent(), () -> tint(error));
    }

    /** The caption gives the limit too, so that the colour is not the only sign. */
    private void tint(Label error) {
        boolean judged = runner.isRunning() && !ofDevice(DeviceState::limit).isEmpty();
        boolean beyond = state.latest().filter(DeviceState::exceedsLimit).isPresent();
        Color tint = !judged ? Palette.SHADE : beyond ? Palette.ERROR_TINT : Palette.GOOD_TINT;
        if (!tint.equals(error.getParent().getBackground())) {
            error.getParent().setBackground(tint);
            Stream.of(error.getParent().getChildren()).forEach(label -> label.setBackground(tint));
            error.setForeground(!judged ? Palette.INK : beyond ? Palette.ERROR : Palette.GOOD);
        }
    }

    private String ofDevice(Function<DeviceState, String> figure) {
        return state.latest().map(figure).orElse("");
    }

    private String deviceCaption() {
        String name = state.devices().size() > 1 ? ofDevice(DeviceState::name) : RunState.name(Role.DEVICE);
        return caption(
                name,
                state.position()
                        .flatMap(position -> state.latest().flatMap(device -> device.unit(position)))
                        .orElse(state.unit()));
    }

    private String errorCaption() {
        String limit = runner.isRunning() ? ofDevice(DeviceState::limit) : "";
        return limit.isEmpty()
                ? caption(MESSAGES.get("run.error"), ofDevice(DeviceState::errorUnit))
                : MESSAGES.get("run.errorAgainst", limit);
    }

    private static String caption(String name, String unit) {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    private Label figure(Composite parent, Font font, Supplier<String> caption, Supplier<String> value) {
        Composite box = Widgets.row(parent, 1);
        box.setBackground(Palette.SHADE);
        GridLayoutFactory.fillDefaults().margins(8, 4).spacing(0, 0).applyTo(box);
        Widgets.live(box, caption).setForeground(Palette.MUTED);
        Label figure = Widgets.live(box, () -> "—");
        figure.setFont(font);
        ((GridData) figure.getLayoutData()).heightHint = figure.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        Bound.attach(figure, () -> {
            String text = runner.isRunning() && !value.get().isEmpty() ? value.get() : "—";
            Widgets.setText(figure, text);
            Font fitting = fitting(figure, text, List.of(font, Fonts.figure(), Fonts.heading()));
            if (!fitting.equals(figure.getFont())) {
                figure.setFont(fitting);
            }
        });
        return figure;
    }

    /** A figure that is cut off would be read as another. */
    private static Font fitting(Label label, String text, List<Font> largestFirst) {
        GC gc = new GC(label);
        try {
            for (Font font : largestFirst) {
                gc.setFont(font);
                if (label.getSize().x == 0 || gc.stringExtent(text).x <= label.getSize().x) {
                    return font;
                }
            }
            return Fonts.bold();
        } finally {
            gc.dispose();
        }
    }
}
