package de.pegelrecht.eingabe;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.text.InputFile;
import de.pegelrecht.text.Spelling;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Replaces each table that a case names by its rows, so that the binding sees the same tree either way. */
final class Einbindung {
    /** With the endings of files that cannot be read, so that the message can say what they are. */
    private static final Pattern DATEINAME = Pattern.compile("(?i).+\\.(" + Tabellenverweis.ENDUNGEN
            + "|xls[mb]|od[st]|docx?|pdf|zip|7z|gz|png|jpe?g|tiff?|html?|xml|shp|gpkg)");

    /** Beyond so many cells all tables are counted before another is read, since too many would fill the heap. */
    private static final int VIELE_ZELLEN = Grenzen.ZELLEN / 20;

    private final Fehlerliste fehler;
    private final Bindung bindung;
    private final @Nullable Fallmappe mappe;
    private final Map<String, Blatt> gelesen = new HashMap<>();
    private final Map<String, Long> gezaehlt = new HashMap<>();
    private long zellen;
    /** Counts all tables of the case; null once that is done. */
    private @Nullable Runnable vorzaehlung;

    private boolean nurZaehlen;

    /** {@code mappe} is the case itself where that is a workbook; it names its sheets without a file. */
    private Einbindung(Fehlerliste fehler, Beilagen beilagen, @Nullable Fallmappe mappe) {
        this.fehler = fehler;
        this.mappe = mappe;
        this.bindung = new Bindung(fehler, new Verbundwerte(fehler, List.of(), Set.of()), beilagen);
    }

    static Knoten von(Fundort fall, Class<?> modell, Fehlerliste fehler, Beilagen beilagen, @Nullable Fallmappe mappe) {
        Einbindung leser = new Einbindung(fehler, beilagen, mappe);
        leser.vorzaehlung = () -> {
            Einbindung zaehler = new Einbindung(new Fehlerliste(fehler.datei()), beilagen, mappe);
            zaehler.nurZaehlen = true;
            zaehler.gezaehlt.putAll(leser.gezaehlt);
            zaehler.block(fall, modell);
            leser.gezaehlt.putAll(zaehler.gezaehlt);
        };
        return leser.block(fall, modell);
    }

    private Knoten block(Fundort ort, Class<?> art) {
        if (!(ort.knoten() instanceof Knoten.Tabelle tabelle)) {
            return ort.knoten();
        }
        List<Knoten.Eintrag> eintraege = new ArrayList<>();
        Map<Sammeltabelle, List<Knoten>> gesammelt = new LinkedHashMap<>();
        for (Knoten.Eintrag eintrag : tabelle.eintraege()) {
            String kern = Spelling.normalized(eintrag.schluessel());
            Bauplan.Feld feld = Bauplan.von(art).nachKern().get(kern);
            Sammeltabelle sammlung = feld == null ? Sammeltabelle.in(art).get(kern) : null;
            if (sammlung != null && !gesammelt.containsKey(sammlung) && istVerweis(eintrag.wert(), sammlung.art())) {
                gesammelt.put(sammlung, zeilen(ort.unter(sammlung.schluessel(), eintrag), sammlung.art(), true));
            } else if (feld != null && (Bauplan.istBlock(feld.typ()) || Bauplan.eintragsart(feld.typ()) != null)) {
                eintraege.add(eintrag.mit(wert(ort.unter(feld.schluessel(), eintrag), feld.typ())));
            } else if (sammlung == null || !eintrag.wert().leer()) {
                eintraege.add(eintrag);
            }
        }
        Knoten.Tabelle ganz = new Knoten.Tabelle(tabelle.zeile(), eintraege, tabelle.herkunft());
        // After a table has failed, its entries would all seem to be missing.
        if (fehler.anzahl() == 0) {
            for (Map.Entry<Sammeltabelle, List<Knoten>> eine : gesammelt.entrySet()) {
                ganz = eine.getKey().verteile(ort.mit(ganz), eine.getValue(), fehler);
            }
        }
        return ganz;
    }

    private Knoten wert(Fundort ort, Type typ) {
        Class<?> art = Bauplan.eintragsart(typ);
        if (art == null) {
            return block(ort, Bauplan.klasse(typ));
        }
        if (!(ort.knoten() instanceof Knoten.Liste) && !istVerweis(ort.knoten(), art)) {
            return block(ort, art);
        }
        List<Knoten> eintraege = new ArrayList<>();
        for (Fundort element : ort.knoten() instanceof Knoten.Liste ? ort.elemente() : List.of(ort)) {
            if (istVerweis(element.knoten(), art)) {
                element.mit(new Knoten.Liste(element.zeile(), zeilen(element, art, false), false))
                        .elemente()
                        .forEach(zeile -> eintraege.add(block(zeile, art)));
            } else {
                eintraege.add(block(element, art));
            }
        }
        return new Knoten.Liste(ort.knoten().zeile(), eintraege, false);
    }

    private boolean istVerweis(Knoten knoten, Class<?> art) {
        return nenntDatei(knoten, art)
                || (mappe != null
                        && knoten instanceof Knoten.Wert wert
                        && mappe.blaetter().containsKey(wert.text()));
    }

    /** Whether this stands for a table file in place of entries of that kind. */
    static boolean nenntDatei(Knoten knoten, Class<?> art) {
        if (knoten instanceof Knoten.Wert wert) {
            return DATEINAME.matcher(wert.text().strip()).matches();
        }
        return knoten instanceof Knoten.Tabelle tabelle
                && tabelle.eintrag("datei").isPresent()
                && !Bauplan.von(art).nachKern().containsKey("datei");
    }

    private List<Knoten> zeilen(Fundort ort, Class<?> art, boolean mitBezug) {
        if (mappe != null
                && ort.knoten() instanceof Knoten.Wert wert
                && mappe.blaetter().containsKey(wert.text())) {
            return lies(
                    requireNonNull(mappe.blaetter().get(wert.text())),
                    new Spaltenwahl(art, mitBezug, Map.of(), mappe.ignorieren()));
        }
        int davor = fehler.anzahl();
        Knoten angabe = ort.knoten() instanceof Knoten.Wert
                ? new Knoten.Tabelle(
                        ort.zeile(),
                        List.of(new Knoten.Eintrag(ort.zeile(), "datei", ort.knoten(), ort.herkunft())),
                        ort.herkunft())
                : ort.knoten();
        Tabellenverweis verweis = bindung.lies(ort.mit(angabe), Tabellenverweis.class);
        if (verweis == null || fehler.anzahl() > davor) {
            return List.of();
        }
        Spaltenwahl wahl = new Spaltenwahl(art, mitBezug, verweis.spalten(), verweis.ignorieren());
        List<Knoten> zeilen = requireNonNullElse(fehler.versuche(ort, () -> lies(verweis, wahl)), List.of());
        if (zeilen.isEmpty() && !nurZaehlen && fehler.anzahl() == davor) {
            fehler.melde(
                    ort,
                    Unlesbar.zitat(verweis.datei().name())
                            + " enthält keine Einträge. Prüfen Sie Datei und Blatt, oder streichen Sie die Angabe.");
        }
        return zeilen;
    }

    private List<Knoten> lies(Tabellenverweis verweis, Spaltenwahl wahl) {
        InputFile datei = verweis.datei();
        if (!verweis.geojson()) {
            String name = datei.name() + "\n" + verweis.blatt();
            Long anzahl =
                    gezaehlt.computeIfAbsent(name, neu -> oeffne(datei, () -> Blaetter.zellen(datei, verweis.blatt())));
            Blatt blatt = anzahl != null && zaehle(anzahl)
                    ? gelesen.computeIfAbsent(name, neu -> oeffne(datei, () -> Blaetter.lies(datei, verweis.blatt())))
                    : null;
            return blatt == null ? List.of() : Listenblatt.lies(blatt, wahl, fehler);
        }
        String text = oeffne(
                datei,
                () -> Dateiinhalt.baumtext(
                        datei.name(),
                        Dateiinhalt.bytes(datei),
                        "kein GeoJSON. Exportieren Sie die Ebene als GeoJSON."));
        if (text == null
                || !zaehle(text.chars().filter(zeichen -> zeichen == ',').count())) {
            return List.of();
        }
        Knoten baum = oeffne(datei, () -> JsonBaum.lies(datei.name(), text));
        return baum == null ? List.of() : GeoJson.lies(datei.name(), baum, wahl, fehler);
    }

    /** What is wrong with a named file becomes an error of the case. */
    private <T> @Nullable T oeffne(InputFile datei, Supplier<T> leser) {
        try {
            return leser.get();
        } catch (FallUnlesbar e) {
            e.fehler()
                    .forEach(einer -> fehler.melde(new Herkunft(datei.name(), "").ort(einer.zeile()), einer.meldung()));
            return null;
        }
    }

    private List<Knoten> lies(Blatt blatt, Spaltenwahl wahl) {
        long anzahl = blatt.reihen().stream()
                .mapToLong(reihe -> reihe.zellen().size())
                .sum();
        return zaehle(anzahl) ? Listenblatt.lies(blatt, wahl, fehler) : List.of();
    }

    /** A table counts each time it is named. Returns whether it is to be read. */
    private boolean zaehle(long weitere) {
        zellen += weitere;
        if (zellen > Grenzen.ZELLEN) {
            throw fehler.abbruch("Die Tabellen des Falls haben zusammen mehr als " + Grenzen.ZELLEN
                    + " Zellen. Teilen Sie den Fall auf.");
        }
        Runnable alle = vorzaehlung;
        if (alle != null && zellen > VIELE_ZELLEN) {
            vorzaehlung = null;
            alle.run();
        }
        return !nurZaehlen;
    }
}
