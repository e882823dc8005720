package de.pegelrecht.fakten;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Urteil;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A verdict that one rule offers for a row. The {@link Rangfolge} chooses among several.
 *
 * @param reserve by how much the limit could be lower with this ground still holding
 * @param reserveUngerundet the same without rounding
 * @param schranken the comparisons behind those two
 * @param folgen conditions and assumptions that enter the result if this ground decides
 */
public record Grund(
        Pruefpunkt punkt,
        Urteil urteil,
        Satz satz,
        double reserve,
        double reserveUngerundet,
        List<Schranke> schranken,
        List<Mitteilung> folgen,
        List<Frage> fragen)
        implements Punktbezogen, Begruendet {
    /** A level, and the limit that it keeps to. */
    public record Schranke(Vergleichspegel pegel, double grenze) {}

    Grund(Pruefpunkt punkt, Urteil urteil, Satz satz) {
        this(punkt, urteil, satz, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, List.of(), List.of(), List.of());
    }

    /** Names a comparison that the ground rests on: this level is at most that limit. */
    public Grund solange(Vergleichspegel pegel, double grenze) {
        List<Schranke> alle = new ArrayList<>(schranken);
        alle.add(new Schranke(pegel, grenze));
        return new Grund(
                punkt,
                urteil,
                satz,
                Math.min(reserve, grenze - pegel.gerundet()),
                Math.min(reserveUngerundet, Dezibel.bereinigt(grenze - pegel.ungerundet())),
                alle,
                folgen,
                fragen);
    }

    public Grund mitAuflage(String vorlage, Object... werte) {
        return mit(Funktionen.auflage(punkt, vorlage, werte));
    }

    public Grund mitAnnahme(String vorlage, Object... werte) {
        return mit(Funktionen.annahme(punkt, vorlage, werte));
    }

    public Grund mitHinweis(String vorlage, Object... werte) {
        return mit(Funktionen.hinweis(punkt, vorlage, werte));
    }

    /** The pass rests on an assumption that the key at {@code pfad} would settle. */
    public Grund mitVorbehalt(String pfad, String vorlage, Object... werte) {
        return mit(Funktionen.vorbehalt(punkt, pfad, vorlage, werte));
    }

    /** Takes over the conditions and questions of another ground, if there is one. */
    public Grund mitFolgenVon(@Nullable Grund anderer) {
        return anderer == null
                ? this
                : new Grund(
                        punkt,
                        urteil,
                        satz,
                        reserve,
                        reserveUngerundet,
                        schranken,
                        Stream.concat(folgen.stream(), anderer.folgen.stream()).toList(),
                        Stream.concat(fragen.stream(), anderer.fragen.stream()).toList());
    }

    public Grund mitFrage(String pfad, String vorlage, Object... werte) {
        List<Frage> alle = new ArrayList<>(fragen);
        alle.add(Funktionen.frage(pfad, vorlage, werte));
        return new Grund(punkt, urteil, satz, reserve, reserveUngerundet, schranken, folgen, alle);
    }

    /** The ground holds only because levels are rounded. */
    public boolean nurGerundet() {
        return reserveUngerundet < 0;
    }

    private Grund mit(Mitteilung folge) {
        List<Mitteilung> alle = new ArrayList<>(folgen);
        alle.add(folge);
        return new Grund(punkt, urteil, satz, reserve, reserveUngerundet, schranken, alle, fragen);
    }
}
