package org.etalon.cli.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.etalon.base.Language;
import org.etalon.calibration.Records;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.report.Format;
import org.etalon.report.certificate.Certificate;
import org.etalon.report.dcc.Dcc;
import org.etalon.signing.KeyKind;
import org.etalon.signing.SigningKey;
import org.etalon.signing.Trust;
import org.etalon.signing.Verification;
import org.etalon.signing.Verification.Outcome;
import org.etalon.testing.Folders;
import org.etalon.testing.Processes;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Signed certificates, judged by Poppler, xmlsec1 and OpenSSL, which share no code with what signed them. */
class SigningTest {

    private static final Instant NOW = Instant.now();
    private static final Instant FROM = NOW.minus(3650, ChronoUnit.DAYS);
    private static final Instant UNTIL = NOW.plus(3650, ChronoUnit.DAYS);
    private static final char[] PASSWORD = "示例 password".toCharArray();

    private static final Map<KeyKind, SigningKey> KEYS = new EnumMap<>(KeyKind.class);
    private static byte[] pdf = {};
    private static byte[] dcc = {};

    @TempDir
    Path folder = Path.of("");

    @BeforeAll
    static void print(@TempDir Path laboratory) {
        CalibrationRecord record = Records.load(Folders.example("red-oil.calibration"));
        record.setIssued(null);
        Certificate certificate = Certificate.of(record, laboratory);
        pdf = certificate.report(Language.ZH).render(Format.PDF);
        dcc = Dcc.of(certificate).xml(Language.ZH);
    }

    private static SigningKey key(KeyKind kind) {
        return KEYS.computeIfAbsent(kind, SigningTest::newKey);
    }

    private static SigningKey newKey(KeyKind kind) {
        return SigningKey.create(kind, "示例 laboratory", FROM, UNTIL);
    }

    private static Trust trust(SigningKey key) {
        return Trust.NONE.and(key.pem().getBytes(StandardCharsets.US_ASCII));
    }

    private static byte[] changed(byte[] file, String from, String to) {
        String text = new String(file, StandardCharsets.ISO_8859_1);
        assertThat(text).contains(from);
        return text.replace(from, to).getBytes(StandardCharsets.ISO_8859_1);
    }

    private String run(Object... command) {
        return Processes.run(Processes.builder(command).directory(folder.toFile()))
                .success();
    }

    @ParameterizedTest
    @EnumSource
    void aSignatureHoldsForTheWholeFileAndItsOwnKeyOnly(KeyKind kind) {
        SigningKey key = SigningKey.open(key(kind).pkcs12(PASSWORD), PASSWORD);
        SigningKey.Signed signed = key.sign(pdf, dcc, NOW);
        Trust own = trust(key);

        for (byte[] file : new byte[][] {signed.pdf(), signed.dcc()}) {
            assertThat(Verification.of(file, own).outcome()).isEqualTo(Outcome.TRUSTED);
            assertThat(Verification.of(file, trust(newKey(KeyKind.ECDSA))).outcome())
                    .as("another key in the same name")
                    .isEqualTo(Outcome.UNTRUSTED);
            assertThat(Verification.of(changed(file, "EXAMPLE-2026-0003", "EXAMPLE-2026-0004"), own)
                            .outcome())
                    .isEqualTo(Outcome.ALTERED);
        }
        assertThat(Verification.of(Arrays.copyOf(signed.pdf(), signed.pdf().length + 1), own)
                        .outcome())
                .isEqualTo(Outcome.PARTLY_SIGNED);
        assertThat(Verification.of(pdf, own).outcome()).isEqualTo(Outcome.UNSIGNED);
        assertThat(Verification.of(dcc, own).outcome()).isEqualTo(Outcome.UNSIGNED);
    }

    @ParameterizedTest
    @EnumSource(names = {"RSA", "ECDSA"})
    void otherProgramsAcceptThePdfAndTheDccInIt(KeyKind kind) throws IOException {
        SigningKey key = key(kind);
        SigningKey.Signed signed = key.sign(pdf, dcc, NOW);
        Files.write(folder.resolve("signed.pdf"), signed.pdf());
        Files.writeString(folder.resolve("key.pem"), key.pem());

        assertThat(run("pdfsig", "-nocert", "signed.pdf"))
                .contains("Signature is Valid", "Total document signed", "ETSI.CAdES.detached");
        assertThat(run("pdfinfo", "-meta", "signed.pdf")).contains("<pdfaid:part>3<", "校准证书");
        run("pdfdetach", "-saveall", "signed.pdf");
        assertThat(folder.resolve("dcc.xml")).hasBinaryContent(signed.dcc());
        run("xmlsec1", "--verify", "--trusted-pem", "key.pem", "--enabled-reference-uris", "empty", "dcc.xml");
    }

    @Test
    void aKeyFromAnAuthorityIsTrustedThroughIt() throws IOException {
        run((Object[])
                "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout ca.key -out ca.pem -subj /CN=Authority"
                        .split(" "));
        run((Object[])
                "openssl req -CA ca.pem -CAkey ca.key -newkey rsa:2048 -nodes -keyout own.key -out own.pem -subj /CN=Laboratory"
                        .split(" "));
        run((Object[])
                "openssl pkcs12 -export -inkey own.key -in own.pem -certfile ca.pem -passout pass:example -out own.p12"
                        .split(" "));
        byte[] pkcs12 = Files.readAllBytes(folder.resolve("own.p12"));
        SigningKey.Signed signed =
                SigningKey.open(pkcs12, "example".toCharArray()).sign(pdf, dcc, Instant.now());
        Path file = Files.write(folder.resolve("signed.pdf"), signed.pdf());

        assertThat(Verification.of(signed.dcc(), Trust.NONE.and(Files.readAllBytes(folder.resolve("ca.pem"))))
                        .outcome())
                .isEqualTo(Outcome.TRUSTED);
        assertThat(Processes.etalon("verify", file, "--trust", folder.resolve("ca.pem"), "--json")
                        .success())
                .contains("\"trusted\": true", "\"signer\": \"CN=Laboratory\"");
        assertThat(Processes.etalon("verify", file).refusal()).contains("not among the trusted");
        assertThatThrownBy(() -> SigningKey.open(pkcs12, PASSWORD)).hasMessageContaining("password is wrong");

        // The register keeps the key in a file of Etalon's making, here under a Chinese password.
        byte[] kept = SigningKey.open(pkcs12, "example".toCharArray()).pkcs12(PASSWORD);
        Files.write(folder.resolve("kept.p12"), kept);
        run("openssl", "pkcs12", "-in", "kept.p12", "-passin", "pass:示例 password", "-nodes", "-out", "kept.pem");
        assertThat(Files.readString(folder.resolve("kept.pem")))
                .contains(Files.readString(folder.resolve("own.pem")), Files.readString(folder.resolve("ca.pem")))
                .contains("BEGIN PRIVATE KEY");
        byte[] signedAgain =
                SigningKey.open(kept, PASSWORD).sign(pdf, dcc, Instant.now()).dcc();
        assertThat(Verification.of(signedAgain, Trust.NONE.and(Files.readAllBytes(folder.resolve("ca.pem"))))
                        .outcome())
                .isEqualTo(Outcome.TRUSTED);
    }

    /** The certificate of a DKD calibration has a chart, and that of a draft a transparent watermark. */
    @Test
    void veraPdfFindsItAPdfA3() throws IOException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(place -> Files.isExecutable(Path.of(place, "verapdf"))),
                "verapdf is not on the PATH");
        CalibrationRecord record = Records.load(Folders.example("dkd-r-6-1.calibration"));
        record.getCustomer().setName("𠮷田");
        byte[] charted = Certificate.of(record, folder).report(Language.EN).render(Format.PDF);
        Files.write(
                folder.resolve("one.pdf"),
                key(KeyKind.ECDSA).sign(pdf, dcc, NOW).pdf());
        Files.write(
                folder.resolve("two.pdf"),
                key(KeyKind.SM2).sign(charted, dcc, NOW).pdf());

        assertThat(run("verapdf", "--flavour", "3b", "--format", "text", "--verbose", "one.pdf", "two.pdf")
                        .lines())
                .hasSize(2)
                .allMatch(line -> line.startsWith("PASS"));
    }

    @Test
    void anExpiredKeySignsNothing() {
        assertThatThrownBy(() -> key(KeyKind.ECDSA).sign(pdf, dcc, UNTIL.plusSeconds(1)))
                .hasMessageContaining("is valid only from");
    }
}
