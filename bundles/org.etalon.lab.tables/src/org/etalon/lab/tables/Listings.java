package org.etalon.lab.tables;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.calibration.Standards;
import org.etalon.lab.data.Account;
import org.etalon.lab.data.Certificate;
import org.etalon.lab.data.Change;
import org.etalon.lab.data.CustomerEntry;
import org.etalon.lab.data.Digest;
import org.etalon.lab.data.DocumentKind;
import org.etalon.lab.data.Issue;
import org.etalon.lab.data.Judgement;
import org.etalon.lab.data.ProcedureVersion;
import org.etalon.lab.data.Role;
import org.etalon.lab.data.StandardEntry;
import org.etalon.lab.data.TrailEntry;
import org.etalon.lab.register.CertificateRegister;
import org.etalon.lab.register.DeviceHistory;
import org.etalon.lab.register.DeviceRegister;
import org.etalon.lab.register.Numbering;
import org.etalon.lab.register.Profile;
import org.etalon.lab.tables.Listing.Term;
import org.etalon.lab.validation.ValidationRun;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CertifiedPoint;
import org.etalon.model.calibration.Range;
import org.etalon.model.calibration.Standard;
import org.etalon.model.evidence.StandardInstallation;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Unit;
import org.etalon.validation.Comparison;

/** The columns of each register. */
public final class Listings {

    private static final Messages MESSAGES = Messages.of(Listings.class);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss xxx", Locale.ROOT);

    private Listings() {}

    public static Listing<StandardEntry> standards(LocalDate day) {
        return new Listing<StandardEntry>()
                .with("id", StandardEntry::id)
                .with("name", entry -> entry.standard().getName())
                .with("model", entry -> entry.standard().getModel())
                .with("serialNumber", entry -> entry.standard().getSerialNumber())
                .with("range", entry -> range(entry.on(day).getRange()))
                .with("accuracy", entry -> accuracy(entry.on(day)))
                .with("certificate", entry -> entry.on(day).getCertificateNumber())
                .with("validUntil", entry -> entry.on(day).getValidUntil())
                .with(
                        "state",
                        entry -> term(entry.validity(day), entry.validity(day).label()));
    }

    /** The certificates that one standard has had. */
    public static Listing<Standard> standardCertificates() {
        return new Listing<Standard>()
                .with("certificate", Standard::getCertificateNumber)
                .with("certifiedBy", Standard::getCertifiedBy)
                .with("certified", Standard::getCertified)
                .with("validUntil", Standard::getValidUntil)
                .with("accuracy", Listings::accuracy);
    }

    public static Listing<CertifiedPoint> certifiedPoints() {
        return new Listing<CertifiedPoint>()
                .with("indication", CertifiedPoint::getIndication)
                .with("correction", CertifiedPoint::getCorrection)
                .with("U", CertifiedPoint::getUncertainty);
    }

    public static Listing<CustomerEntry> customers() {
        return new Listing<CustomerEntry>()
                .with("no", CustomerEntry::id)
                .with("name", CustomerEntry::name)
                .with("address", CustomerEntry::address)
                .with("contact", CustomerEntry::contact);
    }

    public static Listing<DeviceRegister.Listed> devices(LocalDate today) {
        return new Listing<DeviceRegister.Listed>()
                .with("no", row -> row.line().id())
                .with("name", row -> given(row.line().nameplate().name()))
                .with("manufacturer", row -> given(row.line().nameplate().manufacturer()))
                .with("model", row -> given(row.line().nameplate().model()))
                .with("serialNumber", row -> row.line().nameplate().number())
                .with("customer", row -> row.line().owner())
                .with("due", DeviceRegister.Listed::due)
                .with("state", row -> {
                    LocalDate due = row.due();
                    return row.line().retired()
                            ? term("retired")
                            : due != null && due.isBefore(today) ? term("overdue") : null;
                });
    }

    public static Listing<DeviceHistory.Point> history() {
        return new Listing<DeviceHistory.Point>()
                .with(
                        "result",
                        point -> new Term(point.result().key(), point.result().label()))
                .with("calibrated", point -> point.certificate().calibrated())
                .with("certificate", point -> point.certificate().number())
                .with("phase", point -> term(point.result().asLeft() ? "as-left" : "as-found"))
                .with("value", point -> Numbers.parse(point.result().value()))
                .with(
                        "U",
                        point -> Numbers.tryParse(point.result().uncertainty()).orElse(null))
                .with("unit", point -> point.result().unit())
                .with("limit", point -> point.result().limit())
                .with("state", point -> point.result().exceeds() ? term("exceeds") : null);
    }

    public static Listing<Certificate> certificates() {
        return new Listing<Certificate>()
                .with("number", Certificate::number)
                .with("calibrated", Certificate::calibrated)
                .with("issued", Certificate::issued)
                .with("customer", Certificate::customer)
                .with("device", Certificate::device)
                .with("serialNumber", Certificate::serialNumber)
                .with("replaces", Certificate::replaces)
                .with("replacedBy", Certificate::replacedBy)
                .with(
                        "document",
                        certificate ->
                                term(certificate.kind(), certificate.kind().label()))
                .with(
                        "verdict",
                        certificate -> certificate.verdict() == Judgement.NONE
                                ? null
                                : term(
                                        certificate.verdict(),
                                        certificate.verdict().label()));
    }

    public static Listing<Issue> issues() {
        return new Listing<Issue>()
                .with(certificates(), Issue::certificate)
                .with("calibrator", issue -> issue.signatures().calibrator())
                .with("reviewer", issue -> issue.signatures().reviewer())
                .with("approver", issue -> issue.signatures().approver())
                .with("reason", Issue::reason)
                .with("order", issue -> issue.certificate().order())
                .with("procedure", issue -> issue.method().name())
                .with(
                        "version",
                        issue -> issue.method().version() == 0
                                ? null
                                : issue.method().version())
                .with("record", issue -> issue.certificate().path(Certificate.Part.RECORD))
                .with("recordHash", issue -> issue.hashes().get(Certificate.Part.RECORD))
                .with("pdf", issue -> issue.certificate().path(Certificate.Part.PDF))
                .with("pdfHash", issue -> issue.hashes().get(Certificate.Part.PDF))
                .with("dcc", issue -> issue.certificate().path(Certificate.Part.DCC))
                .with("dccHash", issue -> issue.hashes().get(Certificate.Part.DCC));
    }

    public static Listing<CertificateRegister.Recalled> recalled() {
        return new Listing<CertificateRegister.Recalled>()
                .with(certificates(), CertificateRegister.Recalled::certificate)
                .with("through", CertificateRegister.Recalled::through);
    }

    public static Listing<TrailEntry> trail() {
        return new Listing<TrailEntry>()
                .with("no", TrailEntry::number)
                .with("time", entry -> time(entry.time()))
                .with("user", TrailEntry::user)
                .with(
                        "kind",
                        entry -> term(
                                entry.subject().kind(), entry.subject().kind().label()))
                .with("subject", entry -> entry.subject().name())
                .with("action", entry -> term(entry.action(), entry.action().label()))
                .with(changes(), TrailEntry::change)
                .with("reason", TrailEntry::reason);
    }

    public static Listing<Profile> profile() {
        return new Listing<Profile>()
                .with(
                        "name",
                        profile -> Labels.text(profile.details().getName()).get())
                .with(
                        "address",
                        profile -> Labels.text(profile.details().getAddress()).get())
                .with(
                        "authorization",
                        profile -> Labels.text(profile.details().getAuthorization())
                                .get())
                .with("contact", profile -> profile.details().getContact())
                .with("country", profile -> profile.details().getCountry())
                .with(
                        "logoHash",
                        profile -> Optional.<byte[]>ofNullable(profile.details().getLogo())
                                .map(Digest::of)
                                .orElse(""))
                .with("authorizationNumber", profile -> profile.details().getAuthorizationNumber())
                .with("telephone", profile -> profile.details().getTelephone())
                .with("fax", profile -> profile.details().getFax())
                .with("postcode", profile -> profile.details().getPostcode())
                .with("email", profile -> profile.details().getEmail())
                .with(
                        numbering("pattern", "nextNumber"),
                        profile -> profile.numbering(DocumentKind.CALIBRATION_CERTIFICATE))
                .with(
                        numbering("verificationPattern", "nextVerification"),
                        profile -> profile.numbering(DocumentKind.VERIFICATION_CERTIFICATE))
                .with(
                        numbering("noticePattern", "nextNotice"),
                        profile -> profile.numbering(DocumentKind.VERIFICATION_NOTICE))
                .with("procedureControl", profile -> term(profile.controlsProcedures() ? "on" : "off"))
                .with("language", profile -> term(profile.language().code()));
    }

    public static Listing<StandardInstallation> installations() {
        return new Listing<StandardInstallation>()
                .with("id", StandardInstallation::getId)
                .with("name", StandardInstallation::getName)
                .with("range", StandardInstallation::getRange)
                .with("accuracy", StandardInstallation::getAccuracy)
                .with("certificate", StandardInstallation::getCertificateNumber)
                .with("validUntil", StandardInstallation::getValidUntil);
    }

    public static Listing<Account> accounts() {
        return new Listing<Account>()
                .with("login", Account::login)
                .with("name", Account::name)
                .with("position", Account::title)
                .with(
                        "roles",
                        account -> account.isActive()
                                ? new Term(
                                        account.roleCodes(),
                                        Text.list(account.roles().stream()
                                                .sorted()
                                                .map(Role::label)
                                                .toList()))
                                : term("closed"));
    }

    public static Listing<ProcedureVersion> procedures() {
        return new Listing<ProcedureVersion>()
                .with("procedure", ProcedureVersion::name)
                .with("version", ProcedureVersion::number)
                .with("state", version -> term(version.state(), version.state().label()))
                .with("user", ProcedureVersion::by)
                .with("time", version -> time(version.since()));
    }

    public static Listing<Change> changes() {
        return new Listing<Change>()
                .with("field", change -> new Term(change.field(), change.label()))
                .with("old", Change::before)
                .with("new", Change::after);
    }

    public static Listing<ValidationRun.Case> cases() {
        return new Listing<ValidationRun.Case>()
                .with("verdict", one -> verdict(one.passed()))
                .with("id", ValidationRun.Case::id)
                .with("figures", one -> one.comparisons().size())
                .with("title", one -> one.title().get())
                .with(
                        "fault",
                        one -> Optional.<Text>ofNullable(one.fault())
                                .map(Text::get)
                                .orElse(""));
    }

    public static Listing<Comparison> comparisons() {
        return new Listing<Comparison>()
                .with("figure", comparison -> comparison.quantity().get())
                .with("expected", Comparison::expected)
                .with("actual", Comparison::actual)
                .with("tolerance", Comparison::tolerance)
                .with("basis", comparison -> term(comparison.basis(), ValidationRun.label(comparison.basis())))
                .with("verdict", comparison -> verdict(comparison.agrees()));
    }

    private static Listing<Numbering> numbering(String pattern, String next) {
        return new Listing<Numbering>()
                .with(pattern, numbering -> numbering.pattern().text())
                .with(next, Numbering::nextNumber);
    }

    private static Term time(Instant time) {
        return new Term(time.toString(), Text.of(TIME.format(time.atZone(ZoneId.systemDefault()))));
    }

    private static Term verdict(boolean passed) {
        return new Term(passed ? "passed" : "failed", ValidationRun.verdict(passed));
    }

    /** A standard's accuracy in a few words. */
    public static String accuracy(Standard standard) {
        return Standards.describe(standard, Unit.ONE).get();
    }

    public static String range(Range range) {
        return MESSAGES.get("range", range.getLower(), range.getUpper(), range.getUnit());
    }

    private static Term term(String code) {
        return new Term(code, MESSAGES.text("term." + code));
    }

    private static Term term(Enum<?> value, Text words) {
        return new Term(value.name().toLowerCase(Locale.ROOT).replace('_', '-'), words);
    }

    private static @Nullable String given(String text) {
        return text.isEmpty() ? null : text;
    }
}
