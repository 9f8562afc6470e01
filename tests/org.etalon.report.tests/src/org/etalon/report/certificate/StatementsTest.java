package org.etalon.report.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Status;
import org.etalon.report.Format;
import org.etalon.report.Printed;
import org.etalon.testing.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Drafts, corrections, reservations and users' own text. */
class StatementsTest extends Bench {

    private final CalibrationRecord record = example("red-oil");

    @Test
    void onlyAnIssuedCertificateLosesTheDraftMark() throws IOException {
        for (Status status : Status.values()) {
            record.setStatus(status);
            boolean draft = status != Status.ISSUED;
            byte[] docx = certificate(record).report(Language.EN).render(Format.DOCX);

            assertThat(print(record).pages()).allMatch(page -> page.contains("(draft)") == draft);
            assertThat(html(record).contains(">DRAFT<")).isEqualTo(draft);
            assertThat(Printed.part(docx, "word/header1.xml").contains("string=\"DRAFT\""))
                    .isEqualTo(draft);
        }
    }

    @Test
    void aCorrectionNamesWhatItReplacesAndAReservationItsReason() {
        record.setStatus(Status.ISSUED);
        record.setReplaces("2026-0007");
        record.setIssuingReason("The standard expired a day before");

        assertThat(print(record).pages().getFirst())
                .contains(
                        "This certificate replaces certificate 2026-0007.",
                        "for this reason: The standard expired a day before");
        assertThat(print(record, Language.ZH).pages().getFirst()).contains("本证书代替编号为 2026-0007 的证书。");
    }

    @Test
    void markupAndScriptInANameStayText() throws IOException {
        String name = "<b>A&B</b> \"x\" {0} $U$ =1+1 <VALUE-OF>7*7</VALUE-OF>";
        record.getCustomer().setName(name);
        record.getProcedure().setSpecification(null);
        item(record, "pressure").getLabel().setEn(name);

        assertThat(print(record).pages())
                .filteredOn(page -> page.replace('\n', ' ').contains("<b>A&B</b> \"x\" {0} $U$ =1+1"))
                .hasSize(2);
        assertThat(print(record).prose()).contains("<VALUE-OF>7*7</VALUE-OF>");
        assertThat(html(record)).contains("&lt;b>A&amp;B&lt;/b>").doesNotContain("<b>A");
        assertThat(Printed.part(certificate(record).report(Language.EN).render(Format.DOCX), "word/document.xml"))
                .contains("&lt;b&gt;A&amp;B&lt;/b&gt;");
    }

    @Test
    void theSignsOfThisFieldAreAllThere() {
        record.setRemarks("20℃ ㎪ μ Ω ± ≤ ² ③ Ⅱ 镕堃 量力不口");

        assertThat(print(record).text()).contains("20℃", "㎪", "μ", "±", "≤", "²", "③", "Ⅱ", "镕堃", "量力不口");
    }

    @ParameterizedTest
    @CsvSource({"\u0F40,U+0F40", "\uD802\uDC00,U+10800"})
    void aMissingGlyphIsAnErrorThatLeavesTheOldFile(String character, String code) throws IOException {
        record.getCustomer().setName("Customer " + character);
        Path file = Files.writeString(folder.resolve("old.pdf"), "old");

        assertThatThrownBy(() -> certificate(record).report(Language.EN).write(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(code, "customer.name");
        assertThat(file).hasContent("old");
        assertThat(html(record)).contains("Customer " + character);
    }

    @Test
    void aRareIdeographIsPrintedAndCanBeSearched() {
        record.getCustomer().setName("𠮷田𠀋");

        assertThat(print(record).text()).contains("𠮷田𠀋");
    }

    /** Poppler still finds text that is cut off, so the next line must have moved down. */
    @Test
    void aRowGrowsToHoldItsText() {
        Pattern foot = Pattern.compile("yMin=\"([\\d.]+)\"[^>]*>reproduced<");
        Function<String, Double> top = name -> {
            record.setCalibrator(name);
            Path file = print(record).file();
            Matcher word = foot.matcher(Processes.run(Processes.builder("pdftotext", "-bbox", file, "-"))
                    .success());
            assertThat(word.find()).isTrue();
            return Double.valueOf(word.group(1));
        };

        assertThat(top.apply("One\nTwo\nThree") - top.apply("One")).isGreaterThan(18);
    }

    @Test
    void aLongWordIsBrokenAndNotCutOff() {
        record.getDevice().setSerialNumber("Q".repeat(150));

        assertThat(print(record)
                        .pages()
                        .getFirst()
                        .chars()
                        .filter(c -> c == 'Q')
                        .count())
                .isEqualTo(150);
    }

    @Test
    void aRecordWithoutReadingsIsRefusedAndBlanksAreNamed() {
        record.setCustomer(null);
        record.setApprover(" ");
        assertThat(certificate(record).findings().getLast().message().in(Language.EN))
                .contains("the customer's name", "the approver")
                .doesNotContain("its number");

        record.getMeasurements().clear();
        assertThatThrownBy(() -> certificate(record)).isInstanceOf(BadInputException.class);
    }
}
