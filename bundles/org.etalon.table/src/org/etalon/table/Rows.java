package org.etalon.table;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** Rows that share their columns and their way of writing numbers and dates. Each is unpacked when asked for. */
final class Rows extends AbstractList<Row> implements RandomAccess {
    private final Sheet sheet;
    private final List<PackedRow> packed;
    private final Columns columns;
    private final Conventions conventions = new Conventions(this);

    Rows(Sheet sheet, List<PackedRow> packed, Columns columns) {
        this.sheet = sheet;
        this.packed = packed;
        this.columns = columns;
    }

    @Override
    public Row get(int index) {
        Headroom.check(index, sheet.place());
        PackedRow row = packed.get(index);
        return new Row(this, row.number(), row.resolve(columns != Columns.NONE));
    }

    @Override
    public int size() {
        return packed.size();
    }

    List<PackedRow> packed() {
        return packed;
    }

    Sheet sheet() {
        return sheet;
    }

    Columns columns() {
        return columns;
    }

    Conventions conventions() {
        return conventions;
    }
}
