package de.pegelrecht.verkehrsweg;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.LangeGerade;
import de.pegelrecht.engine.Sitzung;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.text.Deutsch;
import de.pegelrecht.verkehrsweg.fakten.Ampelzuschlag;
import de.pegelrecht.verkehrsweg.fakten.Emissionshoehe;
import de.pegelrecht.verkehrsweg.fakten.Gattung1990;
import de.pegelrecht.verkehrsweg.fakten.Oberflaeche;
import de.pegelrecht.verkehrsweg.fakten.Steigungszuschlag;
import de.pegelrecht.verkehrsweg.fakten.Tempogrenzen;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A road's level by Anlage 1 of 1990, with the tables that the rules have stated. */
final class Strassenrechnung1990 {
    private final List<Gattung1990> gattungen;
    private final List<Oberflaeche> oberflaechen;
    private final List<Ampelzuschlag> ampeln;
    private final Steigungszuschlag steigung;
    private final Tempogrenzen tempo;
    private final Emissionshoehe hoehe;

    Strassenrechnung1990(Sitzung sitzung) {
        gattungen = sitzung.alle(Gattung1990.class);
        oberflaechen = sitzung.alle(Oberflaeche.class);
        ampeln = sitzung.alle(Ampelzuschlag.class);
        steigung = sitzung.einziger(Steigungszuschlag.class);
        tempo = sitzung.einziger(Tempogrenzen.class);
        hoehe = sitzung.einziger(Emissionshoehe.class);
    }

    double pegel(Strasse strasse, Immissionsort ort, Rechenweg weg) {
        return emission(strasse, weg)
                + strasse.querschnitt().ausbreitung(ort, weg.nach(hoehe).meter(), weg)
                + ampel(strasse, ort, weg);
    }

    /** L_m,E of the whole road. */
    private double emission(Strasse strasse, Rechenweg weg) {
        boolean tags = weg.zeit() == Zeit.TAG;
        Supplier<Optional<Gattung1990>> gattung =
                () -> weg.zeile(gattungen, strasse.gattung(), "gattung", "die Gattung");
        double kfz = Menge.fuer(strasse.m(), weg.zeit())
                .orElseGet(() -> weg.brauche(strasse.dtv(), "dtv", "die tägliche Verkehrsstärke")
                        * gattung.get()
                                .map(zeile -> tags ? zeile.stundeTag() : zeile.stundeNacht())
                                .orElse(Double.NaN));
        double lkw = Anteil.fuer(strasse.p(), weg.zeit())
                .or(() -> gattung.get().map(zeile -> tags ? zeile.lkwTag() : zeile.lkwNacht()))
                .orElse(Double.NaN);
        double zulaessig = weg.brauche(strasse.geschwindigkeit(), "geschwindigkeit", "die zulässige Geschwindigkeit");
        double belag = Optional.ofNullable(strasse.belagskorrektur())
                .or(() -> weg.zeile(oberflaechen, strasse.belag(), "belag", "der Belag")
                        .map(zeile -> zeile.bei(zulaessig)))
                .orElse(Double.NaN);
        weg.nach(tempo);
        return LangeGerade.strasse(
                        kfz,
                        lkw,
                        begrenzt(zulaessig, tempo.pkwHoechstens()),
                        begrenzt(requireNonNullElse(strasse.geschwindigkeitLkw(), zulaessig), tempo.lkwHoechstens()))
                + belag
                + (strasse.steigung() == null ? 0 : weg.nach(steigung).fuer(strasse.steigung()));
    }

    private double begrenzt(double zulaessig, double hoechstens) {
        return Math.max(tempo.mindestens(), Math.min(hoechstens, zulaessig));
    }

    private double ampel(Strasse strasse, Immissionsort ort, Rechenweg weg) {
        if (strasse.ampelabstand().leer()) {
            return 0;
        }
        double meter = strasse.ampelabstand()
                .fuer(ort.id())
                .orElseGet(() ->
                        weg.fehlt("ampelabstand." + ort.id(), "der Abstand der Ampel von " + Deutsch.zitat(ort.id())));
        return ampeln.stream()
                .filter(zeile -> meter <= zeile.bis())
                .min(Comparator.comparingDouble(Ampelzuschlag::bis))
                .map(zeile -> weg.nach(zeile).zuschlag())
                .orElse(0.0);
    }
}
