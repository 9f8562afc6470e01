package org.etalon.signing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.ExternalSigningSupport;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.SignatureOptions;
import org.bouncycastle.asn1.DERSet;
import org.bouncycastle.asn1.cms.Attribute;
import org.bouncycastle.asn1.cms.AttributeTable;
import org.bouncycastle.asn1.cms.CMSAttributes;
import org.bouncycastle.asn1.ess.ESSCertIDv2;
import org.bouncycastle.asn1.ess.SigningCertificateV2;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaCertStore;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.CMSSignedDataGenerator;
import org.bouncycastle.cms.CMSSignerDigestMismatchException;
import org.bouncycastle.cms.DefaultSignedAttributeTableGenerator;
import org.bouncycastle.cms.SignerInformation;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoGeneratorBuilder;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.signing.Verification.Outcome;

/** PAdES signatures of the baseline level B (ETSI EN 319 142-1): detached CMS, without a time stamp. */
final class PdfSignatures {

    /** Room for the signature besides its certificates. */
    private static final int ROOM = 4096;

    private PdfSignatures() {}

    static byte[] sign(byte[] pdf, SigningKey key, Instant moment) {
        PDSignature signature = new PDSignature();
        signature.setFilter(PDSignature.FILTER_ADOBE_PPKLITE);
        signature.setSubFilter(PDSignature.SUBFILTER_ETSI_CADES_DETACHED);
        signature.setSignDate(PdfArchive.calendar(moment));
        try (PDDocument document = Loader.loadPDF(pdf);
                SignatureOptions options = new SignatureOptions()) {
            options.setPreferredSignatureSize(ROOM
                    + key.chain().stream()
                            .mapToInt(each -> Certificates.bytes(each).length)
                            .sum());
            document.addSignature(signature, options);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            ExternalSigningSupport signing = document.saveIncrementalForExternalSigning(out);
            signing.setSignature(cms(signing.getContent().readAllBytes(), key));
            return out.toByteArray();
        } catch (IOException | GeneralSecurityException | CMSException | OperatorCreationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** PAdES wants the signer's certificate among what is signed, and the time in the PDF and not here. */
    private static byte[] cms(byte[] content, SigningKey key)
            throws GeneralSecurityException, CMSException, OperatorCreationException, IOException {
        X509Certificate certificate = key.chain().getFirst();
        AttributeTable own = new AttributeTable(new Attribute(
                PKCSObjectIdentifiers.id_aa_signingCertificateV2,
                new DERSet(new SigningCertificateV2(new ESSCertIDv2(Certificates.sha256(certificate))))));
        CMSSignedDataGenerator generator = new CMSSignedDataGenerator();
        generator.addSignerInfoGenerator(new JcaSimpleSignerInfoGeneratorBuilder()
                .setProvider(Cryptography.PROVIDER)
                .setSignedAttributeGenerator(parameters -> new DefaultSignedAttributeTableGenerator(own)
                        .getAttributes(parameters)
                        .remove(CMSAttributes.signingTime))
                .build(key.kind().signature(), key.key(), certificate));
        generator.addCertificates(new JcaCertStore(key.chain()));
        return generator.generate(new CMSProcessableByteArray(content)).getEncoded("DER");
    }

    /** Of several signatures the one that reaches farthest counts, since only it can vouch for the whole file. */
    static Verification verify(byte[] pdf, Trust trust) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return document.getSignatureDictionaries().stream()
                    .max(Comparator.comparingLong(signature -> end(signature.getByteRange())))
                    .map(signature -> verify(pdf, signature, trust))
                    .orElse(Verification.of(Outcome.UNSIGNED));
        } catch (IOException e) {
            throw new BadInputException(Messages.of(PdfSignatures.class).text("damagedPdf", e.getMessage()), e);
        }
    }

    private static long end(int[] range) {
        return range.length == 4 ? (long) range[2] + range[3] : 0;
    }

    private static Verification verify(byte[] pdf, PDSignature signature, Trust trust) {
        int[] range = signature.getByteRange();
        if (range.length != 4
                || range[0] != 0
                || range[1] < 0
                || range[2] < range[1]
                || range[3] < 0
                || end(range) > pdf.length) {
            return Verification.of(Outcome.ALTERED);
        }
        // The gap between the two signed parts must hold the signature and nothing else.
        String gap = new String(pdf, range[1], range[2] - range[1], StandardCharsets.ISO_8859_1);
        if (!gap.matches("<\\p{XDigit}*+>")) {
            return Verification.of(Outcome.ALTERED);
        }
        try {
            CMSSignedData cms = new CMSSignedData(
                    new CMSProcessableByteArray(signature.getSignedContent(pdf)),
                    new ByteArrayInputStream(HexFormat.of().parseHex(gap, 1, gap.length() - 1)));
            List<X509Certificate> certificates = new ArrayList<>();
            for (X509CertificateHolder holder : cms.getCertificates().getMatches(null)) {
                certificates.addAll(Certificates.read(holder.getEncoded()));
            }
            for (SignerInformation signer : cms.getSignerInfos()) {
                for (X509Certificate certificate : certificates) {
                    if (signer.getSID().match(new X509CertificateHolder(certificate.getEncoded()))) {
                        Outcome whole = end(range) == pdf.length ? Outcome.TRUSTED : Outcome.PARTLY_SIGNED;
                        return Verification.of(
                                holds(signer, certificate) ? whole : Outcome.ALTERED,
                                certificate,
                                certificates,
                                Optional.ofNullable(signature.getSignDate()).map(Calendar::toInstant),
                                trust);
                    }
                }
            }
            return Verification.of(Outcome.UNREADABLE);
        } catch (IOException
                | CMSException
                | CertificateException
                | OperatorCreationException
                | RuntimeException damaged) {
            // The parser answers damaged ASN.1 with unchecked exceptions of several kinds.
            return Verification.of(Outcome.UNREADABLE);
        }
    }

    private static boolean holds(SignerInformation signer, X509Certificate certificate)
            throws CMSException, OperatorCreationException {
        try {
            return signer.verify(new JcaSimpleSignerInfoVerifierBuilder()
                    .setProvider(Cryptography.PROVIDER)
                    .build(certificate.getPublicKey()));
        } catch (CMSSignerDigestMismatchException altered) {
            return false;
        }
    }
}
