package org.etalon.report.dcc;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CertifiedPoints;
import org.etalon.model.calibration.Range;
import org.etalon.model.calibration.Standard;
import org.etalon.quantity.Unit;

/**
 * What a DCC says, as far as it concerns the user of the device that it is about.
 *
 * @param validUntil the last day before recalibration is due, if the certificate says
 * @param isDraft whether Etalon wrote it before it was issued
 * @param isSigned whether it bears a signature
 * @param signature what the check of its signature showed, if it was checked; an error stands against using it
 */
public record DccCertificate(
        String number,
        Text laboratory,
        LocalDate calibrated,
        Optional<LocalDate> validUntil,
        List<Nameplate> items,
        boolean isDraft,
        boolean isSigned,
        List<DccTable> tables,
        Optional<Finding> signature) {

    private static final Messages MESSAGES = Messages.of(DccCertificate.class);

    /** A certificate whose signature, if it has one, has not been checked. */
    public DccCertificate(
            String number,
            Text laboratory,
            LocalDate calibrated,
            Optional<LocalDate> validUntil,
            List<Nameplate> items,
            boolean isDraft,
            boolean isSigned,
            List<DccTable> tables) {
        this(
                number,
                laboratory,
                calibrated,
                validUntil,
                items,
                isDraft,
                isSigned,
                tables,
                isSigned ? Optional.of(Finding.warning(MESSAGES.text("signed", number), null)) : Optional.empty());
    }

    /** The same certificate, valid until a day that the user has chosen. */
    public DccCertificate validUntil(LocalDate day) {
        return new DccCertificate(
                number, laboratory, calibrated, Optional.of(day), items, isDraft, isSigned, tables, signature);
    }

    /** One of the things that were calibrated. What the certificate leaves out is empty. */
    public record Nameplate(Text name, Text manufacturer, String model, String serialNumber) {}

    /** The tables that can correct the device as it is now. Of those before and after an adjustment, only the latter. */
    public List<DccTable> correctionTables() {
        return tables.stream()
                .filter(table -> table.hasCorrections() && !table.isBeforeAdjustment())
                .toList();
    }

    /**
     * Makes this a standard's certificate, with all the tables that measure in the standard's kind of unit.
     *
     * @throws BadInputException if there is none, or they overlap, so that the user must choose
     * @see #applyTo(Standard, List)
     */
    public List<Finding> applyTo(Standard standard) {
        List<DccTable> usable = correctionTables();
        if (usable.isEmpty() && tables.stream().anyMatch(DccTable::hasCorrections)) {
            throw MESSAGES.badInput("onlyBefore", number);
        }
        Optional<Unit> own = unitOf(standard);
        List<DccTable> fitting = usable.stream()
                .filter(table -> own.isEmpty()
                        || Corrections.unitOf(table)
                                .filter(unit -> unit.isConvertibleTo(own.get()))
                                .isPresent())
                .toList();
        return applyTo(standard, fitting.isEmpty() ? usable : fitting);
    }

    /**
     * Makes this a standard's certificate: its number, dates, corrections and uncertainties. Blanks in the standard's
     * nameplate and range are filled, and its allowance for drift is kept. With no table, a standard that is used by
     * its class keeps that accuracy.
     *
     * @return what the user should know
     * @throws BadInputException if it is another device's, or the tables give no corrections; the standard is then unchanged
     */
    public List<Finding> applyTo(Standard standard, List<DccTable> chosen) {
        signature.filter(found -> found.severity() == Finding.Severity.ERROR).ifPresent(broken -> {
            throw new BadInputException(broken.message());
        });
        // Corrections from an earlier certificate must not live on under this one's number.
        if (chosen.isEmpty() && (standard.getAccuracy() == null || standard.getAccuracy() instanceof CertifiedPoints)) {
            throw MESSAGES.badInput("noCorrections", number);
        }
        Optional<Nameplate> item = itemOf(standard);
        List<String> notes = new ArrayList<>(chosen.isEmpty() ? List.of("accuracyKept") : correct(standard, chosen));
        standard.setCertificateNumber(number);
        standard.setCertifiedBy(laboratory.get());
        standard.setCertified(calibrated);
        standard.setValidUntil(validUntil.orElse(null));
        item.ifPresent(plate -> fillNameplate(standard, plate));
        notes.addAll(List.of(isDraft ? "isDraft" : "", validUntil.isEmpty() ? "noValidity" : ""));
        return Stream.concat(
                        signature.stream(),
                        notes.stream()
                                .filter(key -> !key.isEmpty())
                                .map(key -> Finding.warning(MESSAGES.text(key, number), standard)))
                .toList();
    }

    /** Gives the keys of what the user should know. */
    private static List<String> correct(Standard standard, List<DccTable> chosen) {
        Unit unit =
                unitOf(standard).or(() -> Corrections.unitOf(chosen.getFirst())).orElse(Unit.ONE);
        Corrections corrections = new Corrections(chosen, unit);
        CertifiedPoints points = corrections.points();
        if (standard.getAccuracy() instanceof CertifiedPoints earlier) {
            points.setDrift(earlier.getDrift());
        }
        standard.setAccuracy(points);
        fillRange(standard, unit, points);
        return List.of(
                corrections.areMerged() ? "merged" : "",
                chosen.stream().anyMatch(DccTable::isCharacteristic) ? "characteristic" : "",
                chosen.stream()
                                .anyMatch(table -> !table.isCharacteristic()
                                        && table.errors()
                                                .filter(DccColumn::hasUncertainties)
                                                .isEmpty())
                        ? "uncertaintyOfReadings"
                        : "");
    }

    private Optional<Nameplate> itemOf(Standard standard) {
        String serial = Objects.toString(standard.getSerialNumber(), "").strip();
        List<String> serials = items.stream()
                .map(Nameplate::serialNumber)
                .filter(each -> !each.isEmpty())
                .toList();
        if (serial.isEmpty() || serials.isEmpty()) {
            return items.stream().findFirst();
        }
        return Optional.of(items.stream()
                .filter(item -> item.serialNumber().equalsIgnoreCase(serial))
                .findFirst()
                .orElseThrow(() -> MESSAGES.badInput("otherDevice", number, String.join(", ", serials), serial)));
    }

    private static Optional<Unit> unitOf(Standard standard) {
        Range range = standard.getRange();
        if (range != null
                && Tag.isBlank(range.getUnit())
                && (range.getLower() != null || range.getUpper() != null || range.getResolution() != null)) {
            throw MESSAGES.badInput("rangeWithoutUnit");
        }
        return range == null || Tag.isBlank(range.getUnit())
                ? Optional.empty()
                : Optional.of(Unit.parse(range.getUnit()));
    }

    private static void fillNameplate(Standard standard, Nameplate plate) {
        fill(standard.getName(), plate.name().get(), standard::setName);
        fill(standard.getManufacturer(), plate.manufacturer().get(), standard::setManufacturer);
        fill(standard.getModel(), plate.model(), standard::setModel);
        fill(standard.getSerialNumber(), plate.serialNumber(), standard::setSerialNumber);
    }

    private static void fill(@Nullable String present, String stated, Consumer<String> setter) {
        if (Tag.isBlank(present) && !stated.isEmpty()) {
            setter.accept(stated);
        }
    }

    private static void fillRange(Standard standard, Unit unit, CertifiedPoints points) {
        Range range = Objects.requireNonNullElseGet(standard.getRange(), CalibrationFactory.eINSTANCE::createRange);
        fill(range.getUnit(), unit.symbol(), range::setUnit);
        if (range.getLower() == null
                && range.getUpper() == null
                && points.getPoints().size() > 1) {
            range.setLower(points.getPoints().getFirst().getIndication());
            range.setUpper(points.getPoints().getLast().getIndication());
        }
        standard.setRange(range);
    }
}
