package org.etalon.ui.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Pictures;
import org.etalon.ui.testing.Ui;
import org.etalon.ui.widgets.PdfView;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Follows {@code docs/guide/en/first-calibration.md} and its Chinese twin, step by step. */
@ExtendWith(InWorkbench.class)
class FirstCalibrationPicturesTest {

    private static final Messages MESSAGES = Messages.of(CalibrationEditor.class);

    @ParameterizedTest
    @EnumSource
    void theTutorialEndsInACertificateWithNoFindings(Language language) {
        Pictures.in(language, () -> {
            Ui.menu("File", "New calibration");
            Ui.type(words("procedure"), language == Language.ZH ? "红油" : "red oil");
            Ui.click(words("create"));
            CalibrationEditor editor = Ui.editor(CalibrationEditor.class);
            describeDevice(language == Language.ZH);
            Pictures.editor("first-details." + language.code());
            describeStandard(language == Language.ZH);
            recordConditions();
            takeReadings();
            assertThat(Ui.call(editor::findings).stream()
                            .map(finding -> finding.message().get()))
                    .isEmpty();
            Pictures.sized(1366, 860, () -> Pictures.editor("first-readings." + language.code()));
            Ui.page(words("results"));
            assertThat(Ui.grid(words("value")).text(0, words("value")))
                    .as("588 - 600.0")
                    .isEqualTo("-12.0 Pa");
            Pictures.editor("first-results." + language.code());
            Ui.page(words("certificate"));
            Ui.choose(words("language"), language == Language.ZH ? "中文" : "English");
            Ui.click(Messages.of(PdfView.class).get("pdf.whole"));
            Ui.awaitWords(Messages.of(PdfView.class).get("pdf.pages", "#").split("#")[0]);
            Pictures.editor("first-certificate." + language.code());
        });
    }

    private static void describeDevice(boolean chinese) {
        Ui.type(words("deviceName"), chinese ? "红油差压计" : "Red-oil gauge");
        Ui.type(words("manufacturer"), chinese ? "示例制造厂" : "Example maker");
        Ui.type(words("model"), "EX-600");
        Ui.type(words("serialNumber"), "0042");
        Ui.type(words("customerName"), chinese ? "示例委托单位" : "Example customer");
        Ui.type(words("address"), chinese ? "示例地址" : "Example address");
        Ui.type(words("calibrated"), "2026-12-15");
        Ui.grid(words("lower"))
                .click(0, words("lower"))
                .enter("0", "600")
                .type(0, words("segments"), "0: 2; 50: 10; 100: 20");
        Ui.type(words("calibrator"), chinese ? "示例校准员" : "Example technician");
        Ui.click(words("exampleData"));
    }

    private static void describeStandard(boolean chinese) {
        Ui.page(words("standards"));
        Ui.type(words("name"), chinese ? "数字压力计" : "Digital pressure gauge");
        Ui.type(words("serialNumber"), "EX-0007");
        Ui.type(words("certificate"), "EX-2026-07");
        Ui.choose(words("kind"), chinese ? "其他压力标准器" : "Other pressure standard");
        Ui.type(words("validUntil"), "2099-12-31");
        Ui.type(words("lower"), "-2500");
        Ui.type(words("upper"), "2500");
        Ui.type(words("resolution"), "0.1");
        Ui.choose(words("accuracy"), words("accuracy.AccuracyClass"));
        Ui.type(words("accuracy.percent"), "0.02");
    }

    private static void recordConditions() {
        Ui.page(words("conditions"));
        boolean chinese = Language.current() == Language.ZH;
        Ui.type(chinese ? "温度 (°C)" : "Temperature (°C)", "20.3");
        Ui.type(chinese ? "相对湿度 (%RH)" : "Relative humidity (%RH)", "45");
        Ui.type(chinese ? "静置时间 (h)" : "Settling time (h)", "2.5");
        Ui.click(words("checks.allGood"));
        Ui.grid(words("outcome")).type(3, words("before"), "588").type(3, words("after"), "588");
    }

    private static void takeReadings() {
        Ui.page(words("readings"));
        Ui.type(words("points") + " (Pa)", "0 50 100 200 400 600");
        String first = words("stroke.UP") + " " + words("reference") + " (Pa)";
        Ui.grid(first)
                .click(0, first)
                .enter("0.0 0.0 50.0 48.0 100.0 96 200.0 192 400.0 392 600.0 588".split(" "))
                .enter("600.0 588 400.0 396 200.0 196 100.0 96 50.0 48.4 0.0 0.4".split(" "));
    }

    private static String words(String key) {
        return MESSAGES.get(key);
    }
}
