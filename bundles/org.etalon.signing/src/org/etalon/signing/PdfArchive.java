package org.etalon.signing;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentCatalog;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.common.PDMetadata;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.apache.pdfbox.pdmodel.graphics.color.PDOutputIntent;

/** Adds to a printed PDF, whose fonts are embedded, what PDF/A-3b (ISO 19005-3) asks, and embeds the DCC in it. */
final class PdfArchive {

    private static final String DCC_NAME = "dcc.xml";
    private static final String SRGB = "sRGB IEC61966-2.1";
    private static final String XMP = """
            <?xpacket begin="\uFEFF" id="W5M0MpCehiHzreSzNTczkc9d"?>
            <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
            <rdf:Description rdf:about="" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/" \
            xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xmp="http://ns.adobe.com/xap/1.0/">
            <pdfaid:part>3</pdfaid:part><pdfaid:conformance>B</pdfaid:conformance>
            <dc:title><rdf:Alt><rdf:li xml:lang="x-default">%s</rdf:li></rdf:Alt></dc:title>
            <xmp:CreatorTool>Etalon</xmp:CreatorTool><xmp:CreateDate>%s</xmp:CreateDate>
            </rdf:Description></rdf:RDF></x:xmpmeta>
            <?xpacket end="w"?>""";

    private PdfArchive() {}

    static byte[] of(byte[] pdf, byte[] dcc, Instant moment) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            Instant second = moment.truncatedTo(ChronoUnit.SECONDS);
            describe(document, second);
            PDOutputIntent colours = new PDOutputIntent(
                    document,
                    new ByteArrayInputStream(
                            ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData()));
            colours.setOutputConditionIdentifier(SRGB);
            colours.setInfo(SRGB);
            document.getDocumentCatalog().addOutputIntent(colours);
            // The PDF library's list of a subset's glyphs is incomplete. PDF/A-3 forbids that, and needs none.
            for (COSObjectKey key :
                    List.copyOf(document.getDocument().getXrefTable().keySet())) {
                if (document.getDocument().getObjectFromPool(key).getObject() instanceof COSDictionary entries) {
                    entries.removeItem(COSName.CID_SET);
                }
            }
            embed(document, dcc, second);
            document.getDocument().setVersion(1.7f);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.save(out, CompressParameters.NO_COMPRESSION);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Calendar calendar(Instant moment) {
        return GregorianCalendar.from(moment.atZone(ZoneOffset.UTC));
    }

    /** The two places for metadata must agree. */
    private static void describe(PDDocument document, Instant moment) throws IOException {
        String title = Objects.toString(document.getDocumentInformation().getTitle(), "")
                .replaceAll("\\p{Cc}", " ");
        PDDocumentInformation information = new PDDocumentInformation();
        information.setTitle(title);
        information.setCreator("Etalon");
        information.setCreationDate(calendar(moment));
        document.setDocumentInformation(information);
        PDMetadata metadata = new PDMetadata(document);
        metadata.importXMPMetadata(
                XMP.formatted(title.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"), moment)
                        .getBytes(StandardCharsets.UTF_8));
        document.getDocumentCatalog().setMetadata(metadata);
    }

    private static void embed(PDDocument document, byte[] dcc, Instant moment) throws IOException {
        PDEmbeddedFile content = new PDEmbeddedFile(document, new ByteArrayInputStream(dcc), COSName.FLATE_DECODE);
        content.setSubtype("text/xml");
        content.setSize(dcc.length);
        content.setModDate(calendar(moment));
        PDComplexFileSpecification file = new PDComplexFileSpecification();
        file.setFile(DCC_NAME);
        file.setFileUnicode(DCC_NAME);
        file.setFileDescription("Digital Calibration Certificate");
        file.setEmbeddedFile(content);
        file.setEmbeddedFileUnicode(content);
        file.getCOSObject().setName("AFRelationship", "Alternative");
        PDEmbeddedFilesNameTreeNode files = new PDEmbeddedFilesNameTreeNode();
        files.setNames(Map.of(DCC_NAME, file));
        PDDocumentCatalog catalog = document.getDocumentCatalog();
        PDDocumentNameDictionary names = new PDDocumentNameDictionary(catalog);
        names.setEmbeddedFiles(files);
        catalog.setNames(names);
        catalog.getCOSObject().setItem("AF", new COSArray(List.of(file)));
    }
}
