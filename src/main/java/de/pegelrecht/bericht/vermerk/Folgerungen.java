package de.pegelrecht.bericht.vermerk;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.bericht.Benennung;
import de.pegelrecht.bericht.vermerk.Baustein.Absatz;
import de.pegelrecht.bericht.vermerk.Baustein.Liste;
import de.pegelrecht.eingabe.Beschriftung;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Gegenueberstellung;
import de.pegelrecht.ergebnis.Minderung;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Textentwurf;
import de.pegelrecht.ergebnis.Vermerk;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** What follows from a result: next steps, conditions, questions, remarks and drafts. */
final class Folgerungen {
    static final int MEISTE_PUNKTE = 100;
    private static final int MEISTE_MINDERUNGEN = 24;
    private static final int MEISTE_BEZUEGE = 24;
    private static final int BEZUEGE_IM_KOPF = 4;
    private static final String REST = "Alle stehen in der Ausgabe als Text oder JSON.";

    private Folgerungen() {}

    static List<Baustein> schritte(Ergebnis ergebnis) {
        List<Pruefung> alle = ergebnis.pruefungen().stream()
                .filter(zeile -> zeile.minderung() != null)
                .toList();
        List<Baustein> inhalt =
                new ArrayList<>(Auswahl.vermerk(MEISTE_MINDERUNGEN, alle.size(), "größten", "Überschreitungen", REST));
        for (Pruefung zeile : Auswahl.knappste(alle, MEISTE_MINDERUNGEN)) {
            Minderung minderung = requireNonNull(zeile.minderung());
            inhalt.add(new Baustein.Zwischentitel(Benennung.zeile(zeile)));
            inhalt.add(Absatz.von(minderung.text()));
            if (!minderung.vorschlaege().isEmpty()) {
                Tafel tafel = Tafel.mit(
                        "", Tafel.text("Mögliche Änderung, jede für sich nachgerechnet", 0), Tafel.text("Danach", 18));
                minderung
                        .vorschlaege()
                        .forEach(einer -> tafel.zeile(
                                List.of(Tafel.zelle(einer.text()), List.of(Absatz.urteil(einer.ergebnis())))));
                inhalt.add(tafel);
            }
        }
        return inhalt;
    }

    static List<Baustein> gegenueberstellungen(Ergebnis ergebnis) {
        List<Gegenueberstellung> alle = ergebnis.gegenueberstellungen();
        if (alle.isEmpty()) {
            return List.of();
        }
        Tafel tafel = Tafel.mit(
                "",
                Tafel.text("Prüfung", 22),
                Tafel.zahl("angegeben", 14),
                Tafel.zahl("berechnet", 14),
                Tafel.text("Erläuterung", 0));
        Comparator<Gegenueberstellung> abweichung = Comparator.comparing(
                eine -> eine.angegeben().subtract(eine.berechnet()).abs().negate());
        Auswahl.erste(alle, abweichung, MEISTE_PUNKTE)
                .forEach(eine -> tafel.zeile(
                        eine.immissionsort() + ", " + Benennung.was(eine.zeit(), eine.groesse(), eine.selten()),
                        German.pegel(eine.angegeben().doubleValue()),
                        German.pegel(eine.berechnet().doubleValue()),
                        eine.text()));
        List<Baustein> inhalt = new ArrayList<>(
                Auswahl.vermerk(MEISTE_PUNKTE, alle.size(), "mit der größten Abweichung", "Pegeln", REST));
        inhalt.add(tafel);
        inhalt.add(Absatz.von("Werte in dB(A).").als("fussnote"));
        return inhalt;
    }

    static List<Baustein> vermerke(List<Vermerk> vermerke, boolean nummeriert) {
        return liste(vermerke, nummeriert, vermerk -> {
            Absatz text = Absatz.von(vermerk.text()).nach(vermerk.fundstelle());
            return vermerk.betrifft().isEmpty()
                    ? List.of(text)
                    : List.of(
                            text,
                            Absatz.leise("Betrifft: " + Benennung.aufzaehlung(vermerk.betrifft(), MEISTE_BEZUEGE)));
        });
    }

    /** Stands on the first page, so it names few rows. */
    static Baustein vorbehalte(Ergebnis ergebnis) {
        List<Baustein> inhalt =
                new ArrayList<>(List.of(Absatz.fett(ergebnis.vorbehalte().size() == 1 ? "Vorbehalt" : "Vorbehalte")));
        inhalt.addAll(liste(ergebnis.vorbehalte(), true, einer -> {
            List<Absatz> punkt =
                    new ArrayList<>(List.of(Absatz.von(einer.text()).nach(einer.fundstelle())));
            if (!einer.betrifft().isEmpty()) {
                punkt.add(Absatz.leise("Betrifft: " + Benennung.aufzaehlung(einer.betrifft(), BEZUEGE_IM_KOPF)));
            }
            if (!einer.pfad().isEmpty()) {
                punkt.add(Absatz.leise("Zu klären unter: " + Beschriftung.pfad(ergebnis.regelwerk(), einer.pfad())));
            }
            return punkt;
        }));
        return new Baustein.Kasten("vorbehalte", inhalt);
    }

    static List<Baustein> fragen(Ergebnis ergebnis) {
        return liste(
                ergebnis.fehlendeAngaben(),
                true,
                angabe -> List.of(
                        Absatz.von(angabe.frage()).nach(angabe.fundstelle()),
                        Absatz.leise("Einzutragen unter: " + Beschriftung.pfad(ergebnis.regelwerk(), angabe.pfad()))));
    }

    static List<Baustein> entwurf(Textentwurf entwurf) {
        List<Baustein> inhalt = new ArrayList<>(List.of(Absatz.von(entwurf.einleitung())));
        inhalt.addAll(liste(entwurf.punkte(), true, punkt -> List.of(Absatz.von(punkt))));
        return inhalt;
    }

    private static <T> List<Baustein> liste(List<T> alle, boolean nummeriert, Function<T, List<Absatz>> punkt) {
        List<Baustein> inhalt = new ArrayList<>(Auswahl.vermerk(MEISTE_PUNKTE, alle.size(), "ersten", "Punkten", REST));
        if (!alle.isEmpty()) {
            inhalt.add(new Liste(
                    nummeriert, alle.stream().limit(MEISTE_PUNKTE).map(punkt).toList()));
        }
        return inhalt;
    }
}
