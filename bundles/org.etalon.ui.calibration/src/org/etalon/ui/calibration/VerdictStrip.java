package org.etalon.ui.calibration;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.etalon.base.Messages;
import org.etalon.calibration.Conclusion;
import org.etalon.calibration.Evaluation;
import org.etalon.calibration.Verdict;
import org.etalon.model.Labels;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Fonts;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.Widgets;

/** One line that says whether the device passes, what it failed, or what is still lacking for a verdict. */
final class VerdictStrip {

    private static final Messages MESSAGES = Messages.of(VerdictStrip.class);

    private record Shown(Icon icon, Color tint, String words) {}

    private VerdictStrip() {}

    /** A procedure without a decision rule gives no verdict, and gets no strip. */
    static void create(Composite parent, CalibrationEditor editor) {
        if (editor.document().getProcedure().getDecisionRule() == null) {
            return;
        }
        Supplier<Shown> shown =
                () -> editor.evaluation().map(VerdictStrip::of).orElseGet(() -> pending(MESSAGES.get("calculating")));
        Composite strip = Widgets.row(parent, 2);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(10, 4)
                .spacing(8, 0)
                .applyTo(strip);
        Label icon = Widgets.label(strip, "");
        icon.setImage(Icon.PENDING.image());
        Label words = Form.fill(Widgets.live(strip, () -> shown.get().words()), MESSAGES.get("verdict"));
        words.setFont(Fonts.bold());
        Bound.attach(strip, () -> {
            Shown now = shown.get();
            if (!now.tint().equals(strip.getBackground())) {
                icon.setImage(now.icon().image());
                Stream.of(strip, icon, words).forEach(control -> control.setBackground(now.tint()));
            }
        });
    }

    private static Shown of(Evaluation evaluation) {
        Conclusion conclusion = evaluation.conclusion();
        if (conclusion.verdict() == Verdict.PASS) {
            return new Shown(
                    Icon.OK,
                    Palette.GOOD_TINT,
                    evaluation
                            .validUntil()
                            .map(day -> MESSAGES.get("verdict.validUntil", day))
                            .orElse(MESSAGES.get("verdict.PASS")));
        }
        if (conclusion.verdict() == Verdict.FAIL) {
            List<org.etalon.base.Text> failed = Stream.concat(
                            conclusion.failedResults().stream()
                                    .map(figure -> figure.label().get()),
                            conclusion.failedChecks().stream()
                                    .map(done -> Labels.text(
                                                    done.check().getLabel(),
                                                    done.check().getName())
                                            .get()))
                    .distinct()
                    .map(org.etalon.base.Text::of)
                    .toList();
            return new Shown(
                    Icon.ERROR, Palette.ERROR_TINT, MESSAGES.get("verdict.failed", org.etalon.base.Text.list(failed)));
        }
        return pending(MESSAGES.get("verdict.none", org.etalon.base.Text.list(conclusion.lacking())));
    }

    private static Shown pending(String words) {
        return new Shown(Icon.PENDING, Palette.SHADE, words);
    }
}
