package org.etalon.report.dcc;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Evaluation;
import org.etalon.calibration.Records;
import org.etalon.calibration.Verdict;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Customer;
import org.etalon.model.calibration.Device;
import org.etalon.model.calibration.Equipment;
import org.etalon.model.calibration.Laboratory;
import org.etalon.report.certificate.Certificate;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** The administrative data of a DCC: who calibrated what for whom, and the certificate's statements. */
record Administration(Certificate certificate) {

    static final String DRAFT = "etalon_draft";

    private static final Messages MESSAGES = Messages.of(Administration.class);
    private static final Text NOT_STATED = MESSAGES.text("notStated");

    /** ISO 3166-1 leaves this code to its users, among whom it stands for an unknown country. */
    private static final String NO_COUNTRY = "ZZ";

    static Optional<String> country(Laboratory laboratory) {
        return Optional.of(Objects.toString(laboratory.getCountry(), "").strip().toUpperCase(Locale.ROOT))
                .filter(code -> code.matches("[A-Z]{2}"));
    }

    void addTo(Tag data, Language binding) {
        CalibrationRecord record = certificate.record();
        software(data.add("dccSoftware"));
        data.add("refTypeDefinitions")
                .add("refTypeDefinition")
                .words("name", Text.of("Etalon"))
                .words("description", MESSAGES.text("refTypes"))
                .with("namespace", "etalon")
                .with("link", "urn:etalon:dcc");
        core(data.add("coreData"), binding);
        device(data.add("items").add("item"));
        Laboratory laboratory = certificate.laboratory();
        Tag location = contact(
                data.add("calibrationLaboratory").add("contact"),
                Labels.text(laboratory.getName()),
                Labels.text(laboratory.getAddress()));
        location.with("countryCode", country(laboratory).orElse(null))
                .anyWords("further", text(laboratory.getContact()));
        persons(data.add("respPersons"));
        Customer customer =
                Objects.requireNonNullElseGet(record.getCustomer(), CalibrationFactory.eINSTANCE::createCustomer);
        contact(data.add("customer"), text(customer.getName()), text(customer.getAddress()));
        statements(data.add("statements"));
    }

    static void software(Tag list) {
        Version version = FrameworkUtil.getBundle(Dcc.class).getVersion();
        list.add("software")
                .words("name", Text.of("Etalon"))
                .with("release", "v" + version.getMajor() + "." + version.getMinor() + "." + version.getMicro())
                .with("type", "application");
    }

    private void core(Tag core, Language binding) {
        CalibrationRecord record = certificate.record();
        if (record.getCalibrated() == null) {
            throw MESSAGES.badInput("noDate");
        }
        core.with("countryCodeISO3166_1", country(certificate.laboratory()).orElse(NO_COUNTRY));
        Stream.of(Language.values()).forEach(language -> core.with("usedLangCodeISO639_1", language.code()));
        core.with("mandatoryLangCodeISO639_1", binding.code())
                .with(
                        "uniqueIdentifier",
                        Tag.isBlank(record.getCertificateNumber())
                                ? "unnumbered draft"
                                : record.getCertificateNumber());
        String order =
                record.getCustomer() == null ? null : record.getCustomer().getOrder();
        if (!Tag.isBlank(record.getRecordNumber()) || !Tag.isBlank(order)) {
            Tag list = core.add("identifications");
            identify(list, "calibrationLaboratory", record.getRecordNumber(), "etalon_recordNo", "recordNumber");
            identify(list, "customer", order, "basic_orderNo", "order");
        }
        core.with("receiptDate", record.getReceived())
                .with("beginPerformanceDate", record.getCalibrated())
                .with("endPerformanceDate", record.getCalibrated())
                .with("performanceLocation", Tag.isBlank(record.getPlace()) ? "laboratory" : "other")
                .with("issueDate", record.getIssued());
        if (!Tag.isBlank(record.getReplaces())) {
            core.add("reportAmendedSubstituted")
                    .with("typeOfChange", "substituted")
                    .with("replacedUniqueIdentifier", record.getReplaces());
        }
    }

    private void device(Tag item) {
        Device device = Objects.requireNonNullElseGet(
                certificate.record().getDevice(), CalibrationFactory.eINSTANCE::createDevice);
        item.words("name", stated(text(device.getName())));
        Records.accuracyClass(certificate.record())
                .ifPresent(stated -> item.words("description", MESSAGES.text("accuracyClass", stated)));
        Tag identifications = nameplate(item, device);
        identify(identifications, "owner", device.getAssetNumber(), "basic_inventoryNo", "assetNumber");
        Circumstances.ranges(certificate.record(), device.getRanges(), item, "itemQuantities", "itemQuantity");
    }

    /** Adds the manufacturer, the model and the identifications, and gives the last. */
    static Tag nameplate(Tag parent, Equipment equipment) {
        if (!Tag.isBlank(equipment.getManufacturer())) {
            parent.add("manufacturer").words("name", text(equipment.getManufacturer()));
        }
        Tag list = parent.with("model", equipment.getModel()).add("identifications");
        if (Tag.isBlank(equipment.getSerialNumber())) {
            list.add("identification").with("issuer", "other").with("value", NOT_STATED.in(Language.EN));
        }
        identify(list, "manufacturer", equipment.getSerialNumber(), "basic_serialNo", "serialNumber");
        return list;
    }

    static void identify(Tag list, String issuer, @Nullable String value, String refType, String key) {
        if (!Tag.isBlank(value)) {
            list.add("identification")
                    .refType(refType)
                    .with("issuer", issuer)
                    .with("value", value)
                    .words("name", MESSAGES.text(key));
        }
    }

    /** Gives the location. */
    private static Tag contact(Tag contact, Text name, Text address) {
        return contact.words("name", stated(name)).add("location").words("further", stated(address));
    }

    private void persons(Tag list) {
        CalibrationRecord record = certificate.record();
        person(list, stated(text(record.getApprover())), text(record.getApproverTitle()), "approver")
                .with("mainSigner", true);
        if (!Tag.isBlank(record.getReviewer())) {
            person(list, text(record.getReviewer()), Text.of(""), "reviewer");
        }
        if (!Tag.isBlank(record.getCalibrator())) {
            person(list, text(record.getCalibrator()), Text.of(""), "calibrator");
        }
    }

    private static Tag person(Tag list, Text name, Text title, String role) {
        Tag person = list.add("respPerson");
        person.add("person").words("name", name);
        return person.anyWords("description", title).with("role", role);
    }

    private void statements(Tag list) {
        CalibrationRecord record = certificate.record();
        List<Text> notices = certificate.notices();
        for (int i = 0; i < notices.size(); i++) {
            state(list, i == 0 && certificate.isDraft() ? DRAFT : "etalon_notice", notices.get(i));
        }
        state(list, "basic_accreditation", certificate.authorization());
        state(list, "etalon_place", text(record.getPlace()));
        state(list, "etalon_sampling", text(record.getSampling()));
        state(
                list,
                "basic_validityRange",
                certificate.calibratedRanges().get().isEmpty()
                        ? Text.of("")
                        : MESSAGES.text("validityRange", certificate.calibratedRanges()));
        certificate.deviations().forEach(deviation -> state(list, "etalon_deviation", deviation));
        certificate.excesses().forEach(excess -> state(list, "etalon_beyondLimit", excess));
        conformity(list);
        state(list, "etalon_remarks", text(record.getRemarks()));
        int months = certificate.intervalMonths();
        if (months > 0) {
            list.add("statement")
                    .refType("basic_recalibration")
                    .words("declaration", MESSAGES.text("interval", months))
                    .with("period", "P" + months + "M");
        }
        state(list, "", MESSAGES.text("scope"));
        list.otherUnits()
                .forEach((name, definition) -> list.add("statement")
                        .with("nonSIDefinition", definition)
                        .with("nonSIUnit", name));
    }

    /** The rule with the device's verdict, and what a verification adds to it. */
    private void conformity(Tag list) {
        Evaluation evaluation = certificate.evaluation();
        list.add("statement")
                .refType("basic_conformity")
                .words(
                        "declaration",
                        certificate
                                .decisionRule()
                                .map(rule -> MESSAGES.text("conformity", rule, certificate.conclusion()))
                                .orElse(MESSAGES.text("forReference")))
                .with("conformity", evaluation.verdict().map(Quantities::word).orElse(""));
        if (certificate.isVerification()) {
            boolean passed = evaluation.verdict().equals(Optional.of(Verdict.PASS));
            state(
                    list,
                    "etalon_verification",
                    MESSAGES.text(passed ? "verification.pass" : "verification.fail", certificate.verificationKind()));
            evaluation
                    .validUntil()
                    .ifPresent(day -> list.add("statement")
                            .refType("basic_recalibration")
                            .words("declaration", MESSAGES.text("expiry", day))
                            .with("date", day));
        }
    }

    private static void state(Tag list, String refType, Text declaration) {
        if (!Tag.isBlank(declaration.in(Language.EN))) {
            list.add("statement").refType(refType).words("declaration", declaration);
        }
    }

    static Text text(@Nullable String words) {
        return Text.of(Objects.toString(words, ""));
    }

    /** The schema demands some fields that a draft may still lack. */
    static Text stated(Text words) {
        return Tag.isBlank(words.in(Language.EN)) ? NOT_STATED : words;
    }
}
