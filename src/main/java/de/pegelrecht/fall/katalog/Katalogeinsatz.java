package de.pegelrecht.fall.katalog;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.fall.Betriebszeit;
import de.pegelrecht.fall.Katalogangabe;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.text.ControlCharacters;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the rows that a source names, and refuses what does not fit them. */
final class Katalogeinsatz {
    private static final int VORSCHLAEGE = 8;
    private static final int WORTSTAMM = 3;
    private final Katalog katalog;
    private final boolean sport;
    private final Quelle quelle;
    private final Katalogangabe angabe;
    private final SelfChecking.Objections objections;
    private boolean abgelehnt;

    Katalogeinsatz(Katalog katalog, boolean sport, Quelle quelle, SelfChecking.Objections objections) {
        this.katalog = katalog;
        this.sport = sport;
        this.quelle = quelle;
        this.objections = objections;
        angabe = requireNonNull(quelle.katalog());
    }

    Optional<Quelle> setzeEin() {
        Katalogeintrag eintrag = katalog.eintrag(angabe.art()).orElse(null);
        if (eintrag == null) {
            unbekannt(
                    "art",
                    angabe.art(),
                    katalog.eintraege().stream().map(Katalogeintrag::zeile).toList());
            return Optional.empty();
        }
        if (sport && !eintrag.imSport()) {
            lehneAb(
                    "katalog.art",
                    "Für Parkplätze einer Sportanlage sind die RLS-90 vorgeschrieben. Schreiben Sie statt „katalog“ die Angabe „parkplatz“ mit „stellplaetze“, „bewegungen“ und „art“.");
            return Optional.empty();
        }
        List<Katalogwahl> wahlen = Katalogwahl.alle(eintrag, gewaehlte(eintrag));
        pruefeNachbarn();
        if (!abgelehnt) {
            pruefeMengen(eintrag, wahlen.get(0));
            pruefeZeiten(eintrag.rechenart(), wahlen.get(0));
        }
        if (abgelehnt) {
            return Optional.empty();
        }
        // A choice that is left out must not favour the case.
        Katalogwerte werte = wahlen.stream()
                .map(wahl -> new Katalogwerte(eintrag, wahl, quelle, sport))
                .max(Comparator.comparingDouble(Katalogwerte::lautstaerke))
                .orElseThrow();
        if (werte.impulseEnthalten() && requireNonNullElse(quelle.ki(), 0.0) > 0) {
            lehneAb(
                    "ki",
                    "Die Schallleistung aus dem Katalog enthält den Impulszuschlag schon; er zählte doppelt. Streichen Sie „ki“, oder nennen Sie auch eine eigene Schallleistung.");
        }
        return abgelehnt ? Optional.empty() : Optional.of(werte.quelle());
    }

    private Map<String, Katalogzeile> gewaehlte(Katalogeintrag eintrag) {
        Map<String, Katalogzeile> gewaehlt = new HashMap<>();
        angabe.wahlen().forEach((schluessel, name) -> {
            List<Katalogzeile> moegliche = eintrag.wahlen().getOrDefault(schluessel, List.of());
            if (moegliche.isEmpty()) {
                ueberzaehlig(schluessel, eintrag, eintrag.mengen());
            } else {
                moegliche.stream()
                        .filter(zeile -> Spelling.normalized(zeile.name()).equals(Spelling.normalized(name)))
                        .findFirst()
                        .ifPresentOrElse(
                                zeile -> gewaehlt.put(schluessel, zeile), () -> unbekannt(schluessel, name, moegliche));
            }
        });
        List<Katalogzeile> nutzungen = eintrag.wahlen().get("nutzung");
        if (nutzungen != null && angabe.nutzung() == null) {
            lehneAb("katalog.nutzung", "Die Angabe „nutzung“ fehlt. Möglich sind: " + namen(nutzungen) + ".");
        }
        return gewaehlt;
    }

    private void pruefeNachbarn() {
        Map<String, Boolean> gemessene = new TreeMap<>(Map.of(
                "laeq",
                !quelle.laeq().leer(),
                "lafteq",
                !quelle.lafteq().leer(),
                "messung",
                !quelle.messung().isEmpty(),
                "bauteil",
                quelle.bauteil() != null));
        gemessene.forEach((schluessel, genannt) -> {
            if (genannt) {
                lehneAb(
                        schluessel,
                        "Die Angabe " + German.quote(schluessel)
                                + " beschreibt das Geräusch ohne den Katalog. Streichen Sie sie oder „katalog“.");
            }
        });
        if (Boolean.TRUE.equals(quelle.gemessen()) && !quelle.hatSchallleistung()) {
            lehneAb(
                    "gemessen",
                    "Ein Wert aus dem Katalog ist nicht an dieser Anlage gemessen. Streichen Sie „gemessen“.");
        }
    }

    private void pruefeMengen(Katalogeintrag eintrag, Katalogwahl wahl) {
        List<String> moegliche = eintrag.rechenart() == Rechenart.PARKPLATZ
                ? Stream.of("stellplaetze", wahl.mass(), "bewegungen", "bewegungen_nacht")
                        .distinct()
                        .toList()
                : eintrag.mengen();
        angabe.mengen().keySet().stream()
                .filter(menge -> !moegliche.contains(menge))
                .forEach(menge -> ueberzaehlig(menge, eintrag, moegliche));
        switch (eintrag.rechenart()) {
            case PARKPLATZ -> pruefeParkplatz(wahl);
            case STRECKE -> pruefeStrecke();
            default ->
                moegliche.stream()
                        .filter(menge -> !angabe.mengen().containsKey(menge))
                        .forEach(menge -> lehneAb(
                                "katalog." + menge, "Die Angabe " + German.quote(menge) + " fehlt. Ergänzen Sie sie."));
        }
    }

    private void pruefeStrecke() {
        if (angabe.laenge() == null && quelle.ausdehnung().linie() == null) {
            lehneAb(
                    "katalog.laenge",
                    "Wie lang ist der Weg einer Fahrt? Ergänzen Sie „laenge“ in Metern, oder zeichnen Sie ihn als „linie“.");
        } else if (angabe.laenge() != null && quelle.ausdehnung().linie() != null) {
            lehneAb("katalog.laenge", "Die Länge folgt schon aus der „linie“. Streichen Sie „laenge“.");
        }
    }

    private void pruefeParkplatz(Katalogwahl wahl) {
        boolean eigenesMass = !wahl.mass().equals("stellplaetze");
        boolean mitMass = angabe.mengen().containsKey(wahl.mass());
        if (angabe.stellplaetze() == null && !mitMass) {
            lehneAb(
                    "katalog.stellplaetze",
                    "Die Größe des Parkplatzes fehlt. Ergänzen Sie „stellplaetze“"
                            + (eigenesMass ? " oder " + German.quote(wahl.mass()) : "") + ".");
            return;
        }
        if (eigenesMass
                && mitMass
                && angabe.stellplaetze() != null
                && (angabe.bewegungen() != null || angabe.bewegungenNacht() != null)) {
            lehneAb(
                    angabe.bewegungen() != null ? "katalog.bewegungen" : "katalog.bewegungen_nacht",
                    "Die Bewegungen könnten sich auf „stellplaetze“ oder auf " + German.quote(wahl.mass())
                            + " beziehen. Lassen Sie nur die Größe stehen, für die sie gelten.");
        }
        Parkplatzformel formel = new Parkplatzformel(wahl, quelle);
        if (requireNonNullElse(angabe.bewegungenNacht(), 0.0) > 0
                && objections.wasRead("betrieb")
                && !formel.nachtsGeoeffnet()) {
            lehneAb(
                    "katalog.bewegungen_nacht",
                    "Nach seinen Betriebszeiten ist der Parkplatz nachts geschlossen; diese Bewegungen zählten nicht. Verlängern Sie die Betriebszeit bis zur letzten Abfahrt, oder streichen Sie die Angabe.");
        }
        wahl.zahl(Katalogzahl.NUR_UEBER)
                .filter(grenze -> Dezibel.bereinigt(formel.einheiten()) <= grenze)
                .ifPresent(grenze -> lehneAb(
                        "katalog.nutzung",
                        "Diese Nutzung gilt erst über " + German.number(grenze) + " " + formel.einheit()
                                + "; hier sind es " + Katalogleistung.zahl(formel.einheiten())
                                + ". Wählen Sie die kleinere Nutzung."));
    }

    /** With a sound power of its own, a source's times are checked like any other's. */
    private void pruefeZeiten(Rechenart rechenart, Katalogwahl wahl) {
        if (quelle.hatSchallleistung() || !objections.wasRead("betrieb")) {
            return;
        }
        switch (rechenart) {
            case PARKPLATZ -> pruefeParkzeiten();
            case STRECKE -> pruefeZahlen("Fahrten");
            case VORGANG -> pruefeZahlen("Vorgänge");
            default -> wahl.zahl(Katalogzahl.SEKUNDEN).ifPresent(this::pruefeDauern);
        }
    }

    private void pruefeParkzeiten() {
        if (quelle.betrieb().stream().allMatch(zeit -> zeit.anzahl() == null)) {
            pruefeOhneDauer("Bewegungen");
        } else if (angabe.bewegungen() != null || angabe.bewegungenNacht() != null) {
            lehneAb(
                    "betrieb",
                    "Die Bewegungen stehen unter „katalog“ und als „anzahl“ bei den Betriebszeiten. Streichen Sie eines von beiden.");
        } else {
            pruefeZahlen("Bewegungen");
        }
    }

    private void pruefeZahlen(String was) {
        pruefeOhneDauer(was);
        pruefeAnzahl(was, zeit -> zeit.anzahl() == null);
    }

    private void pruefeOhneDauer(String was) {
        quelle.betrieb().stream()
                .filter(zeit -> zeit.dauer() != null)
                .forEach(zeit -> lehneAb(
                        zeit,
                        "dauer",
                        "Hier zählt die Zahl der " + was + ", nicht ihre Dauer. Streichen Sie „dauer“."));
    }

    private void pruefeAnzahl(String was, Predicate<Betriebszeit> fehlt) {
        if (quelle.betrieb().isEmpty()) {
            lehneAb("betrieb", "Die Zahl der " + was + " fehlt. Nennen Sie unter „betrieb“ Zeiten und „anzahl“.");
        }
        quelle.betrieb().stream()
                .filter(fehlt)
                .forEach(zeit ->
                        lehneAb(zeit, "anzahl", "Wie viele " + was + " fallen in diese Zeit? Ergänzen Sie „anzahl“."));
    }

    private void pruefeDauern(double sekunden) {
        pruefeAnzahl("Vorgänge", zeit -> zeit.anzahl() == null && zeit.dauer() == null);
        quelle.betrieb().stream()
                .filter(zeit -> zeit.anzahl() != null
                        && zeit.dauer() == null
                        && !zeit.mitDauer(sekunden).passt())
                .forEach(
                        zeit -> lehneAb(
                                zeit,
                                "anzahl",
                                "So viele Vorgänge von je " + German.number(sekunden)
                                        + " s passen nicht in diese Zeit. Nennen Sie eine kürzere „dauer“, oder legen Sie für gleichzeitige Vorgänge mehrere Quellen an."));
    }

    private void ueberzaehlig(String schluessel, Katalogeintrag eintrag, List<String> mengen) {
        List<String> moegliche = Stream.concat(eintrag.wahlen().keySet().stream(), mengen.stream())
                .toList();
        lehneAb(
                "katalog." + schluessel,
                "Die Angabe " + German.quote(schluessel) + " gibt es für "
                        + German.quote(requireNonNullElse(
                                eintrag.wahlen().containsKey("nutzung") ? angabe.nutzung() : null, eintrag.art()))
                        + " nicht. Streichen Sie sie"
                        + (moegliche.isEmpty() ? "." : "; möglich sind: " + String.join(", ", moegliche) + "."));
    }

    private void unbekannt(String schluessel, String name, List<Katalogzeile> moegliche) {
        String gesucht = Spelling.normalized(name);
        List<String> nahe = Stream.concat(
                        Spelling.nearest(
                                name, moegliche.stream().map(Katalogzeile::name).toList())
                                .stream(),
                        moegliche.stream()
                                .filter(zeile -> gesucht.length() >= WORTSTAMM
                                        && (Spelling.normalized(zeile.name() + zeile.titel())
                                                        .contains(gesucht)
                                                || gesucht.contains(Spelling.normalized(zeile.name()))))
                                .map(Katalogzeile::name))
                .distinct()
                .limit(VORSCHLAEGE)
                .map(German::quote)
                .toList();
        lehneAb(
                "katalog." + schluessel,
                German.quote(ControlCharacters.remove(name)) + " steht nicht im Katalog. "
                        + (nahe.isEmpty()
                                ? "Möglich sind: " + namen(moegliche) + "."
                                : "Meinten Sie " + String.join(" oder ", nahe) + "?"));
    }

    private static String namen(List<Katalogzeile> zeilen) {
        return zeilen.stream().map(Katalogzeile::name).collect(Collectors.joining(", "));
    }

    private void lehneAb(String schluessel, String meldung) {
        abgelehnt = true;
        objections.add(schluessel, meldung);
    }

    private void lehneAb(Betriebszeit zeit, String schluessel, String meldung) {
        abgelehnt = true;
        objections.add(zeit, schluessel, meldung);
    }
}
