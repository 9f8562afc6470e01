package org.etalon.lab.register;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.DeviceEntry;
import org.etalon.lab.data.Issue;
import org.etalon.lab.data.Judgement;

/**
 * A device's calibrations.
 *
 * @param calibrations by date, without those that a correction replaced
 * @param fleet the same for each device of its make and model, itself among them
 */
public record DeviceHistory(DeviceEntry entry, List<Issue> calibrations, List<List<Issue>> fleet) {

    /** The reliability that is aimed at unless the user names another. */
    public static final double USUAL_TARGET = 0.95;

    private static final Messages MESSAGES = Messages.of(DeviceHistory.class);
    private static final double DAYS_PER_MONTH = 365.25 / 12;

    /** A calibration tests an interval only if it came within this share of it after the one before. */
    private static final double WINDOW = 0.25;

    /** One result of one calibration. */
    public record Point(Certificate certificate, Issue.Result result) {}

    /** The interval in force; 0 if there is none yet. */
    public int intervalMonths() {
        return entry.intervalMonths() > 0 || calibrations.isEmpty()
                ? entry.intervalMonths()
                : calibrations.getLast().intervalMonths();
    }

    public Optional<LocalDate> due() {
        return entry.retired() || calibrations.isEmpty() || intervalMonths() == 0 || hasFailed()
                ? Optional.empty()
                : Optional.of(calibrations.getLast().certificate().calibrated().plusMonths(intervalMonths()));
    }

    /** Whether its latest certificate says that it failed. It then has no due date. */
    public boolean hasFailed() {
        return !calibrations.isEmpty() && calibrations.getLast().certificate().verdict() == Judgement.FAIL;
    }

    /** Each result against time, as found and then as left. Results in different units are different series. */
    public List<List<Point>> series() {
        Map<List<String>, List<Point>> series = new LinkedHashMap<>();
        calibrations.forEach(issue -> issue.results()
                .forEach(
                        result -> series.computeIfAbsent(List.of(result.key(), result.unit()), key -> new ArrayList<>())
                                .add(new Point(issue.certificate(), result))));
        return List.copyOf(series.values());
    }

    /** The test of the interval on this device's own calibrations; empty if none of them tests it. */
    public Optional<IntervalAdvice> ownAdvice(double target) {
        return advice(List.of(calibrations), target);
    }

    /** The test on all devices of its make and model, which give more evidence than one alone can. */
    public Optional<IntervalAdvice> fleetAdvice(double target) {
        return advice(fleet, target);
    }

    /** When the device is due, and what the interval tests say, in sentences. */
    public List<Text> conclusions(double target) {
        List<Text> lines = new ArrayList<>();
        due().ifPresent(day -> lines.add(MESSAGES.text("history.due", day, intervalMonths())));
        if (hasFailed()) {
            lines.add(MESSAGES.text(
                    "history.failed", calibrations.getLast().certificate().number()));
        }
        ownAdvice(target).ifPresent(advice -> lines.add(MESSAGES.text("history.own", advice.text())));
        Optional<IntervalAdvice> all = fleetAdvice(target);
        if (all.isEmpty()) {
            lines.add(MESSAGES.text("history.untested"));
        } else if (fleet.size() > 1) {
            lines.add(MESSAGES.text("history.fleet", fleet.size(), all.get().text()));
        }
        return lines;
    }

    private Optional<IntervalAdvice> advice(List<List<Issue>> histories, double target) {
        long days = Math.round(intervalMonths() * DAYS_PER_MONTH);
        List<Boolean> outcomes = new ArrayList<>();
        for (List<Issue> history : histories) {
            for (int i = 1; i < history.size(); i++) {
                Issue before = history.get(i - 1);
                long elapsed = ChronoUnit.DAYS.between(
                        before.certificate().calibrated(),
                        history.get(i).certificate().calibrated());
                // A device that left out of tolerance says nothing of how long one stays in.
                if (days > 0 && Math.abs(elapsed - days) <= WINDOW * days && before.leftWithinLimits()) {
                    history.get(i).foundWithinLimits().ifPresent(outcomes::add);
                }
            }
        }
        return outcomes.isEmpty()
                ? Optional.empty()
                : Optional.of(new IntervalAdvice(Collections.frequency(outcomes, true), outcomes.size(), days, target));
    }
}
