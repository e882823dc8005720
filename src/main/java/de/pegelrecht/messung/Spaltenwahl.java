package de.pegelrecht.messung;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which column holds what. */
final class Spaltenwahl {
    private final Spaltenliste liste;
    private final Map<Rolle, Spalte> gewaehlt = new EnumMap<>(Rolle.class);
    private final Pegelspalten pegel;

    Spaltenwahl(Kopf kopf, Geraet geraet, Lesehilfe hilfe, Befunde befunde) {
        liste = new Spaltenliste(kopf, befunde);
        gewaehlt.putAll(new Zeitspalten(kopf, liste, befunde).waehle(hilfe));
        pegel = new Pegelspalten(kopf, geraet, liste, befunde);
        gewaehlt.putAll(pegel.waehle(hilfe));
    }

    /** The chosen column of a time or a level. The start of a row counts as {@code ZEIT} and {@code DATUM}. */
    @Nullable
    Spalte spalte(Rolle rolle) {
        return gewaehlt.get(rolle);
    }

    /** −1, which is an empty cell in every row, if there is none. */
    int nummer(Rolle rolle) {
        Spalte spalte = gewaehlt.get(rolle);
        return spalte == null ? -1 : spalte.nummer();
    }

    List<Spalte> alle(Rolle rolle) {
        return rolle == Rolle.BEWERTUNG ? pegel.einheiten(requireNonNull(spalte(Rolle.LAEQ))) : liste.alle(rolle);
    }

    /** Present if the levels are sums of bands; the column of the L_Aeq is then one of them. */
    Optional<Baender> baender() {
        return pegel.baender();
    }
}
