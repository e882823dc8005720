package de.pegelrecht.eingabe;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One table that fills a list in every entry of another, such as the operating times of all sources. */
record Sammeltabelle(String schluessel, Bauplan.Feld liste, Bauplan.Feld unterliste) {
    /** Those that a block may name beside its own keys, by their spelling-free key. */
    static Map<String, Sammeltabelle> in(Class<?> block) {
        Map<String, Bauplan.Feld> felder = Bauplan.von(block).nachKern();
        Map<String, Sammeltabelle> alle = new LinkedHashMap<>();
        for (Bauplan.Feld liste : felder.values()) {
            Class<?> art = Bauplan.eintragsart(liste.typ());
            if (art == null || !Bauplan.von(art).nachKern().containsKey("id")) {
                continue;
            }
            Bauplan.von(art).nachKern().forEach((kern, feld) -> {
                if (Bauplan.eintragsart(feld.typ()) != null) {
                    String name = (felder.containsKey(kern) || alle.containsKey(kern) ? liste.schluessel() + "_" : "")
                            + feld.schluessel();
                    alle.put(Spelling.normalized(name), new Sammeltabelle(name, liste, feld));
                }
            });
        }
        return alle;
    }

    Class<?> art() {
        return requireNonNull(Bauplan.eintragsart(unterliste.typ()));
    }

    /** The block with each row moved into the entry that it names. */
    Knoten.Tabelle verteile(Fundort block, List<Knoten> zeilen, Fehlerliste fehler) {
        List<Fundort> eintraege = block.unter(liste.schluessel()).elemente();
        Map<String, List<Knoten>> jeEintrag = new LinkedHashMap<>();
        eintraege.stream()
                .map(Sammeltabelle::kennung)
                .filter(id -> !id.isEmpty())
                .forEach(id -> jeEintrag.put(id, new ArrayList<>()));
        for (Fundort zeile :
                new Fundort(new Knoten.Liste(0, zeilen, false), 0, schluessel, Herkunft.FALLDATEI).elemente()) {
            Fundort bezug = zeile.unter(Spaltenwahl.BEZUG);
            fehler.versuche(
                    bezug.herkunft().ort(bezug.zeile()),
                    () -> gruppe(jeEintrag, bezug.text())
                            .add(((Knoten.Tabelle) zeile.knoten()).mit(Spaltenwahl.BEZUG, null)));
        }
        List<Knoten> neu = new ArrayList<>();
        for (Fundort eintrag : eintraege) {
            List<Knoten> eigene = jeEintrag.getOrDefault(kennung(eintrag), List.of());
            Fundort schon = eintrag.unter(unterliste.schluessel());
            if (!eigene.isEmpty() && !schon.knoten().leer()) {
                fehler.melde(
                        schon,
                        "Für diesen Eintrag gibt es auch Zeilen in der gemeinsamen Tabelle " + German.quote(schluessel)
                                + ". Lassen Sie die Angaben nur an einer Stelle stehen.");
            }
            neu.add(
                    eigene.isEmpty()
                            ? eintrag.knoten()
                            : ((Knoten.Tabelle) eintrag.knoten())
                                    .mit(unterliste.schluessel(), new Knoten.Liste(eintrag.zeile(), eigene, false)));
        }
        Knoten.Tabelle ganz = (Knoten.Tabelle) block.knoten();
        return jeEintrag.isEmpty() ? ganz : ganz.mit(liste.schluessel(), new Knoten.Liste(block.zeile(), neu, false));
    }

    private List<Knoten> gruppe(Map<String, List<Knoten>> jeEintrag, String id) {
        List<Knoten> gruppe = jeEintrag.get(id);
        if (gruppe != null) {
            return gruppe;
        }
        String wo = German.quote(liste.schluessel());
        throw id.isEmpty()
                ? new Unlesbar("Die Zeile nennt nicht, zu welchem Eintrag unter " + wo
                        + " sie gehört. Schreiben Sie ihn in jeder Zeile in eine Spalte wie „Quelle“ oder „id“.")
                : new Unlesbar(
                        id,
                        "gibt es unter " + wo + " nicht. "
                                + (jeEintrag.isEmpty()
                                        ? "Legen Sie den Eintrag dort an."
                                        : Unlesbar.vorschlag(id, jeEintrag.keySet())));
    }

    private static String kennung(Fundort eintrag) {
        return eintrag.unter("id").knoten() instanceof Knoten.Wert wert ? Fundort.bereinigt(wert.text()) : "";
    }
}
