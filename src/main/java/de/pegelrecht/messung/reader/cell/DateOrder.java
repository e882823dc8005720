package de.pegelrecht.messung.reader.cell;

/** Which part of a date with slashes or hyphens comes first. It is open for the year only if that has two digits. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST
}
