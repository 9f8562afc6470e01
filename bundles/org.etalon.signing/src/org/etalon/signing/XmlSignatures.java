package org.etalon.signing;

import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.xml.crypto.MarshalException;
import javax.xml.crypto.dsig.CanonicalizationMethod;
import javax.xml.crypto.dsig.DigestMethod;
import javax.xml.crypto.dsig.Reference;
import javax.xml.crypto.dsig.SignatureMethod;
import javax.xml.crypto.dsig.Transform;
import javax.xml.crypto.dsig.XMLSignature;
import javax.xml.crypto.dsig.XMLSignatureException;
import javax.xml.crypto.dsig.XMLSignatureFactory;
import javax.xml.crypto.dsig.dom.DOMSignContext;
import javax.xml.crypto.dsig.dom.DOMValidateContext;
import javax.xml.crypto.dsig.keyinfo.KeyInfoFactory;
import javax.xml.crypto.dsig.spec.C14NMethodParameterSpec;
import javax.xml.crypto.dsig.spec.TransformParameterSpec;
import javax.xml.crypto.dsig.spec.XPathFilter2ParameterSpec;
import javax.xml.crypto.dsig.spec.XPathType;
import org.etalon.signing.Verification.Outcome;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Enveloped XML signatures (W3C XMLDSig) of a whole DCC. Those of XAdES are checked as such too. */
final class XmlSignatures {

    private static final Set<String> HARMLESS = Set.of(
            Transform.ENVELOPED,
            CanonicalizationMethod.EXCLUSIVE,
            CanonicalizationMethod.EXCLUSIVE_WITH_COMMENTS,
            CanonicalizationMethod.INCLUSIVE,
            CanonicalizationMethod.INCLUSIVE_WITH_COMMENTS,
            CanonicalizationMethod.INCLUSIVE_11,
            CanonicalizationMethod.INCLUSIVE_11_WITH_COMMENTS);

    private XmlSignatures() {}

    static byte[] sign(byte[] xml, SigningKey key) {
        Document document = Xml.parse(xml);
        try {
            if (key.kind() == KeyKind.SM2) {
                Sm2XmlSignature.add(document, key);
            } else {
                add(document, key);
            }
        } catch (GeneralSecurityException | MarshalException | XMLSignatureException e) {
            throw new IllegalStateException(e);
        }
        return Xml.bytes(document);
    }

    private static void add(Document document, SigningKey key)
            throws GeneralSecurityException, MarshalException, XMLSignatureException {
        XMLSignatureFactory factory = XMLSignatureFactory.getInstance();
        KeyInfoFactory keys = factory.getKeyInfoFactory();
        Reference whole = factory.newReference(
                "",
                factory.newDigestMethod(DigestMethod.SHA256, null),
                List.of(
                        factory.newTransform(Transform.ENVELOPED, (TransformParameterSpec) null),
                        factory.newTransform(CanonicalizationMethod.EXCLUSIVE, (TransformParameterSpec) null)),
                null,
                null);
        DOMSignContext context = new DOMSignContext(key.key(), document.getDocumentElement());
        context.setDefaultNamespacePrefix("ds");
        factory.newXMLSignature(
                        factory.newSignedInfo(
                                factory.newCanonicalizationMethod(
                                        CanonicalizationMethod.EXCLUSIVE, (C14NMethodParameterSpec) null),
                                factory.newSignatureMethod(
                                        key.kind() == KeyKind.RSA
                                                ? SignatureMethod.RSA_SHA256
                                                : SignatureMethod.ECDSA_SHA256,
                                        null),
                                List.of(whole)),
                        keys.newKeyInfo(List.of(keys.newX509Data(key.chain()))))
                .sign(context);
    }

    /** Of several signatures the last counts, since only it can cover the others. */
    static Verification verify(byte[] xml, Trust trust) {
        Element root = Xml.parse(xml).getDocumentElement();
        List<Element> signatures = Xml.all(root, "Signature").stream()
                .filter(element ->
                        XMLSignature.XMLNS.equals(element.getNamespaceURI()) && element.getParentNode() == root)
                .toList();
        if (signatures.isEmpty()) {
            return Verification.of(Outcome.UNSIGNED);
        }
        Element signature = signatures.getLast();
        try {
            List<X509Certificate> certificates = new ArrayList<>();
            for (Element certificate : Xml.all(signature, "X509Certificate")) {
                certificates.addAll(Certificates.read(Xml.base64(certificate)));
            }
            // The signer is the one that has certified none of the others.
            Optional<X509Certificate> signer = certificates.stream()
                    .filter(one -> certificates.stream()
                            .noneMatch(other -> !other.equals(one)
                                    && other.getIssuerX500Principal().equals(one.getSubjectX500Principal())))
                    .findFirst();
            if (signer.isEmpty()) {
                return Verification.of(Outcome.UNREADABLE);
            }
            PublicKey key = signer.get().getPublicKey();
            Outcome found = KeyKind.of(key).equals(Optional.of(KeyKind.SM2))
                    ? Sm2XmlSignature.check(signature, key)
                    : check(signature, key);
            return Verification.of(found, signer.get(), certificates, time(root, signature, signer.get()), trust);
        } catch (GeneralSecurityException
                | MarshalException
                | XMLSignatureException
                | IllegalArgumentException damaged) {
            return Verification.of(Outcome.UNREADABLE);
        }
    }

    private static Outcome check(Element element, PublicKey key) throws MarshalException, XMLSignatureException {
        XMLSignatureFactory factory = XMLSignatureFactory.getInstance();
        Xml.all(element, "*").stream()
                .filter(part -> part.hasAttribute("Id"))
                .forEach(part -> part.setIdAttribute("Id", true));
        DOMValidateContext context = new DOMValidateContext(key, element);
        context.setProperty("org.jcp.xml.dsig.secureValidation", true);
        XMLSignature signature = factory.unmarshalXMLSignature(context);
        List<Reference> references = signature.getSignedInfo().getReferences();
        // Nothing outside the file is ever opened.
        if (!references.stream()
                .allMatch(reference -> String.valueOf(reference.getURI()).matches("(#.*)?"))) {
            return Outcome.UNREADABLE;
        }
        if (!signature.validate(context)) {
            return Outcome.ALTERED;
        }
        return references.stream().anyMatch(XmlSignatures::coversAll) ? Outcome.TRUSTED : Outcome.PARTLY_SIGNED;
    }

    /** The whole document, less only its signatures. */
    private static boolean coversAll(Reference reference) {
        return reference.getURI().isEmpty()
                && reference.getTransforms().stream()
                        .allMatch(transform -> HARMLESS.contains(transform.getAlgorithm())
                                || transform.getParameterSpec() instanceof XPathFilter2ParameterSpec filter
                                        && filter.getXPathList().stream().allMatch(XmlSignatures::removesSignatures));
    }

    private static boolean removesSignatures(XPathType path) {
        return path.getFilter() == XPathType.Filter.SUBTRACT
                && path.getExpression().strip().equals("/descendant::ds:Signature")
                && XMLSignature.XMLNS.equals(path.getNamespaceMap().getOrDefault("ds", XMLSignature.XMLNS));
    }

    /** The time of signing, where it is itself signed; else the first moment of the day of issue at which the key was valid. */
    private static Optional<Instant> time(Element root, Element signature, X509Certificate signer) {
        List<String> covered = Xml.all(signature, "SignedInfo").stream()
                .limit(1)
                .flatMap(signed -> Xml.all(signed, "Reference").stream())
                .map(reference -> reference.getAttribute("URI"))
                .toList();
        try {
            return Xml.all(signature, "SignedProperties").stream()
                    .filter(properties -> covered.contains("#" + properties.getAttribute("Id")))
                    .flatMap(properties -> Xml.all(properties, "SigningTime").stream())
                    .findFirst()
                    .map(time ->
                            OffsetDateTime.parse(time.getTextContent().strip()).toInstant())
                    .or(() -> Xml.all(root, "issueDate").stream()
                            .filter(day ->
                                    (signature.compareDocumentPosition(day) & Node.DOCUMENT_POSITION_CONTAINED_BY) == 0)
                            .findFirst()
                            .map(day -> LocalDate.parse(day.getTextContent().strip(), DateTimeFormatter.ISO_DATE))
                            .map(day -> onDay(day, signer.getNotBefore().toInstant())));
        } catch (DateTimeParseException unknown) {
            return Optional.empty();
        }
    }

    /** The day is local, so it may end up to a day later than in UTC. */
    private static Instant onDay(LocalDate day, Instant validFrom) {
        Instant start = day.atStartOfDay(ZoneOffset.UTC).toInstant();
        return validFrom.isAfter(start) && validFrom.isBefore(start.plus(2, ChronoUnit.DAYS)) ? validFrom : start;
    }
}
