package de.pegelrecht.eingabe;

import de.pegelrecht.fall.Zeitpegel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers the filled cells of one entry and nests them into the block that a case file would hold. */
final class Zellen {
    private final List<Zelle> zellen = new ArrayList<>();
    private final List<List<String>> zeitpegel = new ArrayList<>();
    private final boolean ausMappe;

    private record Zelle(List<String> weg, Knoten wert, int zeile, Herkunft herkunft) {}

    Zellen(boolean ausMappe) {
        this.ausMappe = ausMappe;
    }

    void setze(List<String> weg, Knoten wert, int zeile, Herkunft herkunft) {
        zellen.add(new Zelle(weg, verlegt(wert, zeile, herkunft), zeile, herkunft));
    }

    void lies(Spaltenziel ziel, String text, int zeile, Herkunft herkunft, Fehlerliste fehler) {
        Knoten wert = text.isEmpty()
                ? null
                : fehler.versuche(herkunft.ort(zeile), () -> {
                    if (ausMappe) {
                        ziel.pruefeInMappe(text);
                    }
                    return ziel.knoten(text, zeile);
                });
        if (wert != null) {
            setze(ziel.weg(), wert, zeile, herkunft);
            if (ziel.typ() == Zeitpegel.class && wert instanceof Knoten.Wert) {
                zeitpegel.add(ziel.weg());
            }
        }
    }

    boolean hat(String... weg) {
        return zellen.stream().anyMatch(zelle -> zelle.weg().equals(List.of(weg)));
    }

    Knoten.Tabelle block(int zeile, Herkunft herkunft) {
        // One column of heights serves points, lines and areas, but a point holds its height itself.
        List<String> punkthoehe = List.of("lage", Spaltenziel.ACHSEN.get(2));
        if (hat("lage", Spaltenziel.ACHSEN.get(0)) && !hat("lage", Spaltenziel.ACHSEN.get(2))) {
            zellen.replaceAll(zelle -> zelle.weg().equals(List.of("hoehe"))
                    ? new Zelle(punkthoehe, zelle.wert(), zelle.zeile(), zelle.herkunft())
                    : zelle);
        }
        zeitpegel.forEach(this::alsTagwert);
        return block(zellen, 0, zeile, herkunft);
    }

    /** Beside "LWA Nacht", a plain "LWA" is that of the day. */
    private void alsTagwert(List<String> weg) {
        List<String> nachts = Stream.concat(weg.stream(), Stream.of("nacht")).toList();
        List<String> tags = Stream.concat(weg.stream(), Stream.of("tag")).toList();
        if (hat(nachts.toArray(String[]::new))) {
            zellen.replaceAll(zelle ->
                    zelle.weg().equals(weg) ? new Zelle(tags, zelle.wert(), zelle.zeile(), zelle.herkunft()) : zelle);
        }
    }

    /** A key that is set twice stays twice, so that the binding reports it. */
    private static Knoten.Tabelle block(List<Zelle> zellen, int tiefe, int zeile, Herkunft herkunft) {
        List<Knoten.Eintrag> eintraege = new ArrayList<>();
        Map<String, List<Zelle>> tiefere = new LinkedHashMap<>();
        for (Zelle zelle : zellen) {
            String schluessel = zelle.weg().get(tiefe);
            if (zelle.weg().size() == tiefe + 1) {
                eintraege.add(new Knoten.Eintrag(zelle.zeile(), schluessel, zelle.wert(), zelle.herkunft()));
            } else {
                tiefere.computeIfAbsent(schluessel, neu -> new ArrayList<>()).add(zelle);
            }
        }
        tiefere.forEach((schluessel, gruppe) -> {
            Zelle erste = gruppe.get(0);
            Herkunft ohneSpalte = new Herkunft(erste.herkunft().datei(), "");
            eintraege.add(
                    Spaltenziel.ACHSEN.contains(erste.weg().get(tiefe + 1))
                            ? punkt(schluessel, gruppe, tiefe + 1)
                            : new Knoten.Eintrag(
                                    erste.zeile(),
                                    schluessel,
                                    block(gruppe, tiefe + 1, erste.zeile(), ohneSpalte),
                                    ohneSpalte));
        });
        return new Knoten.Tabelle(zeile, eintraege, herkunft);
    }

    private static Knoten.Eintrag punkt(String schluessel, List<Zelle> gruppe, int tiefe) {
        int zeile = gruppe.get(0).zeile();
        List<Knoten> werte = new ArrayList<>();
        for (String achse : Spaltenziel.ACHSEN) {
            List<Knoten> genannt = gruppe.stream()
                    .filter(zelle -> zelle.weg().get(tiefe).equals(achse))
                    .map(Zelle::wert)
                    .toList();
            // A missing or repeated coordinate must not let the next one move up.
            if (genannt.size() == 1) {
                werte.add(genannt.get(0));
            } else if (!genannt.isEmpty() || werte.size() < 2) {
                werte.add(new Knoten.Wert(
                        zeile,
                        genannt.stream()
                                .map(wert -> wert instanceof Knoten.Wert einer ? einer.text() : "…")
                                .collect(Collectors.joining(" oder "))));
            }
        }
        String spalten = gruppe.stream()
                .map(zelle -> zelle.herkunft().spalte())
                .filter(spalte -> !spalte.isEmpty())
                .distinct()
                .collect(Collectors.joining(", "));
        return new Knoten.Eintrag(
                zeile,
                schluessel,
                new Knoten.Liste(zeile, werte, false),
                new Herkunft(gruppe.get(0).herkunft().datei(), spalten));
    }

    /** What was parsed from inside a cell takes the cell's place. */
    private static Knoten verlegt(Knoten knoten, int zeile, Herkunft herkunft) {
        if (knoten instanceof Knoten.Liste liste) {
            return new Knoten.Liste(
                    zeile,
                    liste.elemente().stream()
                            .map(element -> verlegt(element, zeile, herkunft))
                            .toList(),
                    liste.kommaZweideutig());
        }
        if (knoten instanceof Knoten.Tabelle tabelle) {
            return new Knoten.Tabelle(
                    zeile,
                    tabelle.eintraege().stream()
                            .map(eintrag -> new Knoten.Eintrag(
                                    zeile, eintrag.schluessel(), verlegt(eintrag.wert(), zeile, herkunft), herkunft))
                            .toList(),
                    herkunft);
        }
        return knoten.zeile() == zeile ? knoten : new Knoten.Wert(zeile, ((Knoten.Wert) knoten).text());
    }
}
