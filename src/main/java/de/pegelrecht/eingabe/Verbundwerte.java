package de.pegelrecht.eingabe;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Grundriss;
import de.pegelrecht.akustik.Punkt;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.Koordinaten;
import de.pegelrecht.fall.Linie;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.fall.Termine;
import de.pegelrecht.fall.Umriss;
import de.pegelrecht.fall.Wochentage;
import de.pegelrecht.fall.Zeitpegel;
import de.pegelrecht.text.Spelling;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the values of the case vocabulary that consist of several parts. */
final class Verbundwerte {
    private final Fehlerliste fehler;
    private final List<Zeit> zeiten;
    private final Set<String> orte;
    private final Tausenderpunkte koordinaten = new Tausenderpunkte();

    Verbundwerte(Fehlerliste fehler, List<Zeit> zeiten, Set<String> orte) {
        this.fehler = fehler;
        this.zeiten = zeiten;
        this.orte = orte;
    }

    /** Read as unweighted, an A-weighted spectrum would be weighted twice and come out far too quiet. */
    static Pegelangabe pegel(Fundort ort, Zahlen.Spanne spanne) {
        if (ort.pfad().contains(".lw_oktav.") && Spelling.normalized(ort.text()).endsWith("dba")) {
            throw new Unlesbar(
                    ort.text(),
                    "ist A-bewertet, „lw_oktav“ aber unbewertet. Rechnen Sie die A-Bewertung heraus und schreiben Sie dB.");
        }
        return Zahlen.pegel(ort.text(), spanne);
    }

    Pegeltabelle pegeltabelle(Fundort ort, Zahlen.Spanne spanne) {
        Map<Zeit, Pegelangabe> werte = new EnumMap<>(Zeit.class);
        if (ort.knoten() instanceof Knoten.Wert && Zahlen.keine(ort.text())) {
            zeiten.forEach(zeit -> werte.put(zeit, Pegelangabe.KEINE));
            return new Pegeltabelle(werte);
        }
        Map<String, String> schluessel = new LinkedHashMap<>();
        zeiten.forEach(zeit -> schluessel.put(Spelling.ofConstant(zeit), Spelling.ofConstant(zeit)));
        fehler.eintraege(ort, ort.tabelle("{tag: 54, nacht: 39}, oder das Wort „keine“"), schluessel)
                .forEach((zeit, wert) -> fehler.versuche(
                        wert,
                        () -> werte.put(
                                Zeit.valueOf(zeit.toUpperCase(Locale.ROOT)), Zahlen.pegel(wert.text(), spanne))));
        return new Pegeltabelle(werte);
    }

    /** Null if a table has no level that can be read. */
    @Nullable
    Zeitpegel zeitpegel(Fundort ort, Zahlen.Spanne spanne) {
        if (!(ort.knoten() instanceof Knoten.Tabelle)) {
            return new Zeitpegel(pegel(ort, spanne));
        }
        Pegeltabelle tabelle = pegeltabelle(ort, spanne);
        return tabelle.leer() ? null : new Zeitpegel(null, tabelle);
    }

    <T> JeOrt<T> jeOrt(Fundort ort, Function<Fundort, @Nullable T> leser) {
        if (!(ort.knoten() instanceof Knoten.Tabelle tabelle)) {
            return new JeOrt<>(Map.of(), leser.apply(ort));
        }
        Map<String, T> werte = new LinkedHashMap<>();
        Map<String, Fundort> eintraege = fehler.eintraege(
                ort,
                tabelle,
                id -> orte.isEmpty() || orte.contains(id) ? id : null,
                id -> "Einen Immissionsort " + Unlesbar.zitat(id) + " gibt es in diesem Fall nicht. "
                        + Unlesbar.vorschlag(id, orte));
        eintraege.forEach((id, wert) -> {
            T gelesen = leser.apply(wert);
            if (gelesen != null) {
                werte.put(id, gelesen);
            }
        });
        return new JeOrt<>(werte, null);
    }

    /** Values under names that the case is free to choose, in its order. */
    <T> Map<String, T> jeName(Fundort ort, Function<Fundort, @Nullable T> leser) {
        Map<String, T> werte = new LinkedHashMap<>();
        fehler.eintraege(
                        ort,
                        ort.tabelle("{Nord: {tag: 60, nacht: 45}}"),
                        name -> name.isEmpty() ? null : name,
                        name -> "Vor dem Doppelpunkt fehlt der Name. Ergänzen Sie ihn.")
                .forEach((name, wert) -> {
                    T gelesen = leser.apply(wert);
                    if (gelesen != null) {
                        werte.put(name, gelesen);
                    }
                });
        return Collections.unmodifiableMap(werte);
    }

    /** One ring of points, or a list of rings; null if a point cannot be read. */
    @Nullable
    Umriss umriss(Fundort ort) {
        List<Fundort> elemente = ort.elemente();
        if (elemente.isEmpty() || !istListe(elemente.get(0))) {
            throw new Unlesbar("Ein Umriss ist eine Liste von Eckpunkten, zum Beispiel [[0, 0], [100, 0], [100, 50]].");
        }
        boolean mehrereRinge = elemente.get(0).elemente().stream().anyMatch(Verbundwerte::istListe);
        List<List<Punkt>> ringe = new ArrayList<>();
        boolean lesbar = true;
        for (Fundort ring : mehrereRinge ? elemente : List.of(ort)) {
            ringe.add(punkte(ring));
            // Only the outer ring: a hole may well be small.
            if (ringe.size() == 1) {
                koordinaten.pruefeFigur(ring, ringe.get(0), true);
            }
            lesbar &= ringe.get(ringe.size() - 1).size() == ring.elemente().size();
        }
        try {
            return lesbar ? Umriss.aus(ringe) : null;
        } catch (Umriss.Ungueltig e) {
            throw new Unlesbar(requireNonNull(e.getMessage()));
        }
    }

    /** Null if a point cannot be read. */
    @Nullable
    Linie linie(Fundort ort) {
        if (!ort.elemente().stream().allMatch(Verbundwerte::istListe)) {
            throw new Unlesbar(
                    "Hier wird eine Linie erwartet, also eine Liste von Punkten wie [[0, 0], [100, 0]]. Eine Liste von Linien braucht ein weiteres Paar Klammern.");
        }
        List<Punkt> punkte = punkte(ort);
        if (punkte.size() < ort.elemente().size()) {
            return null;
        }
        if (Koordinaten.wieGrad(punkte)) {
            throw new Unlesbar(Koordinaten.IN_GRAD);
        }
        if (punkte.stream().allMatch(punkt -> punkt.grundrissabstand(punkte.get(0)) < Grundriss.GENAUIGKEIT)) {
            throw new Unlesbar(
                    "Eine Linie braucht mindestens zwei verschiedene Punkte, zum Beispiel [[0, 0], [100, 0]].");
        }
        koordinaten.pruefeFigur(ort, punkte, false);
        return new Linie(punkte);
    }

    /** Those that can be read. */
    private List<Punkt> punkte(Fundort ort) {
        if (ort.knoten() instanceof Knoten.Liste liste && liste.elemente().size() > Grenzen.PUNKTE) {
            throw new Unlesbar("Eine Linie oder ein Ring darf höchstens " + Grenzen.PUNKTE
                    + " Punkte haben. Vereinfachen Sie die Geometrie.");
        }
        List<Punkt> punkte = new ArrayList<>();
        ort.elemente().forEach(ecke -> fehler.versuche(ecke, () -> punkte.add(punkt(ecke))));
        return punkte;
    }

    private static boolean istListe(Fundort ort) {
        return ort.knoten() instanceof Knoten.Liste;
    }

    Punkt punkt(Fundort ort) {
        List<Fundort> werte = eindeutigeListe(ort);
        if (werte.size() < 2 || werte.size() > 3) {
            throw new Unlesbar("Eine Lage hat zwei oder drei Zahlen: [x, y] oder [x, y, Höhe über Grund], in Metern"
                    + " und mit Dezimalpunkt.");
        }
        return new Punkt(
                koordinaten.lies(werte.get(0), 0),
                koordinaten.lies(werte.get(1), 1),
                werte.size() == 3 ? Zahlen.zahl(werte.get(2).text(), Zahlen.HOEHE) : null);
    }

    /** Reports what shows only when all points are read. */
    void schliesseAb() {
        koordinaten.melde(fehler);
    }

    List<Koordinatenzweifel> zweifel(Fundort fall) {
        return koordinaten.zweifel(fall);
    }

    static List<Fundort> eindeutigeListe(Fundort ort) {
        if (ort.knoten() instanceof Knoten.Liste liste && liste.kommaZweideutig()) {
            throw new Unlesbar("Ein Komma ohne Leerzeichen kann hier zwei Zahlen trennen oder ein Dezimalkomma sein."
                    + " Schreiben Sie [55, 4] für zwei Zahlen und 55.4 für eine.");
        }
        if (ort.knoten() instanceof Knoten.Liste liste && liste.elemente().size() > Grenzen.EINTRAEGE) {
            throw new Unlesbar(Listenlaenge.ZU_LANG);
        }
        return ort.elemente();
    }

    static Wochentage wochentage(Fundort ort) {
        return new Wochentage(
                Zeiten.wochentage(ort.elemente().stream().map(Fundort::text).collect(Collectors.joining(","))));
    }

    Termine termine(Fundort ort) {
        if (ort.knoten() instanceof Knoten.Wert && Zahlen.keine(ort.text())) {
            return Termine.KEINE;
        }
        if (ort.knoten() instanceof Knoten.Wert && !ort.text().matches("\\d+[.-] ?\\d+[.-].*")) {
            return new Termine(List.of(), Zahlen.ganzzahl(ort.text(), Zahlen.TAGE));
        }
        List<LocalDate> daten = new ArrayList<>();
        for (Fundort element : ort.elemente()) {
            fehler.versuche(element, () -> daten.add(Zeiten.datum(element.text())));
        }
        return new Termine(daten, 0);
    }
}
