package de.pegelrecht.fall;

import de.pegelrecht.fall.format.SelfChecking;
import java.util.Optional;

/** Fills in a source that names an entry of the catalogue, while its case is read. */
@FunctionalInterface
public interface Quellenkatalog {
    /** For reading what has no such source. */
    Quellenkatalog KEINER = (quelle, objections) -> {
        objections.add("katalog", "Der Katalog steht hier nicht zur Verfügung. Nennen Sie die Schallleistung.");
        return Optional.empty();
    };

    /** Empty after an objection. */
    Optional<Quelle> setzeEin(Quelle quelle, SelfChecking.Objections objections);
}
