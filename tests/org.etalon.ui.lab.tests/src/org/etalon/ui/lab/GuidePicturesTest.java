package org.etalon.ui.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.etalon.base.Language;
import org.etalon.calibration.Records;
import org.etalon.model.calibration.CalibrationRecord;
import org.etalon.testing.Folders;
import org.etalon.ui.Editors;
import org.etalon.ui.Settings;
import org.etalon.ui.testing.GridDriver;
import org.etalon.ui.testing.Pictures;
import org.etalon.ui.testing.Ui;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Follows the guide from the first start to the dialog that issues, by the labels that each language's pages quote. */
class GuidePicturesTest extends InLaboratory {

    private static final List<String> SERIALS = List.of("EX-0101", "EX-0102", "EX-0103");

    @AfterEach
    void forgetTheChoices() {
        Settings.set("worksheet.taps", "");
    }

    @Test
    void inEnglish() {
        takeThreeGaugesThrough(Language.EN);
    }

    @Test
    void inChinese() {
        takeThreeGaugesThrough(Language.ZH);
    }

    private void takeThreeGaugesThrough(Language language) {
        Pictures.in(language, () -> {
            setUp();
            lookAtANewCalibration();
            receive();
            measure();
            review();
            issue();
        });
    }

    private void setUp() {
        Ui.run(Editors::openHome);
        Ui.type(say("Name (English)", "名称 (中文)"), say("Example laboratory", "示例实验室"));
        Ui.type(say("Address (English)", "地址 (中文)"), say("Example street 1", "示例路 1 号"));
        click(say("Start on this computer", "在本机开始使用"));
        CalibrationRecord example = Records.load(Folders.example("jjg52.calibration"));
        example.getStandards().getFirst().setId("P-04");
        lab().standards().put(List.copyOf(EcoreUtil.copyAll(example.getStandards())), "");
    }

    private static void lookAtANewCalibration() {
        Ui.menu("File", "New calibration");
        Ui.keys("jjg52\t\t1.6\t\t0.05\t1.6");
        Ui.await("the class", () -> Ui.text(say("Accuracy class", "准确度等级")).equals("1.6"));
        Pictures.window(named("new"));
        click(say("Cancel", "取消"));
    }

    private void receive() {
        Ui.menu("Laboratory", "Receive devices…");
        settle();
        Ui.type(say("Order number", "委托单号"), "2026-118");
        Ui.type(say("Customer", "委托单位"), say("Example customer", "示例委托单位"));
        Ui.type(say("Address", "地址"), say("Example street 2", "示例路 2 号"));
        String nameplate = say("\tEX-100\tDial gauge\tExample maker", "\tEX-100\t一般压力表\t示例制造厂");
        List<String> rows = SERIALS.stream()
                .map(serial -> serial + nameplate + "\tjjg52\t0..1.6 MPa\t1.6\t0.05\tP-04")
                .toList();
        Ui.grid(say("Specification", "技术依据")).click(0, serial()).paste(String.join("\n", rows));
        settle();
        Pictures.window(named("receive"));
        click(say("Receive", "接收"));
        open(WorkScreen.screen());
        sortAndSelect();
    }

    /** The last gauge reads 0.04 MPa high at 0.8 MPa, where 0.0256 MPa are allowed. */
    private void measure() {
        click(say("Type together", "同台录入"));
        Ui.type(say("Calibrated by", "校准员"), say("Example", "示例"));
        Ui.type(say("Temperature (°C)", "温度 (°C)"), "20.5");
        Ui.type(say("Relative humidity (%RH)", "相对湿度 (%RH)"), "50");
        Ui.type(say("Settling time (h)", "静置时间 (h)"), "2");
        click(say("Read before the tap", "读取轻敲前示值"));
        click(say("All checks satisfactory", "检查项全部合格"));
        GridDriver grid = Ui.grid(say("Set point", "设定值"));
        for (String point : "0.00 0.40 0.80 1.20 1.60 1.60 1.20 0.80 0.40 0.00".split(" ")) {
            grid.enter(point, point, "0.80".equals(point) ? "0.84" : point);
        }
        Ui.awaitWords(say("EX-0103: FAIL", "EX-0103：不合格"));
        Ui.await("the saves", () -> !Ui.words().contains(say("Saving", "正在保存")));
        Pictures.editor(named("manifold"));
        Ui.menu("File", "Close");
        settle();
    }

    private void review() {
        select();
        Pictures.sized(1366, 560, () -> Pictures.editor(named("work-list")));
        click(say("Submit for review", "提交核验"));
        Ui.page(say("Submitted", "待核验"));
        sortAndSelect();
        click(say("Review…", "核验…"));
        Ui.type(say("Reviewer", "核验员"), say("Example reviewer", "示例核验员"));
        Pictures.window(named("review"));
        click(say("Mark as reviewed", "确认核验"));
    }

    private void issue() {
        Ui.page(say("Reviewed", "待签发"));
        sortAndSelect();
        click(say("Issue…", "签发…"));
        Ui.type(say("Approver", "批准人"), say("Example approver", "示例批准人"));
        assertThat(Ui.grid(say("Document", "文件类型")).rowCount()).isEqualTo(SERIALS.size());
        Pictures.window(named("issue"));
        click(say("Cancel", "取消"));
    }

    /** Unsorted, the order would depend on the times of saving. */
    private static void sortAndSelect() {
        settle();
        Ui.contextMenu(Ui.grid(serial()).click(0, serial()).control(), say("Sort by Serial number", "按“出厂编号”排序"));
        select();
    }

    private static void select() {
        settle();
        GridDriver list = Ui.grid(serial()).click(0, serial());
        assertThat(list.texts(serial())).isEqualTo(SERIALS);
        list.key('a', SWT.MOD1);
    }

    private static String serial() {
        return say("Serial number", "出厂编号");
    }

    private static String named(String picture) {
        return "guide-" + picture + "." + Language.current().code();
    }

    private static String say(String english, String chinese) {
        return Language.current() == Language.ZH ? chinese : english;
    }
}
