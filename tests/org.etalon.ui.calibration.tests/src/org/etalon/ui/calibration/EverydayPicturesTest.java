package org.etalon.ui.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.etalon.base.Language;
import org.etalon.calibration.RecordSetup;
import org.etalon.calibration.Records;
import org.etalon.calibration.Specification;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.model.calibration.Reading;
import org.etalon.testing.Folders;
import org.etalon.ui.Editors;
import org.etalon.ui.testing.GridDriver;
import org.etalon.ui.testing.InWorkbench;
import org.etalon.ui.testing.Pictures;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The daily work, as a technician does it in Chinese. The figures are example data, and their results are had by hand. */
@ExtendWith(InWorkbench.class)
class EverydayPicturesTest {

    private static final String VERDICT = "结论";

    private final Locale before = Locale.getDefault();

    @BeforeEach
    void speakChinese() {
        Locale.setDefault(Language.ZH.locale());
    }

    @AfterEach
    void speakAsBefore() {
        Locale.setDefault(before);
    }

    /** Class 1.6 of 1.6 MPa allows 0.0256 MPa, and 0.040 MPa in the top tenth. */
    @Test
    void aDialGaugeIsStartedFromTheKeyboardAndReadBeforeAndAfterTheTap() {
        Ui.menu("File", "New calibration");
        Ui.keys("jjg52\t\t1.6\t\t0.05\t1.6");
        Ui.await("the class", () -> Ui.text("准确度等级").equals("1.6"));
        Pictures.window("dial-new.zh");
        Ui.press(SWT.CR, SWT.NONE);
        CalibrationRecord record = Ui.editor(CalibrationEditor.class).document();
        Pictures.window("dial-details.zh");
        passChecks();
        Pictures.window("dial-conditions.zh");
        Ui.page("读数");
        Ui.type("校准点 (MPa)", "0 0.4 0.8 1.2 1.6");
        Ui.click("标准值即校准点");
        GridDriver grid = Ui.grid("正行程 轻敲前 (MPa)");
        assertThat(grid.cursor()).isEqualTo("0/正行程 轻敲前 (MPa)");
        Pictures.window("dial-empty.zh");

        grid.enter("0.00 0.00 0.39 0.40 0.80 0.81 1.21 1.21 1.63 1.63 1.63 1.63 1.22 1.22 0.82 0.82 0.42 0.41 0.00 0.00"
                .split(" "));

        assertThat(Ui.text(VERDICT)).startsWith("合格，有效期至");
        assertThat(grid.texts("轻敲位移 (MPa) 正行程")).containsExactly("0.00", "0.01", "0.01", "0.00", "0.00");
        assertThat(readings(record))
                .hasSize(10)
                .allMatch(Reading::isReferenceTakenOver)
                .allMatch(reading -> reading.getReference().compareTo(reading.getPoint()) == 0);
        Pictures.editor("dial-readings.zh");
        grid.type(2, "正行程 轻敲前 (MPa)", "0.79");
        assertThat(Ui.text(VERDICT)).as("0.02 MPa is more than half the limit").isEqualTo("不合格：轻敲位移");
        Ui.page("结果");
        Pictures.window("dial-results.zh");
    }

    @Test
    void whatWasTakenOverGoesWithTheIndicationAndWhatWasTypedStays() {
        CalibrationRecord record = start("jjg52", "1.6", "1.6", "分度值", "0.05");
        Ui.page("读数");
        Ui.click("标准值即校准点");
        Ui.click("轻敲前示值未填时同轻敲后");
        GridDriver grid = Ui.grid("正行程 示值 (MPa)")
                .type(1, "正行程 轻敲前 (MPa)", "0.19")
                .enter("0.20", "0.41")
                .type(2, "正行程 示值 (MPa)", "0.42");
        assertThat(grid.texts("正行程 轻敲前 (MPa)").subList(1, 3)).containsExactly("0.19", "0.42");

        grid.click(2, "正行程 示值 (MPa)")
                .key(SWT.DEL, SWT.NONE)
                .click(1, "正行程 示值 (MPa)")
                .key(SWT.DEL, SWT.NONE);

        assertThat(readings(record)).singleElement().satisfies(left -> {
            assertThat(left.getReference()).isNull();
            assertThat(Records.value(left, "before-tap")).contains(new BigDecimal("0.19"));
        });
    }

    /** 50300 pulses at 100 pulse/L against 25000 at 50 pulse/L are 0.6 % too many. */
    @Test
    void aMetersPulsesAreTypedBesideTheMastersAlone() {
        CalibrationRecord record =
                Records.create(Specification.named("flow-meter").procedure());
        RecordSetup.of(record)
                .range("10..100m3/h")
                .outputRange("0..999999pulse")
                .accuracyClass("0.5")
                .set("k-factor", "100")
                .set("master-k-factor", "50");
        Ui.run(() -> Editors.openNew(record, "turbine"));
        Ui.page("读数");
        Ui.grid("读数类别").click(0, "读数 1").enter("19.1", "50300", "25000");
        Pictures.window("totals-readings.zh");

        assertThat(readings(record))
                .singleElement()
                .satisfies(
                        run -> assertThat(Records.value(run, "master-pulses")).contains(new BigDecimal("25000")));
        assertThat(Ui.text(VERDICT)).startsWith("不合格");
    }

    @Test
    void aSwitchHasOneFigureForEachStroke() {
        start("jjg544", "1", "1.5", "分辨力", "");
        passChecks();
        Ui.page("读数");
        GridDriver grid = Ui.grid("正行程 切换值 (MPa)").click(0, "正行程 切换值 (MPa)");

        grid.enter("0.506 0.462 0.508 0.460 0.507 0.464".split(" "));

        assertThat(new BigDecimal(grid.text(0, "设定点偏差 (MPa)"))).isEqualByComparingTo("0.007");
        assertThat(new BigDecimal(grid.text(0, "切换差 (MPa)"))).isEqualByComparingTo("0.045");
        assertThat(Ui.text(VERDICT)).startsWith("合格");
        Pictures.window("switch-readings.zh");
    }

    @Test
    void theSeriesStandInColumnsAndAreFilledInAnyOrder() {
        CalibrationRecord record = start("dkd", "8", "0.1", "分辨力", "0.0001");
        Ui.page("读数");
        Ui.click("标准值即校准点");
        GridDriver grid = Ui.grid("M3 正行程 示值");

        grid.type(0, "M3 正行程 示值", "0.0001").enter("1.0014");
        grid.type(0, "M1 正行程 示值", "0.0000").enter("1.0003");

        assertThat(readings(record).stream().map(Reading::getSeries)).containsExactly(3, 3, 1, 1);
        assertThat(grid.text(1, "M3 正行程 示值")).isEqualTo("1.0014");
        assertThat(new BigDecimal(grid.text(1, "重复性 b′ (bar)")))
                .as("0.0013 - 0.0003")
                .isEqualByComparingTo("0.001");
        assertThat(grid.type(8, "M1 正行程 示值", "8.0010").cursor()).isEqualTo("8/M2 反行程 示值");
    }

    @ParameterizedTest
    @CsvSource({"准确度等级,0.3,0.3", "单位,mA,mA", "压力下限,2,1.6"})
    void aNewCalibrationRefusesADeviceThatCannotBe(String field, String typed, String named) {
        Ui.menu("File", "New calibration");
        Ui.type("校准程序", "jjg52");
        Ui.type("上限", "1.6");
        Ui.type(field, typed);
        long lines = Ui.words().lines().filter(line -> line.contains(named)).count();

        Ui.click("创建");

        assertThat(Ui.isDialogOpen()).isTrue();
        assertThat(Ui.words().lines().filter(line -> line.contains(named)).count())
                .isGreaterThan(lines);
        Ui.click("取消");
    }

    @ParameterizedTest
    @ValueSource(strings = {"jjg882", "dkd-r-6-1", "flow-meter", "jjg875"})
    void anExampleShowsItsVerdict(String example) {
        Ui.run(() -> Editors.openExample(Folders.example(example + ".calibration")));
        Ui.page("标准器");
        Pictures.window(example + "-standards.zh");
        Ui.page("读数");
        assertThat(Ui.text(VERDICT)).startsWith("合格");
        Pictures.window(example + "-readings.zh");
    }

    private static CalibrationRecord start(
            String search, String upper, String accuracyClass, String stepField, String step) {
        Ui.menu("File", "New calibration");
        Ui.type("校准程序", search);
        Ui.type("上限", upper);
        Ui.type(stepField, step);
        Ui.type("准确度等级", accuracyClass);
        Ui.click("创建");
        return Ui.editor(CalibrationEditor.class).document();
    }

    private static void passChecks() {
        Ui.page("校准条件");
        Ui.click("其余均符合");
    }

    private static List<Reading> readings(CalibrationRecord record) {
        return Ui.call(() -> record.getMeasurements().stream()
                .flatMap(measurement -> measurement.getReadings().stream())
                .toList());
    }
}
