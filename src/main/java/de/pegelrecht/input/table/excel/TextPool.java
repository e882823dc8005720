package de.pegelrecht.input.table.excel;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The texts that the cells of a workbook share. Millions fit the heap, since they are joined in blocks. */
final class TextPool {
    private static final int PER_BLOCK = 256;

    private final List<String> blocks = new ArrayList<>();
    private final List<int[]> ends = new ArrayList<>();
    private final StringBuilder pending = new StringBuilder();
    private int count;

    /** Returns the number of the text. */
    int add(String text) {
        if (count % PER_BLOCK == 0) {
            ends.add(new int[PER_BLOCK]);
        }
        ends.get(count / PER_BLOCK)[count % PER_BLOCK] =
                pending.append(CellText.trim(text)).length();
        if (++count % PER_BLOCK == 0) {
            blocks.add(pending.toString());
            pending.setLength(0);
        }
        return count - 1;
    }

    String text(int number) {
        int block = Objects.checkIndex(number, count) / PER_BLOCK;
        int position = number % PER_BLOCK;
        int[] end = ends.get(block);
        CharSequence texts = block < blocks.size() ? blocks.get(block) : pending;
        return texts.subSequence(position == 0 ? 0 : end[position - 1], end[position])
                .toString();
    }
}
