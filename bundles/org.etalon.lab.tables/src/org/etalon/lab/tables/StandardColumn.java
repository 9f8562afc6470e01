package org.etalon.lab.tables;

import java.util.stream.Stream;
import org.etalon.base.Language;
import org.etalon.base.Text;
import org.etalon.table.Field;

/** The columns of a table of standards. */
enum StandardColumn {
    ID("id", "管理编号", "标准器编号", "asset number"),
    NAME("name", "名称", "标准器名称"),
    KIND("kind", "类别"),
    MANUFACTURER("manufacturer", "制造厂", "生产厂家", "maker"),
    MODEL("model", "型号", "型号规格", "型号/规格"),
    SERIAL("serial", "出厂编号", "serial number", "序列号"),
    LOWER("lower", "下限", "lower limit", "测量下限"),
    UPPER("upper", "上限", "upper limit", "测量上限"),
    UNIT("unit", "单位"),
    RESOLUTION("resolution", "分辨力"),
    CLASS("class", "准确度等级", "accuracy class"),
    CLASS_OF_READING("class of reading", "读数等级"),
    OF_READING("percent of reading", "读数百分数"),
    OF_SPAN("percent of span", "量程百分数"),
    ABSOLUTE("permissible error", "最大允许误差", "mpe"),
    ACCURACY_MODEL("accuracy model", "准确度模型"),
    MODEL_SETTINGS("model settings", "模型设置"),
    CERTIFICATE("certificate", "证书编号", "certificate number"),
    CERTIFIED_BY("certified by", "溯源机构"),
    CERTIFIED("certified", "溯源日期", "certified on", "校准日期", "检定日期"),
    VALID_UNTIL("valid until", "有效期至", "有效期"),
    FAMILY("family", "驱动"),
    PORT("serial port", "串口"),
    TCP("tcp", "网络地址"),
    CONNECTION_SETTINGS("connection settings", "连接设置"),
    K("k", "包含因子"),
    DRIFT("drift", "漂移"),
    INDICATION("indication", "示值"),
    CORRECTION("correction", "修正值"),
    U("U", "扩展不确定度");

    private final Field field;
    private final Text heading;

    StandardColumn(String english, String chinese, String... aliases) {
        String[] others = Stream.concat(Stream.of(chinese), Stream.of(aliases)).toArray(String[]::new);
        this.field = ordinal() == 0 ? Field.required(english, others) : Field.optional(english, others);
        this.heading = language -> language == Language.ZH ? chinese : english;
    }

    Field field() {
        return field;
    }

    Text heading() {
        return heading;
    }
}
