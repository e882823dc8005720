package de.pegelrecht.tabelle;

import org.jspecify.annotations.Nullable;
import java.util.BitSet;

/** One pass over the rows of a table. */
public interface Zeilen extends AutoCloseable {
/**
 * The next row that is not empty, or null after the last.
 *
 * @throws FallUnlesbar if the file is broken here
 */
@Nullable Tabellenzeile naechste();

/** Speeds up wide tables: from now on, cells outside these columns may come empty. */
void beschraenke(BitSet spalten);

@Override
void close();
}
