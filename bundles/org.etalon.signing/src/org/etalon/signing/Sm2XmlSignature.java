package org.etalon.signing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.crypto.OctetStreamData;
import javax.xml.crypto.dsig.CanonicalizationMethod;
import javax.xml.crypto.dsig.TransformException;
import javax.xml.crypto.dsig.XMLSignatureFactory;
import javax.xml.crypto.dsig.spec.C14NMethodParameterSpec;
import org.etalon.signing.Verification.Outcome;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** An enveloped XML signature with SM2 and SM3, which the JDK's XMLDSig lacks. It knows one shape only: its own. */
final class Sm2XmlSignature {

    private static final String SIGNATURE = """
            <ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo>\
            <ds:CanonicalizationMethod Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/>\
            <ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#sm2-sm3"/>\
            <ds:Reference URI=""><ds:Transforms>\
            <ds:Transform Algorithm="http://www.w3.org/2000/09/xmldsig#enveloped-signature"/>\
            <ds:Transform Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/></ds:Transforms>\
            <ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#sm3"/><ds:DigestValue>%s</ds:DigestValue>\
            </ds:Reference></ds:SignedInfo><ds:SignatureValue/><ds:KeyInfo><ds:X509Data>%s</ds:X509Data></ds:KeyInfo>\
            </ds:Signature>""";

    private Sm2XmlSignature() {}

    static void add(Document document, SigningKey key) throws GeneralSecurityException {
        Element signature = blank(document, key.chain());
        Signature signer = Signature.getInstance(KeyKind.SM2.signature(), Cryptography.PROVIDER);
        signer.initSign(key.key());
        signer.update(signedInfo(signature));
        Xml.all(signature, "SignatureValue")
                .getFirst()
                .setTextContent(Base64.getEncoder().encodeToString(signer.sign()));
        document.getDocumentElement().appendChild(document.importNode(signature, true));
    }

    /** Takes the signature out of its document, and compares it with the one that the rest would get. */
    static Outcome check(Element signature, PublicKey key) throws GeneralSecurityException {
        List<Element> values = Xml.all(signature, "SignatureValue");
        if (values.size() != 1 || Xml.all(signature, "SignedInfo").size() != 1) {
            return Outcome.UNREADABLE;
        }
        byte[] stated = signedInfo(signature);
        signature.getParentNode().removeChild(signature);
        byte[] expected = signedInfo(blank(signature.getOwnerDocument(), List.of()));
        if (!withoutDigest(stated).equals(withoutDigest(expected))) {
            return Outcome.UNREADABLE;
        }
        Signature verifier = Signature.getInstance(KeyKind.SM2.signature(), Cryptography.PROVIDER);
        verifier.initVerify(key);
        verifier.update(expected);
        return Arrays.equals(stated, expected) && verifier.verify(Xml.base64(values.getFirst()))
                ? Outcome.TRUSTED
                : Outcome.ALTERED;
    }

    private static String withoutDigest(byte[] signedInfo) {
        return new String(signedInfo, StandardCharsets.UTF_8).replaceFirst("DigestValue>[^<]*", "");
    }

    /** A document's signature, all but its value. */
    private static Element blank(Document document, List<X509Certificate> chain) throws GeneralSecurityException {
        Base64.Encoder base64 = Base64.getEncoder();
        String digest = base64.encodeToString(
                MessageDigest.getInstance("SM3", Cryptography.PROVIDER).digest(canonical(document)));
        String certificates = chain.stream()
                .map(each -> "<ds:X509Certificate>" + base64.encodeToString(Certificates.bytes(each))
                        + "</ds:X509Certificate>")
                .collect(Collectors.joining());
        return Xml.parse(SIGNATURE.formatted(digest, certificates).getBytes(StandardCharsets.UTF_8))
                .getDocumentElement();
    }

    private static byte[] signedInfo(Element signature) throws GeneralSecurityException {
        return canonical(Xml.all(signature, "SignedInfo").getFirst());
    }

    private static byte[] canonical(Node node) throws GeneralSecurityException {
        try {
            return ((OctetStreamData) XMLSignatureFactory.getInstance()
                            .newCanonicalizationMethod(CanonicalizationMethod.EXCLUSIVE, (C14NMethodParameterSpec) null)
                            .transform(new OctetStreamData(new ByteArrayInputStream(Xml.bytes(node))), null))
                    .getOctetStream()
                    .readAllBytes();
        } catch (TransformException | IOException e) {
            throw new GeneralSecurityException(e);
        }
    }
}
