package de.pegelrecht.bericht.vermerk;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.bericht.Benennung;
import de.pegelrecht.bericht.vermerk.Baustein.Absatz;
import de.pegelrecht.eingabe.Beschriftung;
import de.pegelrecht.ergebnis.Anlagedatei;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.text.German;
import de.pegelrecht.text.InputFile;
import de.pegelrecht.text.Spelling;
import de.pegelrecht.text.Version;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What opens and closes a report: the verdict, and what it rests on with the place to sign. */
final class Rahmen {
    private static final int GENANNTE_ZEILEN = 4;

    private Rahmen() {}

    static List<Baustein> kopf(Akte akte) {
        Ergebnis ergebnis = akte.ergebnis();
        List<Baustein> kopf = new ArrayList<>();
        Tafel daten = Tafel.paare("daten", 20);
        daten.zeile("Aktenzeichen", requireNonNullElse(ergebnis.aktenzeichen(), "nicht angegeben"));
        daten.zeile("Regelwerk", Beschriftung.name(ergebnis.regelwerk(), ""));
        daten.zeile("Stichtag", German.date(ergebnis.stichtag()));
        akte.eingaben().wert("anlass").ifPresent(anlass -> daten.zeile("Anlass", anlass));
        kopf.add(daten);
        kopf.add(spruch(ergebnis));
        for (String text : Benennung.warnungen(
                ergebnis, ergebnis.eigeneRegeln() || akte.berichtsangaben().eigeneRegeln())) {
            kopf.add(new Baustein.Kasten(
                    "warnung", List.of(Absatz.fett(Benennung.ACHTUNG).mit(text, ""))));
        }
        if (!ergebnis.vorbehalte().isEmpty()) {
            kopf.add(Folgerungen.vorbehalte(ergebnis));
        }
        return kopf;
    }

    static List<Baustein> schluss(Akte akte, List<Dokument.Abschnitt> anlagen) {
        Ergebnis ergebnis = akte.ergebnis();
        Tafel daten = Tafel.paare("daten klein", 20);
        daten.zeile("Programm", "Pegelrecht " + Version.text());
        daten.zeile(
                "Rechtsstand",
                ergebnis.rechtsstand() == null
                        ? "in den Regeln nicht genannt"
                        : "Regeln zuletzt am " + German.date(ergebnis.rechtsstand()) + " mit dem Recht verglichen");
        summe(daten, "Regeln", ergebnis.eigeneRegeln() ? "geändert" : "wie mitgeliefert", ergebnis.regelstand());
        if (akte.berichtsangaben().eigeneRegeln()) {
            summe(
                    daten,
                    "Regeln zum Bericht",
                    "geändert",
                    akte.berichtsangaben().regelstand());
        }
        List<Anlagedatei> beilagen = requireNonNullElse(ergebnis.beilagen(), List.of());
        summe(
                daten,
                "Eingabe",
                InputFile.withoutFolder(ergebnis.datei()) + (beilagen.isEmpty() ? "" : " mit Beilagen"),
                ergebnis.eingabe());
        beilagen.forEach(
                beilage -> summe(daten, "Beilage", InputFile.withoutFolder(beilage.datei()), beilage.pruefsumme()));
        if (!anlagen.isEmpty()) {
            daten.zeile(
                    "Anlagen",
                    anlagen.stream()
                            .map(anlage -> anlage.nummer().replace("Anlage ", "") + "\u00a0" + anlage.titel())
                            .collect(Collectors.joining(" · ")));
        }
        return List.of(
                daten,
                new Baustein.Kasten(
                        "zeichnung",
                        List.of(
                                Absatz.von(
                                        "Dieser Vermerk ist eine maschinell erstellte Entscheidungshilfe. Er beruht auf den Angaben des Falls"
                                                + " und ersetzt weder die fachliche und rechtliche Prüfung noch die Entscheidung der Behörde."),
                                Absatz.von("Ort, Datum").als("feld"),
                                Absatz.von("Unterschrift").als("feld"))));
    }

    private static void summe(Tafel daten, String was, String name, String summe) {
        daten.zeile(List.of(Tafel.zelle(was), List.of(Absatz.von(name), Absatz.leise("SHA-256 " + summe))));
    }

    private static Baustein spruch(Ergebnis ergebnis) {
        List<Baustein> inhalt = new ArrayList<>();
        inhalt.add(Absatz.von("Ergebnis: " + ergebnis.ergebnis().text() + Benennung.vorbehalte(ergebnis))
                .als("spruch"));
        if (ergebnis.begruendung() != null) {
            inhalt.add(Absatz.von(ergebnis.begruendung()).nach(requireNonNull(ergebnis.fundstelle())));
        } else {
            inhalt.add(Absatz.von(Benennung.bilanz(ergebnis)));
        }
        List<Pruefung> tragende = ergebnis.pruefungen().stream()
                .filter(zeile -> zeile.ergebnis() == ergebnis.ergebnis() && zeile.ergebnis() != Urteil.ERFUELLT)
                .sorted(Auswahl.UNGUENSTIGSTE_ZUERST)
                .toList();
        if (!tragende.isEmpty()) {
            inhalt.add(Absatz.von("Betrifft: "
                    + Benennung.aufzaehlung(
                            tragende.stream().map(Benennung::zeile).toList(), GENANNTE_ZEILEN)));
        }
        return new Baustein.Kasten("ergebnis " + Spelling.ofConstant(ergebnis.ergebnis()), inhalt);
    }
}
