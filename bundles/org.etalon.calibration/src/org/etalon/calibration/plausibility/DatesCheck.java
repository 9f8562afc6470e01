package org.etalon.calibration.plausibility;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Objects;
import org.etalon.base.Text;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Reading;
import org.etalon.model.calibration.Standard;
import org.etalon.model.evidence.StandardInstallation;

/** Whether the record's dates can all be true together. A mistyped year shows as a gap that is far too long. */
record DatesCheck(CalibrationRecord record, LocalDate today, Objections objections) {

    private static final int LONGEST_WAIT_DAYS = 364;
    private static final int LONGEST_VALIDITY_YEARS = 10;
    private static final int LONGEST_CALIBRATION_DAYS = 14;

    void run() {
        LocalDate day = record.getCalibrated();
        record.getStandards().forEach(this::check);
        if (record.getIntervalMonths() < 0 || record.getIntervalMonths() > LONGEST_VALIDITY_YEARS * 12) {
            objections.object(record, "date.interval", record.getIntervalMonths());
        }
        if (day == null) {
            return;
        }
        if (day.isAfter(today)) {
            objections.object(record, "date.future", day);
        }
        LocalDate received = record.getReceived();
        if (received != null && received.isAfter(day)) {
            objections.object(record, "date.receivedLater", received, day);
        } else if (received != null && received.plusDays(LONGEST_WAIT_DAYS).isBefore(day)) {
            objections.object(record, "date.receivedLongAgo", received, day);
        }
        if (record.getIssued() != null && record.getIssued().isBefore(day)) {
            objections.object(record, "date.issuedEarlier", record.getIssued(), day);
        }
        StandardInstallation installation = record.getInstallation();
        if (installation != null
                && installation.getValidUntil() != null
                && installation.getValidUntil().isBefore(day)) {
            objections.deviate(installation, "date.installation", installation.getValidUntil(), day);
        }
        checkReadings(day);
    }

    private void check(Standard standard) {
        LocalDate certified = standard.getCertified();
        LocalDate until = standard.getValidUntil();
        LocalDate day = record.getCalibrated();
        Text name = PartNames.of(standard);
        if (certified == null) {
            return;
        }
        if (day != null && certified.isAfter(day)) {
            objections.object(standard, "date.certifiedLater", name, certified, day);
        }
        if (until != null
                && (until.isBefore(certified) || until.isAfter(certified.plusYears(LONGEST_VALIDITY_YEARS)))) {
            objections.object(standard, "date.validity", name, certified, until);
        }
    }

    /** A test of stability may go on for long, so one reading near the day is enough. */
    private void checkReadings(LocalDate day) {
        ProvenanceCheck.readings(record)
                .map(Reading::getTime)
                .filter(Objects::nonNull)
                .map(time -> LocalDate.ofInstant(time, ZoneId.systemDefault()))
                .min(Comparator.comparing(taken -> Math.abs(ChronoUnit.DAYS.between(taken, day))))
                .filter(taken -> Math.abs(ChronoUnit.DAYS.between(taken, day)) > LONGEST_CALIBRATION_DAYS)
                .ifPresent(taken -> objections.object(record, "date.readings", taken, day));
    }
}
