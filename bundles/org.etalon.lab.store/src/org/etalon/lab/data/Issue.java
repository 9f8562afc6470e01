package org.etalon.lab.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.etalon.base.Language;
import org.etalon.base.Text;

/**
 * All that is registered when a certificate is issued.
 *
 * @param series the numbers among which {@code counter} counts
 * @param device the id of the device in the register, or 0
 * @param reason why it was issued although something stood against that, or empty
 * @param hashes of its frozen files
 */
public record Issue(
        Certificate certificate,
        String series,
        long counter,
        long device,
        int intervalMonths,
        Signatures signatures,
        String reason,
        Map<Certificate.Part, String> hashes,
        List<Reliance> standards,
        List<Result> results,
        Method method) {

    /**
     * The procedure that was followed.
     *
     * @param name empty for a certificate from before the register kept this
     * @param version 0 if the record's copy was none of the registered versions
     */
    public record Method(String name, int version) {}

    /** Who answers for a certificate. */
    public record Signatures(String calibrator, String reviewer, String approver) {}

    /**
     * A standard that a certificate relied on.
     *
     * @param id the {@linkplain Keys key} of its identity in the register; empty if it was typed into the record
     * @param serialNumber the key of its serial number
     * @param tracedTo the number of this laboratory's own certificate for the standard, or empty
     */
    public record Reliance(String id, String serialNumber, String tracedTo) {}

    /**
     * A whole item's result, with the figures as they were printed.
     *
     * @param key the item's name and the quantity, which are the same from one calibration to the next
     * @param uncertainty U, or empty
     * @param limit empty if it has none
     */
    public record Result(
            String key,
            String labelEn,
            String labelZh,
            boolean asLeft,
            String value,
            String unit,
            String uncertainty,
            String limit,
            boolean exceeds) {

        public Text label() {
            return language -> language == Language.ZH ? labelZh : labelEn;
        }
    }

    /** Whether the device came in within its limits; empty if no result had one. */
    public Optional<Boolean> foundWithinLimits() {
        return results.stream()
                .filter(result -> !result.asLeft() && !result.limit().isEmpty())
                .<Boolean>map(result -> !result.exceeds())
                .reduce(Boolean::logicalAnd);
    }

    /** Whether every result was within its limit when the device left: as left where it was adjusted, else as found. */
    public boolean leftWithinLimits() {
        Map<String, Result> latest = new HashMap<>();
        results.forEach(result -> latest.merge(result.key(), result, (one, other) -> other.asLeft() ? other : one));
        return latest.values().stream().noneMatch(Result::exceeds);
    }

    /** What the trail keeps of all this. Stored digests depend on the fields and on their order. */
    public String digest() {
        Certificate c = certificate;
        List<Object> fields = new ArrayList<>(List.of(
                c.position(),
                c.number(),
                c.issued(),
                c.calibrated(),
                c.customer(),
                c.device(),
                c.serialNumber(),
                c.replaces(),
                c.stem()));
        fields.addAll(List.of(series, counter, device, intervalMonths, reason));
        fields.addAll(List.of(signatures.calibrator(), signatures.reviewer(), signatures.approver()));
        Stream.of(Certificate.Part.values()).forEach(part -> fields.add(hashes.get(part)));
        fields.add(standards.size());
        standards.forEach(s -> fields.addAll(List.of(s.id(), s.serialNumber(), s.tracedTo())));
        results.forEach(r -> fields.addAll(List.of(
                r.key(),
                r.labelEn(),
                r.labelZh(),
                r.asLeft(),
                r.value(),
                r.unit(),
                r.uncertainty(),
                r.limit(),
                r.exceeds())));
        // Older certificates lack these fields. They are added only where set, so that the old digests stay valid.
        if (c.kind() != DocumentKind.CALIBRATION_CERTIFICATE
                || c.verdict() != Judgement.NONE
                || !c.order().isEmpty()
                || !method.equals(new Method("", 0))) {
            fields.addAll(List.of(c.kind(), c.verdict(), c.order(), method.name(), method.version()));
        }
        return Digest.ofFields(fields.toArray());
    }
}
