package de.pegelrecht.eingabe;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.fall.Zeitpegel;
import de.pegelrecht.text.Spelling;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Rewrites a case's keys and fixed values as the schema spells them. What it does not know stays as it is. */
final class Standardschreibung {
    private final Fehlerliste fehler;

    private Standardschreibung(Fehlerliste fehler) {
        this.fehler = fehler;
    }

    /** Reports what a tree of texts could not carry: a key given twice, and a comma that may be a decimal one. */
    static Knoten von(Fundort fall, Class<?> modell, Fehlerliste fehler) {
        return new Standardschreibung(fehler).wert(fall, modell);
    }

    private Knoten wert(Fundort ort, Type typ) {
        Class<?> klasse = Bauplan.klasse(typ);
        Knoten knoten = ort.knoten();
        if (knoten.leer()) {
            return knoten;
        } else if (klasse == List.class) {
            Type element = ((ParameterizedType) typ).getActualTypeArguments()[0];
            boolean verweis = Bauplan.istBlock(element) && Einbindung.nenntDatei(knoten, Bauplan.klasse(element));
            return verweis ? wert(ort, Tabellenverweis.class) : liste(ort, element);
        } else if (knoten instanceof Knoten.Tabelle tabelle) {
            return block(ort, tabelle, typ);
        } else if (knoten instanceof Knoten.Liste) {
            return liste(ort, String.class);
        }
        return new Knoten.Wert(knoten.zeile(), wort(((Knoten.Wert) knoten).text(), klasse));
    }

    private Knoten liste(Fundort ort, Type element) {
        fehler.versuche(ort, () -> Verbundwerte.eindeutigeListe(ort));
        return new Knoten.Liste(
                ort.knoten().zeile(),
                ort.elemente().stream().map(eintrag -> wert(eintrag, element)).toList(),
                false);
    }

    private Knoten block(Fundort ort, Knoten.Tabelle tabelle, Type typ) {
        Map<String, Knoten.Eintrag> eintraege = new LinkedHashMap<>();
        Knoten.Eintrag davor = null;
        for (Knoten.Eintrag eintrag : tabelle.eintraege()) {
            Bauplan.Feld feld = Bauplan.istBlock(typ)
                    ? Bauplan.von(Bauplan.klasse(typ)).nachKern().get(Spelling.normalized(eintrag.schluessel()))
                    : null;
            String schluessel = feld != null ? feld.schluessel() : name(eintrag.schluessel(), typ);
            Fundort unten = ort.unter(schluessel, eintrag);
            Knoten wert = wert(unten, feld != null ? feld.typ() : wertart(typ));
            if (eintraege.put(schluessel, new Knoten.Eintrag(eintrag.zeile(), schluessel, wert)) != null) {
                fehler.melde(unten, "Die Angabe steht doppelt in der Datei. Löschen Sie eine der beiden.");
            } else if (davor != null
                    && davor.zeile() == eintrag.zeile()
                    && wert.leer()
                    && schluessel.matches("\\d.*")) {
                fehler.melde(
                        unten, "In { } trennt das Komma zwei Angaben. Schreiben Sie Zahlen dort mit Dezimalpunkt.");
            }
            davor = eintrag;
        }
        return new Knoten.Tabelle(tabelle.zeile(), List.copyOf(eintraege.values()));
    }

    private static String name(String schluessel, Type typ) {
        String kern = Spelling.normalized(schluessel);
        if ((typ == Pegeltabelle.class || typ == Zeitpegel.class) && Woerter.kennt(schluessel, Zeit.class)) {
            return kern;
        }
        Sammeltabelle sammlung =
                Bauplan.istBlock(typ) ? Sammeltabelle.in(Bauplan.klasse(typ)).get(kern) : null;
        return sammlung != null ? sammlung.schluessel() : Fundort.bereinigt(schluessel);
    }

    /** The type of the values under names that are no components. */
    private static Type wertart(Type typ) {
        if (typ instanceof ParameterizedType generisch) {
            Type[] argumente = generisch.getActualTypeArguments();
            return argumente[argumente.length - 1];
        }
        return typ == Pegeltabelle.class || typ == Zeitpegel.class ? Pegelangabe.class : String.class;
    }

    private static String wort(String text, Class<?> typ) {
        String sauber = Fundort.bereinigt(text);
        try {
            if (typ == boolean.class || typ == Boolean.class) {
                return Woerter.jaNein(sauber) ? "ja" : "nein";
            } else if (typ.isEnum()) {
                return Woerter.namen(Woerter.konstante(sauber, typ)).get(0);
            }
        } catch (Unlesbar e) {
            return text;
        }
        return (typ == Pegelangabe.class || typ == Pegeltabelle.class || typ == Zeitpegel.class) && Zahlen.keine(sauber)
                ? "keine"
                : sauber;
    }
}
