package org.etalon.ui.calibration;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.calibration.Figure;
import org.etalon.calibration.Tolerance;
import org.etalon.calibration.Uncertainty;
import org.etalon.calibration.Verdict;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;

/** How results are written and marked in tables. */
final class FigureText {

    private static final Messages MESSAGES = Messages.of(FigureText.class);

    private FigureText() {}

    /** The value with its unit, and in a second unit where the procedure asks for one. */
    static String value(Figure figure) {
        Figure also = figure.also();
        return (figure.reported() + " " + figure.printedUnit()).strip()
                + (also == null ? "" : " (" + value(also) + ")");
    }

    static String verdict(Figure figure) {
        return figure.verdict()
                .map(verdict -> MESSAGES.get("verdict." + verdict.name()))
                .orElse("");
    }

    static @Nullable Icon icon(Figure figure) {
        return figure.verdict()
                .<@Nullable Icon>map(verdict -> verdict == Verdict.PASS ? Icon.OK : Icon.ERROR)
                .orElse(null);
    }

    static String excess(Figure figure) {
        return MESSAGES.get("exceeds", limit(figure), figure.printedUnit());
    }

    static String uncertainty(Figure figure) {
        return Optional.<Uncertainty>ofNullable(figure.uncertainty())
                .map(Uncertainty::reported)
                .orElse("");
    }

    static String limit(Figure figure) {
        return Optional.<Tolerance>ofNullable(figure.tolerance())
                .map(Tolerance::reported)
                .orElse("");
    }

    static @Nullable Mark mark(Figure figure) {
        if (figure.exceedsLimit()) {
            return Mark.error(excess(figure));
        }
        return Optional.<Tolerance>ofNullable(figure.tolerance())
                .<Tolerance.Decision>map(Tolerance::decision)
                .filter(decision -> !decision.accepted())
                .<Mark>map(decision -> Mark.warning(MESSAGES.get("inGuardBand")))
                .orElse(null);
    }
}
