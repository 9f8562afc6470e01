package org.etalon.lab.assurance;

import static org.etalon.lab.assurance.CheckRegister.MESSAGES;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;
import org.etalon.lab.data.Keys;
import org.etalon.lab.data.StandardEntry;
import org.etalon.lab.register.Lab;
import org.etalon.model.calibration.CertifiedPoint;
import org.etalon.model.calibration.CertifiedPoints;
import org.etalon.model.calibration.Standard;
import org.etalon.quantity.Rounding;
import org.etalon.quantity.Unit;

/** A standard's drift over its certificates, and the allowance for it that follows for the present certificate. */
public final class Drift {
    /** Certificates seldom have the very same indications: so much of the range counts as the same point. */
    private static final double SAME_POINT = 0.01;

    private final Standard standard;
    private final List<Standard> certificates;
    private final List<PointDrift> points;

    /** @param since leaves out the certificates before this day, such as those before an adjustment */
    public Drift(StandardEntry entry, @Nullable LocalDate since) {
        standard = entry.standard();
        certificates = entry.certificates().reversed().stream()
                .filter(each -> each.getCertified() != null
                        && (since == null || !each.getCertified().isBefore(since))
                        && !StandardEntry.points(each).isEmpty()
                        && unit(each).isConvertibleTo(unit(standard)))
                .toList();
        points = StandardEntry.points(standard).stream()
                .sorted(Comparator.comparing(CertifiedPoint::getIndication))
                .map(point -> new PointDrift(
                        point.getIndication(),
                        certificates.stream()
                                .flatMap(certificate -> correction(certificate, point).stream())
                                .toList()))
                .toList();
    }

    /** The standards in service whose accuracy is given by certified points. */
    public static List<Drift> all(Lab lab, @Nullable LocalDate since) {
        return lab.standards().all().stream()
                .filter(entry -> !entry.retired()
                        && !StandardEntry.points(entry.standard()).isEmpty())
                .map(entry -> new Drift(entry, since))
                .toList();
    }

    public String id() {
        return standard.getId();
    }

    /** That of the indications. */
    public String unit() {
        return standard.getRange().getUnit();
    }

    public int certificates() {
        return certificates.size();
    }

    public List<PointDrift> points() {
        return points;
    }

    /** The drift that the register has now. */
    public @Nullable BigDecimal registered() {
        return standard.getAccuracy() instanceof CertifiedPoints certified ? certified.getDrift() : null;
    }

    /** The largest change at any point until the certificate expires, rounded up to two digits. */
    public Optional<BigDecimal> allowance() {
        if (!hasTerm()) {
            return Optional.empty();
        }
        double years = PointDrift.years(standard.getCertified(), standard.getValidUntil());
        return points.stream()
                .flatMap(point -> point.rate().stream())
                .map(rate -> rate.over(years))
                .max(Comparator.naturalOrder())
                .map(Rounding.TWO_DIGITS_UP::uncertainty);
    }

    /** The allowance in words with what speaks against it, or why there is none. */
    public List<Text> findings() {
        Optional<BigDecimal> allowance = allowance();
        if (allowance.isEmpty()) {
            return List.of(obstacle());
        }
        List<Text> findings = new ArrayList<>();
        findings.add(MESSAGES.text(
                "drift.allowance.is",
                id(),
                allowance.get(),
                unit(standard).difference().symbol(),
                standard.getValidUntil()));
        at("drift.unfitted", point -> point.rate().isEmpty()).ifPresent(findings::add);
        at(
                        "drift.scattered",
                        point -> point.rate().filter(PointDrift.Rate::scattered).isPresent())
                .ifPresent(findings::add);
        return findings;
    }

    /**
     * Makes the allowance the standard's drift, which the budgets of the records that pick it then have.
     *
     * @param lab {@linkplain Lab#since since} the standard was read
     */
    public BigDecimal accept(Lab lab) {
        BigDecimal allowance = allowance().orElseThrow(() -> new BadInputException(obstacle()));
        Standard changed = EcoreUtil.copy(standard);
        ((CertifiedPoints) changed.getAccuracy()).setDrift(allowance);
        List<Text> numbers = certificates.stream()
                .map(each ->
                        Text.of((Keys.text(each.getCertificateNumber()) + " (" + each.getCertified() + ")").strip()))
                .toList();
        lab.standards().put(List.of(changed), MESSAGES.get("drift.reason", Text.list(numbers)));
        return allowance;
    }

    private Text obstacle() {
        if (points.isEmpty()) {
            return MESSAGES.text("drift.noPoints", id());
        }
        if (certificates.size() < PointDrift.FEWEST) {
            return MESSAGES.text("drift.few", id(), PointDrift.FEWEST, certificates.size());
        }
        return hasTerm()
                ? MESSAGES.text("drift.otherPoints", id(), PointDrift.FEWEST)
                : MESSAGES.text("drift.noTerm", id());
    }

    private boolean hasTerm() {
        return standard.getCertified() != null
                && standard.getValidUntil() != null
                && standard.getValidUntil().isAfter(standard.getCertified());
    }

    private Optional<Text> at(String key, Predicate<PointDrift> test) {
        List<Text> places = points.stream()
                .filter(test)
                .map(point -> Text.of(Keys.text(point.indication()) + " " + unit()))
                .toList();
        return places.isEmpty() ? Optional.empty() : Optional.of(MESSAGES.text(key, Text.list(places)));
    }

    /** What a certificate says at a present point. One without uncertainty cannot be weighted. */
    private Optional<PointDrift.Correction> correction(Standard certificate, CertifiedPoint present) {
        double wanted = present.getIndication().doubleValue();
        CertifiedPoint found = nearest(certificate, wanted);
        double indication = indication(certificate, found);
        double span = standard.getRange()
                .getUpper()
                .subtract(standard.getRange().getLower())
                .doubleValue();
        if (Math.abs(indication - wanted) > SAME_POINT * span
                || nearest(standard, indication) != present
                || found.getUncertainty().signum() == 0) {
            return Optional.empty();
        }
        Unit from = unit(certificate).difference();
        Unit to = unit(standard).difference();
        return Optional.of(new PointDrift.Correction(
                certificate.getCertified(),
                from.convert(Objects.requireNonNullElse(found.getCorrection(), BigDecimal.ZERO), to)
                        .doubleValue(),
                from.convert(found.getUncertainty(), to).doubleValue()
                        / ((CertifiedPoints) certificate.getAccuracy())
                                .getCoverageFactor()
                                .doubleValue()));
    }

    private CertifiedPoint nearest(Standard certificate, double indication) {
        return StandardEntry.points(certificate).stream()
                .min(Comparator.comparingDouble(point -> Math.abs(indication(certificate, point) - indication)))
                .orElseThrow();
    }

    private double indication(Standard certificate, CertifiedPoint point) {
        return unit(certificate).convert(point.getIndication(), unit(standard)).doubleValue();
    }

    private static Unit unit(Standard certificate) {
        return Unit.parse(certificate.getRange().getUnit());
    }
}
