package org.etalon.readings;

import java.util.Locale;
import org.etalon.table.Field;

/** What a column of a readings table can hold. */
public enum Part {
    ITEM("calibration item", "项目", "校准项目"),
    PHASE("阶段"),
    POINT(
            "set point",
            "set value",
            "nominal",
            "nominal value",
            "calibration point",
            "minute",
            "minutes",
            "检定点",
            "校准点",
            "测量点",
            "设定值",
            "设定点"),
    STROKE("direction", "行程", "方向"),
    REFERENCE(
            "reference value",
            "ref",
            "standard",
            "applied",
            "applied pressure",
            "reference pressure",
            "switching value",
            "切换值",
            "标准压力",
            "标准值",
            "参考值",
            "标准器示值",
            "标准器测量值",
            "标准器的压力值"),
    INDICATION(
            "indicated",
            "indicated value",
            "DUT",
            "DUT value",
            "UUT",
            "UUT value",
            "after tap",
            "output",
            "meter volume",
            "meter pulses",
            "被校表累积体积",
            "被校表脉冲数",
            "轻敲后",
            "轻敲后示值",
            "输出值",
            "示值",
            "被测值",
            "测试仪测量值",
            "差压计示值"),
    /** The day, where a logger writes it apart from the time of day. */
    DATE("日期"),
    TIME("timestamp", "date time", "时间"),
    /** The number of a pass through the points, such as 3 or M3. */
    SERIES("series no", "系列", "测量系列"),
    /** The number of a cycle, which is a rising series and the falling one after it. */
    CYCLE("cycle no", "循环", "循环序号");

    private final Field field;
    private final Field required;

    Part(String... aliases) {
        field = Field.optional(key(), aliases);
        required = Field.required(key(), aliases);
    }

    /** The column's heading in a readings table, and its name on the command line. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether its values are numbers with a unit. */
    public boolean isNumber() {
        return this == POINT || this == REFERENCE || this == INDICATION;
    }

    Field field() {
        return field;
    }

    Field required() {
        return required;
    }
}
