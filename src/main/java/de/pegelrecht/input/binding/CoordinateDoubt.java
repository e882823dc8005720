package de.pegelrecht.input.binding;

/** A coordinate that was read as written but may mean a thousand times as much, with a plain spelling for each reading. */
public record CoordinateDoubt(String path, String entry, String text, String large, String small) {}
