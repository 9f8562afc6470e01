package org.etalon.lab.assurance;

import static org.etalon.lab.assurance.AssuranceListings.word;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Text;
import org.etalon.lab.assurance.EquipmentRegister.Item;
import org.etalon.lab.assurance.model.Attachment;
import org.etalon.lab.assurance.model.EquipmentRecord;
import org.etalon.lab.assurance.model.Maintenance;
import org.etalon.lab.tables.Listing;
import org.etalon.quantity.Rounding;

/** How the standards' equipment records and drifts are listed. */
public final class EquipmentListings {

    private EquipmentListings() {}

    public static Listing<Item> equipment() {
        return new Listing<Item>()
                .with("id", word("standard"), item -> item.standard().id())
                .with("name", word("name"), item -> item.standard().standard().getName())
                .with("location", word("location"), item -> item.record().getLocation())
                .with("firmware", word("firmware"), item -> item.record().getFirmware())
                .with("maintained", word("maintained"), item -> {
                    List<Maintenance> log = item.maintenance();
                    return log.isEmpty() ? null : log.getLast().getDate();
                })
                .with(
                        "files",
                        word("attachments"),
                        item -> item.record().getAttachments().size());
    }

    public static Listing<Maintenance> maintenance() {
        return new Listing<Maintenance>()
                .with("date", word("date"), Maintenance::getDate)
                .with("work", word("work"), Maintenance::getWork)
                .with("doneBy", word("doneBy"), Maintenance::getDoneBy);
    }

    public static Listing<Attachment> attachments() {
        return new Listing<Attachment>()
                .with(
                        "no",
                        word("number"),
                        each -> ((EquipmentRecord) each.eContainer())
                                        .getAttachments()
                                        .indexOf(each)
                                + 1)
                .with("name", word("file"), Attachment::getName)
                .with("certificate", word("certificate"), Attachment::getCertificateNumber)
                .with("date", word("attached"), Attachment::getDate)
                .with("bytes", word("bytes"), Attachment::getSize)
                .with("sha256", Text.of("SHA-256"), Attachment::getSha256);
    }

    public static Listing<Drift> drifts() {
        return new Listing<Drift>()
                .with("id", word("standard"), Drift::id)
                .with("certificates", word("certificates"), Drift::certificates)
                .with("allowance", word("drift.allowance"), drift -> orNull(drift.allowance()))
                .with("drift", word("drift.registered"), Drift::registered)
                .with("unit", word("unit"), Drift::unit);
    }

    /** The rate is rounded to the place of its uncertainty. */
    public static Listing<PointDrift> points() {
        Function<PointDrift.Rate, BigDecimal> expanded = rate -> Rounding.TWO_DIGITS_UP.uncertainty(rate.expanded());
        return new Listing<PointDrift>()
                .with("indication", word("indication"), PointDrift::indication)
                .with(
                        "certificates",
                        word("certificates"),
                        point -> point.corrections().size())
                .with(
                        "perYear",
                        word("drift.rate"),
                        point -> orNull(point.rate()
                                .map(rate -> Rounding.halfEven(
                                        rate.value(), expanded.apply(rate).scale()))))
                .with("U", Text.of("U (k = 2)"), point -> orNull(point.rate().map(expanded)));
    }

    private static @Nullable Object orNull(Optional<BigDecimal> number) {
        return number.isPresent() ? number.get() : null;
    }
}
