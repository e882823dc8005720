package de.pegelrecht.input.table.row;

import java.util.List;

/**
 * One row of a table.
 *
 * @param number the line of a text file or the row of a sheet, counted from 1
 * @param cells without the white space around them; rows of one table may differ in length
 */
public record TableRow(int number, List<String> cells) {
    /** Excel's own limit. */
    public static final int MAX_COLUMNS = 16_384;

    /** In characters. */
    public static final int MAX_LENGTH = 1 << 20;

    /** The text of a cell whose formula was never calculated. */
    public static final String FORMULA_WITHOUT_VALUE = "#FORMEL-OHNE-WERT";

    /** The cell in this column, counted from 0; empty if the row has none. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The name that Excel gives a column: A, B, …, AA. */
    public static String columnLetter(int column) {
        return (column < 26 ? "" : columnLetter(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** What is cut off around a cell, with the no-break spaces that text copied from documents brings along. */
    public static boolean isSpace(char character) {
        return character <= ' '
                || (character >= '\u00A0'
                        && (Character.isSpaceChar(character) || character == '\u200B' || character == '\uFEFF'));
    }
}
