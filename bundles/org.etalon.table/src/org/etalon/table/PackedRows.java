package org.etalon.table;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;

/** Rows end to end in a few long strings. Short rows take less than a third of the memory of an object for each. */
final class PackedRows extends AbstractList<PackedRow> implements RandomAccess {

    private static final int ROWS_IN_BLOCK = 256;

    /** @param ends where each row's cells end in the text */
    private record Block(String text, int[] ends, int[] numbers) {

        static Block of(List<PackedRow> rows) {
            StringBuilder text = new StringBuilder();
            int[] ends = new int[rows.size()];
            int[] numbers = new int[rows.size()];
            for (int i = 0; i < ends.length; i++) {
                ends[i] = text.append(rows.get(i).cells()).length();
                numbers[i] = rows.get(i).number();
            }
            return new Block(text.toString(), ends, numbers);
        }

        PackedRow get(int index) {
            return new PackedRow(numbers[index], text.substring(index == 0 ? 0 : ends[index - 1], ends[index]));
        }
    }

    private final List<Block> blocks = new ArrayList<>();

    private final List<PackedRow> latest = new ArrayList<>();

    void append(PackedRow row) {
        latest.add(row);
        if (latest.size() == ROWS_IN_BLOCK) {
            blocks.add(Block.of(latest));
            latest.clear();
        }
    }

    @Override
    public PackedRow get(int index) {
        int block = index / ROWS_IN_BLOCK;
        return block == blocks.size()
                ? latest.get(index % ROWS_IN_BLOCK)
                : blocks.get(block).get(index % ROWS_IN_BLOCK);
    }

    @Override
    public int size() {
        return blocks.size() * ROWS_IN_BLOCK + latest.size();
    }
}
