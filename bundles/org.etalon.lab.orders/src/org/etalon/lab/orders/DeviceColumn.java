package org.etalon.lab.orders;

import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.table.Field;

/** What a list of received devices can say of each. */
public enum DeviceColumn {
    SERIAL("serial", "serial number", "serial no", "s/n", "出厂编号", "序列号", "编号", "器具编号"),
    MODEL("model", "type", "型号", "型号规格", "规格型号", "型号/规格"),
    NAME("name", "device", "名称", "器具名称", "仪器名称", "计量器具名称", "设备名称"),
    MANUFACTURER("manufacturer", "maker", "制造厂", "制造单位", "制造商", "生产厂家", "厂家"),
    ASSET("asset", "asset number", "管理编号", "资产编号", "设备编号"),
    SPECIFICATION("specification", "procedure", "规范", "规程", "检定规程", "校准规范", "技术依据", "依据", "程序"),
    RANGE("range", "测量范围", "量程"),
    LOWER("lower", "lower limit", "下限", "测量下限"),
    UPPER("upper", "upper limit", "上限", "测量上限"),
    UNIT("unit", "单位"),
    OUTPUT("output", "output range", "输出", "输出范围", "输出信号"),
    CLASS("class", "accuracy class", "准确度等级", "等级"),
    DIVISION("division", "分度值"),
    RESOLUTION("resolution", "分辨力"),
    POINTS("points", "测量点", "检定点", "校准点"),
    STANDARD("standard", "standards", "标准器", "标准器编号"),
    INSTALLATION("installation", "measurement standard", "计量标准");

    private final Field field;

    DeviceColumn(String name, String... aliases) {
        this.field = Field.optional(name, aliases);
    }

    Field field() {
        return field;
    }

    public Text label() {
        return Messages.of(DeviceColumn.class).text("column." + field.name());
    }

    /** Whether it says nothing of a device with another range. */
    boolean dependsOnRange() {
        return this == DIVISION || this == RESOLUTION || this == POINTS || this == STANDARD || this == INSTALLATION;
    }
}
