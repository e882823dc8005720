package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.fakten.Massstab;
import de.pegelrecht.text.Spelling;
import java.util.stream.Stream;

/** A row of a table that a case picks by name. The names live in the rules, so that a new row needs no new program. */
public interface Tafelzeile extends Massstab {
    /** One or more names, with commas between them. */
    String namen();

    default String name() {
        return namen().split(",", -1)[0];
    }

    default boolean heisst(String angabe) {
        return Stream.of(namen().split(",", -1))
                .map(Spelling::normalized)
                .anyMatch(Spelling.normalized(angabe)::equals);
    }
}
