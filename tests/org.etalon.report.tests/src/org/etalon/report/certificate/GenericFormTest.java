package org.etalon.report.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etalon.base.Language;
import org.etalon.base.Text;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.evidence.EvidenceFactory;
import org.etalon.model.evidence.ScopeEntry;
import org.etalon.model.procedure.Limit;
import org.etalon.report.Printed;
import org.junit.jupiter.api.Test;

/** The generic certificate of each kind of device. Rows are read off the examples' readings. */
class GenericFormTest extends Bench {

    /** 400 of 1600 kPa is 8 mA. */
    @Test
    void aTransmitterHasItsOutputInMilliamperesAndBothStandards() {
        assertThat(print(example("jjg882")).text())
                .contains(
                        "400 400 8.000 8.008 8.019 0.008 0.019 0.011",
                        "(mA)",
                        "output (4 to 20) mA",
                        "EX-P03",
                        "EX-A01");
    }

    @Test
    void namedSeriesStandInColumnsAboveAChart() {
        Printed printed = print(example("dkd-r-6-1"));

        assertThat(printed.text())
                .contains("M1 M2 M3 M4 M5 M6", "10 10.00000 10.0016 10.0020 10.0018 10.0021 10.0020 10.0024", "U′")
                .as("no number is broken across lines")
                .doesNotContainPattern("(?m)^\\d( \\d)*$");
        assertThat(printed.report("pdfimages", "-list").lines()).hasSizeGreaterThan(2);
    }

    @Test
    void aRaisedUncertaintyIsMarkedAndExplained() {
        assertThat(print(example("cg-17")).prose()).contains("0.020†", "† The least U");
        assertThat(rawRecord(example("cg-17"), Language.EN).prose()).contains("U is stated as 0.020 bar");
    }

    @Test
    void extraValuesAndTheCorrectionOfTheReferenceHaveColumns() {
        assertThat(print(example("flow-meter")).text())
                .contains("10 0.0069 10.0112 9.890 20.40 301.20 20.10 301.10", "include their correction");
    }

    @Test
    void resultsOutsideTheScopeAreMarkedAndWithNoneInsideThereIsNoAuthorization() {
        CalibrationRecord record = example("cg-17");
        ScopeEntry entry = EvidenceFactory.eINSTANCE.createScopeEntry();
        entry.setUnit("bar");
        entry.setLower(BigDecimal.ZERO);
        entry.setUpper(BigDecimal.valueOf(5));
        entry.setConstant(new BigDecimal("0.00001"));
        record.getLaboratory().getScope().add(entry);
        assertThat(print(record).prose())
                .contains("0.024 0.020†", "0.026# 0.020†", "Results marked #", "holds no authorization");

        entry.setUnit("L/min");
        assertThat(print(record).prose()).contains("0.024#").doesNotContain("holds no authorization");
    }

    @Test
    void aRawRecordHasWhatAPistonGaugesReferenceFollowsFrom() {
        assertThat(rawRecord(example("piston-gauge"), Language.EN).text()).contains("masses");
    }

    @Test
    void totalsAreNamedAndGiveTheKFactor() {
        assertThat(print(example("flow-meter-pulses")).prose())
                .contains("Meter", "pulses", "K factor of the range 100.140", "total (0 to 9999999) pulse");
    }

    @Test
    void whatIsHeldAgainstNoLimitHasNoStatementOfConformity() {
        assertThat(print(example("dkd-r-6-1-transducer")).prose())
                .contains("Single transfer coefficient S′ 0.01001656")
                .doesNotContain("Statement of conformity", "incomplete");
    }

    /** Words of many lengths put each mark at the end of some line. */
    @Test
    void noLineStartsWithAClosingMarkOrEndsWithAnOpeningOne() {
        CalibrationRecord record = example("cg-17");
        String words = IntStream.range(0, 150)
                .mapToObj(i -> "压力".substring(i % 2) + "（" + "7".repeat(1 + i % 7) + "），")
                .collect(Collectors.joining());
        record.getLaboratory().setAuthorization(Labels.of(Text.of(words)));
        String text = print(record).text();
        assertThat(text).doesNotContainPattern("(?m)^ *[），]|（ *$");
        assertThat(text.replaceAll("\\s", "")).contains(words);
    }

    @Test
    void aLongNameIsWholeInTheRunningHeader() {
        CalibrationRecord record = example("cg-17");
        record.getLaboratory().setName(Labels.of(Text.of("示例省计量科学研究院".repeat(8) + "末")));
        String text = print(record).text();
        assertThat(text.chars().filter(letter -> letter == '末').count())
                .isGreaterThan(text.lines()
                        .filter(line -> line.matches(".*Page \\d+ of.*"))
                        .count());
    }

    @Test
    void aSwitchHasSwitchingValuesAndNoIndication() {
        assertThat(print(example("jjg544"), Language.ZH).text())
                .contains("设定值", "切换值", "升压", "降压")
                .doesNotContain("示值平均值");
    }

    @Test
    void anAsymmetricLimitIsPrintedAndApplied() {
        CalibrationRecord record = example("jjg882");
        for (Limit limit : item(record, "pressure").getResults().getFirst().getLimits()) {
            limit.setLower("-0.003[mA]");
        }

        assertThat(print(record).text()).contains("-0.004*", "Fail at 1600 kPa", "-0.003");
    }

    /** ISO/IEC 17025:2017, 7.8.4.3. */
    @Test
    void anIntervalIsRecommendedOnlyByAgreementAndChinasGuideIsCitedOnlyThere() {
        CalibrationRecord record = example("qrpt");
        record.getLaboratory().setCountry("DE");
        assertThat(print(record).prose())
                .contains("JCGM 100", "approximately 95 %")
                .doesNotContain("suggested interval", "JJF");

        record.getLaboratory().setCountry("CN");
        record.setIntervalMonths(18);
        assertThat(print(record).prose()).contains("JJF 1059.1", "is 18 months");
    }

    @Test
    void theRangeCalibratedIsNamedBesideTheDevicesOwn() {
        CalibrationRecord record = example("red-oil");
        record.getMeasurements()
                .getFirst()
                .getReadings()
                .removeIf(reading -> reading.getPoint().compareTo(BigDecimal.valueOf(200)) > 0);

        assertThat(print(record).text()).contains("Measuring range (-10 to 600) Pa", "Range calibrated (0 to 200) Pa");
    }

    /** Each further line of remarks moves the end down, past the foot of a page. */
    @Test
    void signaturesNeverStandAloneAndAPointsRowsAreNeverParted() {
        CalibrationRecord record = example("qrpt");
        for (int lines = 1; lines < 20; lines += 6) {
            record.setRemarks("Remark\n".repeat(lines));
            record.setDeviations("Deviation\n".repeat(lines));

            assertThat(print(record).pages().getLast()).contains("Reviewed by", "Hysteresis");
        }
        List<String> pages = rawRecord(example("dkd-r-6-1"), Language.EN).pages();
        assertThat(pages)
                .filteredOn(page -> page.contains("M6 Down"))
                .hasSizeGreaterThan(1)
                .allMatch(page -> page.split("M1 Up").length == page.split("M6 Down").length);
        assertThat(pages.getLast()).contains("Reviewed by", "Estimate");
    }
}
