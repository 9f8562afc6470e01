package org.etalon.report.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.base.Text;
import org.etalon.calibration.Specification;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Laboratory;
import org.etalon.model.calibration.Status;
import org.etalon.report.Format;
import org.etalon.report.Printed;
import org.etalon.report.stationery.Sentences;
import org.etalon.report.stationery.Stationery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A laboratory's own name, logo, words and designs. */
class OwnTemplatesTest extends Bench {

    private static final String DESIGN = """
            <?xml version="1.0" encoding="UTF-8"?>
            <report xmlns="http://www.eclipse.org/birt/2005/design" version="3.2.23">
              <body><text-data><expression name="valueExpr">%s</expression><property name="contentType">plain</property></text-data></body>
            </report>""";

    private final CalibrationRecord record = example("red-oil");

    private Path install(String name, String content) throws IOException {
        Path file = LaboratorySettings.templates(folder).resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, content);
    }

    @Test
    void theFoldersLaboratoryServesARecordThatNamesNone() throws IOException {
        Path picture = folder.resolve("logo.png");
        ImageIO.write(new BufferedImage(300, 100, BufferedImage.TYPE_INT_RGB), "png", picture.toFile());
        Laboratory laboratory = CalibrationFactory.eINSTANCE.createLaboratory();
        laboratory.setName(Labels.of(Text.of("Second example laboratory")));
        laboratory.setLogo(LaboratorySettings.logo(picture));
        LaboratorySettings.save(laboratory, folder);
        assertThat(print(record).text()).doesNotContain("Second example");

        record.setLaboratory(null);
        Printed printed = print(record);

        assertThat(printed.pages()).hasSize(3).allMatch(page -> page.contains("Second example laboratory"));
        // 300 by 100 pixels in 60 by 20 mm.
        assertThat(printed.report("pdfimages", "-list")).containsPattern("1 +0 image +300 +100 .* 127 +127 ");
        assertThat(html(record)).contains("data:image/png;base64,");
    }

    @Test
    void aFileThatIsNoPictureIsNoLogo() throws IOException {
        Path picture = Files.writeString(folder.resolve("logo.png"), "text");

        assertThatThrownBy(() -> LaboratorySettings.logo(picture)).hasMessageContainingAll("logo.png", "PNG or JPEG");
    }

    @Test
    void aDesignServesItsOwnProcedureOnlyAndAnEditCountsAtOnce() throws IOException {
        install("red-oil/certificate.rptdesign", DESIGN.formatted("'Worst: ' + doc.item.pressure.result.error.text"));
        assertThat(print(record).text()).isEqualTo("Worst: -13.3 Pa");
        assertThat(print(example("mask")).text()).contains("Results of Calibration");

        install("red-oil/certificate.rptdesign", DESIGN.formatted("say('up') + ' ' + doc.number"));
        assertThat(print(record).text()).isEqualTo("Up EXAMPLE-2026-0003");
    }

    @Test
    void copiesPrintAsTheOriginalsUntilTheyAreChangedAndAreNeverOverwritten() throws IOException {
        String original = print(record).text();
        Path design = TemplateCopies.of(Specification.named("red-oil"), folder).getFirst();
        Path library = TemplateCopies.common(folder).stream()
                .filter(file -> file.endsWith("etalon.rptlibrary"))
                .findFirst()
                .orElseThrow();
        assertThat(print(record).text()).isEqualTo(original);

        Files.writeString(design, Files.readString(design).replace("say(\"results\")", "'Own heading'"));
        Files.writeString(library, Files.readString(library).replace("say(\"seal\")", "'Own seal'"));

        assertThatThrownBy(() -> TemplateCopies.of(Specification.named("red-oil"), folder))
                .hasMessageContaining("exists already");
        assertThat(print(record).text()).contains("Own heading", "Own seal");
        assertThat(print(example("mask")).text()).contains("Results of Calibration", "Own seal");
    }

    @Test
    void aDesignCannotLeaveOutTheWatermark() throws IOException {
        install("red-oil/certificate.rptdesign", DESIGN.formatted("doc.number"));
        Printed draft = print(record);
        record.setStatus(Status.ISSUED);
        Printed issued = print(record);

        assertThat(colours(issued)).isEqualTo(1);
        assertThat(colours(draft)).isGreaterThan(1);
        assertThat(draft.text()).isEqualTo(issued.text());
    }

    private static long colours(Printed printed) throws IOException {
        BufferedImage page = ImageIO.read(new ByteArrayInputStream(printed.picture(0)));
        return IntStream.of(page.getRGB(100, 150, 120, 150, null, 0, 120))
                .distinct()
                .count();
    }

    private static String withImage(String source, String uri) {
        return DESIGN.formatted("doc.number").replace("</body>", """
                <grid><column/><row><cell><image><property name="source">%s</property>%s</image></cell></row></grid></body>""".formatted(source, uri));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            file | <expression name="uri" type="constant">marks/seal.png</expression>
            file | <expression name="uri">"marks/" + "seal.png"</expression>
            file | <expression name="uri">marks/seal.png</expression>
            url  | <expression name="uri" type="constant">marks/seal.png</expression>
            """)
    void aPictureBesideADesignIsPrintedAndAMissingOneStopsPrinting(String source, String uri) throws IOException {
        install("red-oil/certificate.rptdesign", withImage(source, uri));
        for (Format format : Format.values()) {
            assertThatThrownBy(() -> certificate(record).report(Language.EN).render(format))
                    .hasMessageContaining("the picture marks/seal.png is missing");
        }

        Path picture = install("red-oil/marks/seal.png", "text");
        assertThatThrownBy(() -> print(record)).hasMessageContaining("is not a sound PNG");

        ImageIO.write(new BufferedImage(31, 17, BufferedImage.TYPE_INT_RGB), "png", picture.toFile());
        assertThat(print(record).report("pdfimages", "-list")).containsPattern("image +31 +17 ");
        assertThat(html(record)).contains("data:image/png;base64,");
    }

    @Test
    void aPictureInTheLibraryIsFoundToo() throws IOException {
        Path library = TemplateCopies.common(folder).stream()
                .filter(file -> file.endsWith("etalon.rptlibrary"))
                .findFirst()
                .orElseThrow();
        Files.writeString(
                library,
                Files.readString(library).replace("<text-data><expression name=\"valueExpr\">say(\"seal\")", """
                <image><property name="source">file</property><expression name="uri" type="constant">seal.png</expression></image>
                <text-data><expression name="valueExpr">say("seal")"""));
        assertThatThrownBy(() -> print(record)).hasMessageContaining("the picture seal.png is missing");

        ImageIO.write(
                new BufferedImage(31, 17, BufferedImage.TYPE_INT_RGB),
                "png",
                library.resolveSibling("seal.png").toFile());
        assertThat(print(record).report("pdfimages", "-list")).containsPattern("image +31 +17 ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<text><property name='contentType'>html</property><text-property name='content'>&lt;img src='seal.png'></text-property></text>",
                "<grid><property name='backgroundImage'>seal.png</property><column/><row><cell><label><text-property name='text'>x</text-property></label></cell></row></grid>"
            })
    void soIsOneInATextOrABackground(String element) throws IOException {
        Path design = install(
                "red-oil/certificate.rptdesign",
                DESIGN.formatted("doc.number").replace("</body>", element + "</body>"));
        assertThatThrownBy(() -> print(record)).hasMessageContaining("the picture seal.png is missing");

        ImageIO.write(
                new BufferedImage(31, 17, BufferedImage.TYPE_INT_RGB),
                "png",
                design.resolveSibling("seal.png").toFile());
        assertThat(print(record).report("pdfimages", "-list")).containsPattern("image +31 +17 ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"red-oil", "jjg52"})
    void marksAreOnEveryCoverButSealAndSignaturesOnlyOnWhatIsIssued(String name) throws IOException {
        CalibrationRecord own = example(name);
        own.setApprover("../A. Person+1");
        own.setReviewer(own.getApprover());
        own.setCalibrator(own.getApprover());
        own.getDevice().setAssetNumber("EX-A-1");
        Stationery stationery = new Stationery(folder);
        List<String> names =
                List.of(Stationery.MARKS.getLast(), Stationery.SEAL, Stationery.signatureOf(own.getApprover()));
        for (int i = 0; i < names.size(); i++) {
            Path picture = folder.resolve("picture.jpg");
            ImageIO.write(
                    new BufferedImage(31 + i, i == 1 ? 32 : 17, BufferedImage.TYPE_INT_RGB), "jpg", picture.toFile());
            stationery.set(names.get(i), picture);
        }
        assertThat(stationery.signatories()).containsExactly(own.getApprover());
        assertThat(print(own).report("pdfimages", "-list")).contains(" 31 ").doesNotContain(" 32    32", " 33    17");

        own.setStatus(Status.ISSUED);
        Printed issued = print(own);

        assertThat(issued.report("pdfimages", "-list")).contains(" 31    17", " 32    32", " 33    17");
        assertThat(issued.pages()).hasSize(3);
    }

    @Test
    void aSentenceIsSetAndResetAmongOtherWords() throws IOException {
        Path words = install("messages_zh.properties", "# Ours\nsealedOnly = one \\\n  two\nseal=（章）");
        Sentences sentences = new Sentences(folder, Language.ZH);

        sentences.set("sealedOnly", "盖章有效: a=b");
        assertThat(sentences.get("sealedOnly")).isEqualTo("盖章有效: a=b");

        sentences.set("sealedOnly", " ");
        assertThat(sentences.get("sealedOnly")).startsWith("1. 本实验室");
        assertThat(words).content(StandardCharsets.UTF_8).isEqualTo("# Ours\nseal=（章）\n");
    }

    @Test
    void wordsCanBeChangedWithoutADesign() throws IOException {
        install("messages_zh.properties", "\uFEFFseal=（检测专用章）\r\n");

        assertThat(print(record, Language.ZH).text())
                .contains("（检测专用章）", "校准结果")
                .doesNotContain("（校准专用章）");
    }

    @Test
    void aProceduresNameCannotLeadOutOfTheFolder() throws IOException {
        Files.createDirectories(LaboratorySettings.templates(folder));
        install("../outside/certificate.rptdesign", DESIGN.formatted("'outside'"));
        record.getProcedure().setName("../outside");

        assertThat(print(record).text()).contains("Results of Calibration");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "doc.customer.nmae|doc.customer has no field 'nmae'",
                "say('nothing')|the key 'nothing'",
                "doc.number +|cannot be printed",
                "&broken|line 3",
                "'\u0F40'|no font has"
            })
    void aFaultyDesignIsNamedWithItsFault(String expression, String cause) throws IOException {
        Path design = install("red-oil/certificate.rptdesign", DESIGN.formatted(expression));

        assertThatThrownBy(() -> print(record))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(design.toString(), cause);
    }

    @Test
    void aDocumentTypeIsRefused() throws IOException {
        install(
                "red-oil/certificate.rptdesign",
                DESIGN.formatted("'x'").replace("<report", "<!DOCTYPE report>\n<report"));

        assertThatThrownBy(() -> print(record)).hasMessageContaining("DOCTYPE");
    }
}
