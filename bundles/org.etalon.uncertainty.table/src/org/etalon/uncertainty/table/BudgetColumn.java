package org.etalon.uncertainty.table;

import java.util.Arrays;
import java.util.List;
import org.etalon.table.Cell;
import org.etalon.table.Field;
import org.etalon.table.Row;

/** The columns of a budget table, in the order in which they are written. Those up to r are always written. */
enum BudgetColumn {
    QUANTITY(Field.required("quantity", "name", "symbol", "量", "符号", "输入量")),
    FORMULA(Field.required("formula", "model", "公式", "测量模型")),
    VALUE("value", "estimate", "估计值", "数值"),
    UNIT("unit", "units", "单位"),
    SOURCE("source", "来源", "不确定度来源"),
    DISTRIBUTION("distribution", "分布", "概率分布"),
    SIZE("size", "half-width", "大小", "半宽度"),
    K("k", "coverage factor", "包含因子"),
    DOF("dof", "degrees of freedom", "ν", "自由度"),
    CORRELATED_WITH("correlated with", "相关量"),
    R("r", "correlation", "相关系数"),
    READINGS("readings", "observations", "读数"),
    AVERAGED("averaged", "平均次数"),
    PARAMETER("parameter", "形状参数"),
    SPAN("span", "full scale", "FS", "量程", "满量程"),
    LARGEST_OF("largest of", "取较大者"),
    COVERAGE("coverage", "coverage probability", "包含概率"),
    DIGITS("digits", "有效位数"),
    ROUNDING("rounding", "修约"),
    LABEL("label", "名称"),
    LABEL_ZH("label zh"),
    SOURCE_ZH("source zh"),
    NOTE("note", "说明"),
    REFERENCE("reference", "依据"),
    SECOND_ORDER("second order", "二阶项"),
    TAKEN_FROM("taken from", "取自"),
    OF_BUDGET("of budget", "所属概算");

    private final Field field;

    BudgetColumn(Field field) {
        this.field = field;
    }

    BudgetColumn(String name, String... aliases) {
        this(Field.optional(name, aliases));
    }

    static List<Field> fields() {
        return Arrays.stream(values()).map(column -> column.field).toList();
    }

    String heading() {
        return field.name();
    }

    Cell in(Row row) {
        return row.cell(field);
    }

    boolean isGivenIn(Row row) {
        return !in(row).isEmpty();
    }
}
