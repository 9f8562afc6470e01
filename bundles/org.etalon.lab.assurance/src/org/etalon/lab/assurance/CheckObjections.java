package org.etalon.lab.assurance;

import static org.etalon.lab.assurance.CheckRegister.MESSAGES;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.etalon.base.Finding;
import org.etalon.base.Text;
import org.etalon.calibration.Evaluation;
import org.etalon.lab.data.Keys;
import org.etalon.lab.register.IssuingCheck;
import org.etalon.lab.register.Lab;
import org.etalon.model.calibration.CalibrationRecord;

/** Objects to a calibration with a standard whose intermediate check was overdue, or failed around that day. */
public final class CheckObjections implements IssuingCheck {

    @Override
    public List<Finding> objections(Lab lab, Evaluation evaluation) {
        return findings(lab, evaluation.record(), (history, day) -> {
            String id = history.standard().id();
            return history.failureBefore(day)
                    .map(check -> MESSAGES.text("objection.failed", id, check.getDate()))
                    .or(() -> history.failureAfter(day)
                            .map(check -> MESSAGES.text("objection.failedLater", id, check.getDate())))
                    .or(() -> history.due(day)
                            .filter(day::isAfter)
                            .map(due -> MESSAGES.text("objection.overdue", id, due)));
        });
    }

    @Override
    public List<Finding> warnings(Lab lab, Evaluation evaluation) {
        return findings(
                lab,
                evaluation.record(),
                (history, day) -> history.state(day) == CheckHistory.State.DRIFTING
                        ? Optional.of(MESSAGES.text(
                                "warning.drifting", history.standard().id()))
                        : Optional.empty());
    }

    private static List<Finding> findings(
            Lab lab, CalibrationRecord record, BiFunction<CheckHistory, LocalDate, Optional<Text>> test) {
        LocalDate day = Objects.requireNonNullElse(record.getCalibrated(), lab.today());
        CheckRegister register = new CheckRegister(lab);
        return record.getStandards().stream()
                .map(standard -> Keys.text(standard.getId()))
                .filter(id -> !id.isEmpty())
                .distinct()
                .flatMap(id -> register.find(id).flatMap(history -> test.apply(history, day)).stream())
                .map(text -> Finding.warning(text, record))
                .toList();
    }
}
