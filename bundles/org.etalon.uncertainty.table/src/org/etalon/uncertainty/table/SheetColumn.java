package org.etalon.uncertainty.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.etalon.table.Cell;
import org.etalon.table.Column;
import org.etalon.table.Field;
import org.etalon.table.Row;
import org.etalon.table.Sheet;
import org.etalon.table.Table;

/** The columns of a laboratory's usual budget sheet, which has sensitivity coefficients in place of a formula. */
enum SheetColumn {
    SOURCE(
            "source",
            "source of uncertainty",
            "uncertainty source",
            "component",
            "uncertainty component",
            "contributor",
            "description",
            "来源",
            "不确定度来源",
            "不确定度分量"),
    SYMBOL("symbol", "quantity", "input quantity", "name", "符号", "输入量"),
    ESTIMATE("estimate", "估计值"),
    SIZE(
            "value",
            "value ±",
            "± value",
            "size",
            "half-width",
            "semi-range",
            "limit",
            "limits",
            "magnitude",
            "uncertainty",
            "数值",
            "半宽",
            "半宽度",
            "区间半宽",
            "区间半宽度"),
    UNIT("unit", "units", "单位"),
    SPAN("span", "full scale", "FS", "量程", "满量程"),
    TYPE("type", "evaluation type", "类型", "评定方法", "评定类别"),
    DISTRIBUTION("distribution", "probability distribution", "分布", "概率分布"),
    DIVISOR("divisor", "k", "coverage factor", "包含因子", "除数"),
    STANDARD("standard uncertainty", "std uncertainty", "u", "u(xi)", "u(x)", "标准不确定度"),
    SENSITIVITY("sensitivity", "sensitivity coefficient", "c", "ci", "灵敏系数", "灵敏度系数"),
    CONTRIBUTION("contribution", "uncertainty contribution", "ui", "ui(y)", "不确定度贡献", "贡献"),
    DOF("dof", "degrees of freedom", "ν", "νi", "vi", "vi or veff", "自由度");

    private final Field field;
    private final Field required;

    SheetColumn(String name, String... aliases) {
        field = Field.optional(name, aliases);
        required = Field.required(name, aliases);
    }

    static List<Field> fields() {
        return Stream.of(values()).map(column -> column.field).toList();
    }

    /** Whether a heading names the sources, and their standard uncertainties or what gives them. */
    static boolean recognises(Sheet sheet) {
        return Stream.of(SOURCE, SYMBOL)
                .anyMatch(name -> has(sheet, name, SIZE, DIVISOR)
                        || has(sheet, name, SIZE, SENSITIVITY)
                        || has(sheet, name, STANDARD)
                        || name == SOURCE && has(sheet, name, SIZE, DISTRIBUTION) && !has(sheet, SYMBOL));
    }

    private static boolean has(Sheet sheet, SheetColumn... columns) {
        return sheet.hasTable(Stream.of(columns).map(column -> column.required).toList());
    }

    Optional<Column> in(Table table) {
        return table.column(field);
    }

    Cell in(Row row) {
        return row.cell(field);
    }

    /** A dash stands for nothing. */
    boolean isGivenIn(Row row) {
        return !in(row).text().matches("[-—–/]?");
    }
}
