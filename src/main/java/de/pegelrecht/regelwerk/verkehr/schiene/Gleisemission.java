package de.pegelrecht.regelwerk.verkehr.schiene;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.Oktavenergie;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Bahnart;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Bauweise;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Betriebsweise;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Einfluss;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Gleisbereich;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Gleiskorrektur;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Kennzahl;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Pegelkorrektur;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Rangiergeraeusch;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Schallquellenart;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Teilquelle;
import de.pegelrecht.regelwerk.verkehr.wege.Streckenprotokoll;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The sound power per metre of the trains on one piece of track (Gl. 1 and 2). */
record Gleisemission(Schienentafeln tafeln, Bahnart bahn, Gleisstueck.Bau bau, Streckenprotokoll weg) {
    /** The row of Beiblatt 3 that every vehicle adds in a yard's tight curves. */
    private static final String KURVENFAHRT = "kurvenfahrt";

    /** By the height above the top of the rail; a height from which nothing radiates is left out. */
    SortedMap<Double, Oktavenergie> jeHoehe(List<Zug> zuege) {
        SortedMap<Double, Oktavenergie> hoehen = new TreeMap<>();
        List<Pegelkorrektur> amGleis = korrekturen();
        for (Zug zug : zuege) {
            if (bau.bereich(Betriebsweise.ABDRUECKEN).isPresent()) {
                pruefeAbdruecken(zug);
            }
            double tempo = Math.log10(tempo(zug) / tafeln.wert(Kennzahl.BEZUGSTEMPO));
            for (Zug.Wagen wagen : zug.wagen()) {
                List<Pegelkorrektur> alle = new ArrayList<>(amGleis);
                alle.addAll(wagen.blatt().korrekturen());
                if (zug.gueterzug() && wagen.blatt().bauweise().contains(Bauweise.GRAUGUSSBREMSE)) {
                    bau.talfahrt()
                            .ifPresent(zeile -> alle.addAll(weg.nach(zeile).korrekturen()));
                }
                addiere(wagen, zug.jeStunde() * wagen.anzahl(), tempo, alle, hoehen);
            }
        }
        if (bau.imRangierbahnhof() && bau.radius() <= tafeln.wert(Kennzahl.RANGIERKURVE_BIS_RADIUS, weg)) {
            Rangiergeraeusch kurve = weg.nach(Schienentafeln.genannt(tafeln.alle(Rangiergeraeusch.class), KURVENFAHRT));
            Rangieremission.addiere(
                    kurve,
                    zuege.stream().mapToDouble(Zug::fahrzeugeJeStunde).sum(),
                    bau.gegenQuietschen(),
                    hoehen.computeIfAbsent(kurve.hoehe(), neu -> new Oktavenergie()));
        }
        hoehen.values().removeIf(leistung -> leistung.summe() == 0);
        return hoehen;
    }

    /** Any other train would lose its rolling noise. */
    private void pruefeAbdruecken(Zug zug) {
        double hoechstens = tafeln.wert(Kennzahl.ABDRUECKEN_BIS_TEMPO, weg);
        if (tempo(zug) > hoechstens || !zug.hat(Bauweise.LOK) || !zug.nurAus(Bauweise.LOK, Bauweise.GUETERWAGEN)) {
            weg.fehlt(
                    "zuege",
                    "die Trennung des Abdrückens von anderen Fahrten (am Ablaufberg zählen nur Loks, auch mit Güterwagen, bis "
                            + German.number(hoechstens)
                            + "\u00a0km/h; legen Sie für andere Züge ein Gleis ohne diesen „bereich“ an)");
        }
    }

    private void addiere(
            Zug.Wagen wagen,
            double jeStunde,
            double tempo,
            List<Pegelkorrektur> korrekturen,
            Map<Double, Oktavenergie> hoehen) {
        boolean abdruecken = bau.bereich(Betriebsweise.ABDRUECKEN).isPresent();
        for (Teilquelle zeile : wagen.blatt().zeilen()) {
            Schallquellenart art = tafeln.quellenart(wagen.blatt().bahn(), zeile.nummer());
            // Only rolling noise grows with the axles.
            if (abdruecken && art.nachAchsen()) {
                continue;
            }
            double anzahl = jeStunde
                    * (art.nachAchsen() ? wagen.achsen() / wagen.blatt().achsen() : 1);
            Oktavenergie summe = hoehen.computeIfAbsent(
                    abdruecken ? tafeln.wert(Kennzahl.HOEHE_DER_ABDRUECKLOK, weg) : art.hoehe(),
                    neu -> new Oktavenergie());
            for (Oktave oktave : Oktave.values()) {
                double pegel = zeile.gesamt()
                        + zeile.differenzen().bei(oktave)
                        + art.faktor().bei(oktave) * tempo;
                for (Pegelkorrektur korrektur : korrekturen) {
                    pegel += korrektur.bei(zeile.nummer(), oktave);
                }
                summe.addiere(oktave, anzahl * Dezibel.energie(pegel));
            }
        }
    }

    /** A bridge and a crossing each replace the kind of track; for a tram the bridge replaces the crossing too. */
    private List<Pegelkorrektur> korrekturen() {
        List<Pegelkorrektur> alle = new ArrayList<>();
        if (bau.bruecke().isEmpty() && bau.uebergang().isEmpty()) {
            alle.addAll(weg.nach(bau.fahrbahn()).korrekturen());
        }
        if (bahn == Bahnart.EISENBAHN || bau.bruecke().isEmpty()) {
            bau.uebergang().ifPresent(zeile -> alle.addAll(zeile.korrekturen()));
        }
        bau.massnahmen().forEach(zeile -> alle.addAll(zeile.korrekturen()));
        bau.bruecke().ifPresent(zeile -> nimm(zeile, bau.brueckeGemindert(), alle));
        if (bau.brueckeGemindert() && bau.bruecke().orElseThrow().minderung().isEmpty()) {
            weg.uebergeht("die Minderung an einer Brücke, für deren Bauart die Schall 03 keine nennt");
        }
        if (!bau.imRangierbahnhof()) {
            kurve().ifPresent(zeile -> nimm(weg.nach(zeile), bau.gegenQuietschen(), alle));
        }
        return alle;
    }

    private static void nimm(Gleiskorrektur zeile, boolean gemindert, List<Pegelkorrektur> alle) {
        alle.addAll(zeile.korrekturen());
        alle.addAll(gemindert ? zeile.minderung() : List.of());
    }

    private Optional<Gleiskorrektur> kurve() {
        return tafeln.korrekturen(bahn, Einfluss.KURVE).stream()
                .filter(zeile -> bau.radius() < zeile.grenze())
                .min(Comparator.comparingDouble(Gleiskorrektur::grenze));
    }

    /** Nr. 4.3, 4.8 and 5.3.2. */
    private double tempo(Zug zug) {
        Optional<Gleisbereich> rangieren = bau.bereich(Betriebsweise.RANGIEREN);
        if (rangieren.isPresent() && bau.bereich(Betriebsweise.ABDRUECKEN).isEmpty()) {
            return rangieren.get().tempo();
        }
        Optional<Gleisbereich> halt = bau.bereich(Betriebsweise.MINDESTTEMPO);
        double mindestens = halt.map(Gleisbereich::tempo).orElse(0.0);
        if (bahn == Bahnart.EISENBAHN) {
            // A station's own limit does not count, but that of the open line.
            return Math.max(
                    mindestens,
                    Math.min(zug.tempo(), halt.isEmpty() ? bau.tempo() : Math.max(bau.tempo(), bau.freiesTempo())));
        }
        Optional<Gleisbereich> langsam = bau.bereich(Betriebsweise.LANGSAMFAHRT);
        if (langsam.isPresent() && bau.tempo() > langsam.get().tempo()) {
            weg.uebergeht("die Langsamfahrstelle, weil ihre „streckengeschwindigkeit“ fehlt oder dafür zu hoch ist");
        } else if (langsam.isPresent()
                && halt.isEmpty()
                && bau.radius() > tafeln.wert(Kennzahl.LANGSAMFAHRT_UEBER_RADIUS)) {
            return langsam.get().tempo();
        }
        double ersatz = tafeln.wert(Kennzahl.ERSATZTEMPO_DER_STRASSENBAHN, weg);
        double erlaubt = Math.min(zug.tempo(), bau.tempo());
        // A line whose speed the case does not name may be a slow one.
        boolean ersetzt = bau.tempo() < ersatz || Double.isInfinite(bau.tempo()) || kurve().isPresent();
        return Math.max(Math.max(mindestens, ersetzt ? ersatz : 0), erlaubt);
    }
}
