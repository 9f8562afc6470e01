package org.etalon.signing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.SecureRandom;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.DERBMPString;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.DERUTF8String;
import org.bouncycastle.asn1.nist.NISTObjectIdentifiers;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.X500NameBuilder;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.crypto.util.PBKDF2Config;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.OutputEncryptor;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.pkcs.PKCS12MacCalculatorBuilder;
import org.bouncycastle.pkcs.PKCS12PfxPduBuilder;
import org.bouncycastle.pkcs.PKCS12SafeBag;
import org.bouncycastle.pkcs.PKCS12SafeBagBuilder;
import org.bouncycastle.pkcs.PKCSException;
import org.bouncycastle.pkcs.jcajce.JcaPKCS12SafeBagBuilder;
import org.bouncycastle.pkcs.jcajce.JcePKCS12MacCalculatorBuilder;
import org.bouncycastle.pkcs.jcajce.JcePKCSPBEOutputEncryptorBuilder;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;

/** A private key with its certificates, the signer's first. */
public final class SigningKey {

    private static final Messages MESSAGES = Messages.of(SigningKey.class);
    private static final int ITERATIONS = 210_000;

    private final PrivateKey key;
    private final List<X509Certificate> chain;
    private final KeyKind kind;

    private SigningKey(PrivateKey key, List<X509Certificate> chain) {
        PublicKey known = chain.getFirst().getPublicKey();
        this.key = key;
        this.chain = chain;
        this.kind = KeyKind.of(known).orElseThrow(() -> MESSAGES.badInput("key.kind", known.getAlgorithm()));
    }

    /** A new key with a certificate that it signs itself, valid from one moment to another. */
    public static SigningKey create(KeyKind kind, String name, Instant from, Instant until) {
        try {
            KeyPair pair = kind.generate();
            X500Name subject = new X500NameBuilder()
                    .addRDN(BCStyle.CN, new DERUTF8String(name))
                    .build();
            X509CertificateHolder certificate = new JcaX509v3CertificateBuilder(
                            subject,
                            new BigInteger(127, new SecureRandom()),
                            Date.from(from),
                            Date.from(until),
                            subject,
                            pair.getPublic())
                    .addExtension(Extension.basicConstraints, true, new BasicConstraints(false))
                    .addExtension(
                            Extension.keyUsage, true, new KeyUsage(KeyUsage.digitalSignature | KeyUsage.nonRepudiation))
                    .build(new JcaContentSignerBuilder(kind.signature())
                            .setProvider(Cryptography.PROVIDER)
                            .build(pair.getPrivate()));
            return new SigningKey(pair.getPrivate(), Certificates.read(certificate.getEncoded()));
        } catch (GeneralSecurityException | IOException | OperatorCreationException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Opens a PKCS#12 file.
     *
     * @throws BadInputException if the password is wrong, or it does not hold exactly one key of a known kind
     */
    public static SigningKey open(byte[] pkcs12, char[] password) {
        try {
            KeyStore store = KeyStore.getInstance("PKCS12", Cryptography.PROVIDER);
            store.load(new ByteArrayInputStream(pkcs12), password);
            List<SigningKey> keys = new ArrayList<>();
            for (String alias : Collections.list(store.aliases())) {
                Certificate[] chain = store.getCertificateChain(alias);
                if (chain != null && store.getKey(alias, password) instanceof PrivateKey key) {
                    keys.add(new SigningKey(
                            key,
                            Stream.of(chain).map(X509Certificate.class::cast).toList()));
                }
            }
            if (keys.size() != 1) {
                throw MESSAGES.badInput("key.count", keys.size());
            }
            return keys.getFirst();
        } catch (IOException | GeneralSecurityException | IllegalArgumentException | IllegalStateException e) {
            throw new BadInputException(MESSAGES.text("key.password"), e);
        }
    }

    /** A PKCS#12 file, encrypted with AES. Java 21's own key store would refuse a password that is not ASCII. */
    public byte[] pkcs12(char[] password) {
        try {
            OutputEncryptor encryptor = new JcePKCSPBEOutputEncryptorBuilder(NISTObjectIdentifiers.id_aes256_CBC)
                    .setProvider(Cryptography.PROVIDER)
                    .setPRF(PBKDF2Config.PRF_SHA256)
                    .setIterationCount(ITERATIONS)
                    .build(password);
            PKCS12PfxPduBuilder file =
                    new PKCS12PfxPduBuilder().addData(asSigners(new JcaPKCS12SafeBagBuilder(key, encryptor)));
            file.addData(asSigners(new JcaPKCS12SafeBagBuilder(chain.getFirst())));
            for (X509Certificate authority : chain.subList(1, chain.size())) {
                file.addData(new JcaPKCS12SafeBagBuilder(authority).build());
            }
            PKCS12MacCalculatorBuilder check = new JcePKCS12MacCalculatorBuilder(NISTObjectIdentifiers.id_sha256)
                    .setProvider(Cryptography.PROVIDER)
                    .setIterationCount(ITERATIONS);
            return file.build(check, password).getEncoded(ASN1Encoding.DL);
        } catch (IOException | OperatorCreationException | PKCSException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Readers pair the key with its certificate by these attributes. */
    private static PKCS12SafeBag asSigners(PKCS12SafeBagBuilder bag) {
        return bag.addBagAttribute(PKCS12SafeBag.friendlyNameAttribute, new DERBMPString("signer"))
                .addBagAttribute(PKCS12SafeBag.localKeyIdAttribute, new DEROctetString(new byte[] {1}))
                .build();
    }

    /** The public part, by which others know the signer. */
    public String pem() {
        return "-----BEGIN CERTIFICATE-----\n"
                + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(Certificates.bytes(chain.getFirst()))
                + "\n-----END CERTIFICATE-----\n";
    }

    public Signer signer() {
        return Signer.of(chain.getFirst());
    }

    /** @throws BadInputException unless its certificate is valid at that moment, and allows signing */
    public void requireUsable(Instant moment) {
        Signer signer = signer();
        if (!signer.isValidAt(moment)) {
            throw MESSAGES.badInput("key.validity", signer.name(), signer.validFrom(), signer.validUntil());
        }
        if (!Certificates.maySign(chain.getFirst())) {
            throw MESSAGES.badInput("key.usage", signer.name());
        }
    }

    /**
     * Signs a certificate's two files. The PDF becomes a PDF/A-3 that holds the signed DCC.
     *
     * @throws BadInputException if the key is not {@link #requireUsable usable}
     */
    public Signed sign(byte[] pdf, byte[] dcc, Instant moment) {
        return sign(() -> pdf, () -> dcc, moment);
    }

    /** The same for files that are yet to be made. The DCC is made and signed on another thread while the PDF is printed. */
    public Signed sign(Supplier<byte[]> pdf, Supplier<byte[]> dcc, Instant moment) {
        requireUsable(moment);
        CompletableFuture<byte[]> signing = CompletableFuture.supplyAsync(
                () -> XmlSignatures.sign(dcc.get(), this),
                task -> Thread.ofPlatform().daemon().name("Signing").start(task));
        byte[] printed = pdf.get();
        try {
            byte[] signedDcc = signing.join();
            return new Signed(PdfSignatures.sign(PdfArchive.of(printed, signedDcc, moment), this, moment), signedDcc);
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** A certificate's files, signed. */
    public record Signed(byte[] pdf, byte[] dcc) {}

    PrivateKey key() {
        return key;
    }

    List<X509Certificate> chain() {
        return chain;
    }

    KeyKind kind() {
        return kind;
    }
}
