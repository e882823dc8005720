package de.pegelrecht.bericht.vermerk;

import de.pegelrecht.akte.Berichtsangaben.Angabe;
import de.pegelrecht.akte.Berichtsangaben.Stand;
import de.pegelrecht.akte.Eingabe;
import de.pegelrecht.bericht.vermerk.Baustein.Absatz;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What the case states: its inputs, and how far they meet what the regulation asks of a report. */
final class Falldaten {
    private static final int MEISTE_EINTRAEGE = 100;
    private static final int MEISTE_AUSFUEHRLICH = 500;
    private static final Set<String> IM_KOPF = Set.of("format", "regelwerk", "titel", "aktenzeichen", "stichtag");

    private Falldaten() {}

    static List<Baustein> berichtsangaben(Akte akte) {
        List<Baustein> inhalt = new ArrayList<>();
        Map<String, List<Angabe>> vorschriften = akte.berichtsangaben().angaben().stream()
                .collect(Collectors.groupingBy(Angabe::fundstelle, LinkedHashMap::new, Collectors.toList()));
        vorschriften.forEach((fundstelle, angaben) -> {
            long luecken = angaben.stream()
                    .filter(angabe -> angabe.stand() != Stand.VORHANDEN)
                    .count();
            inhalt.add(Absatz.von("Was ein Bericht nach ")
                    .mit(fundstelle, "fundstelle")
                    .mit(
                            " enthalten soll. "
                                    + (luecken == 0
                                            ? "Zu jedem Punkt liegt eine Angabe vor."
                                            : "Bei " + luecken + " von " + angaben.size()
                                                    + " Punkten liefert der Fall nichts oder nicht alles."),
                            "")
                    .als("vorspann"));
            Tafel tafel = Tafel.mit("", Tafel.text("Verlangt", 0), Tafel.text("Angabe", 0));
            angaben.forEach(angabe -> tafel.zeile(List.of(
                    Tafel.zelle(angabe.verlangt()),
                    angabe.stand() == Stand.VORHANDEN
                            ? Tafel.zelle(angabe.text())
                            : List.of(new Absatz("", List.of())
                                    .mit(angabe.stand().text(), "luecke")
                                    .mit(angabe.text().isEmpty() ? "" : ": " + angabe.text(), "leise")))));
            inhalt.add(tafel);
        });
        if (akte.berichtsangaben().angaben().stream().anyMatch(angabe -> angabe.stand() != Stand.VORHANDEN)) {
            inhalt.add(
                    Absatz.von("Freitexte lassen sich im Fall unter „bericht“ ergänzen. Das Ergebnis ändern sie nicht.")
                            .als("fussnote"));
        }
        return inhalt;
    }

    static List<Baustein> eingaben(Akte akte) {
        Set<String> gezeigt =
                akte.berichtsangaben().angaben().stream().map(Angabe::text).collect(Collectors.toSet());
        Tafel einzelne = Tafel.mit("", Tafel.text("Allgemeine Angaben", 40), Tafel.text("Wert", 0));
        List<Baustein> inhalt = new ArrayList<>();
        int hoechstens = akte.ausfuehrlich() ? MEISTE_AUSFUEHRLICH : MEISTE_EINTRAEGE;
        for (Eingabe eingabe : akte.eingaben().teile()) {
            if (IM_KOPF.contains(eingabe.schluessel())) {
                continue;
            }
            boolean block = !eingabe.teile().isEmpty() && !eingabe.liste();
            for (Eingabe teil : block ? eingabe.teile() : List.of(eingabe)) {
                String name = (block ? eingabe.name() + ": " : "") + teil.name();
                if (teil.liste()) {
                    inhalt.addAll(Auswahl.vermerk(
                            hoechstens,
                            teil.teile().size(),
                            "ersten",
                            "Einträgen unter " + German.quote(name),
                            "Alle stehen im Fall."));
                    inhalt.add(
                            tafel(name, teil.teile().stream().limit(hoechstens).toList()));
                } else if (!gezeigt.contains(teil.text())) {
                    einzelne.zeile(name, teil.text());
                }
            }
        }
        if (!einzelne.zeilen().isEmpty()) {
            inhalt.add(0, einzelne);
        }
        return inhalt;
    }

    private static Tafel tafel(String name, List<Eingabe> eintraege) {
        Tafel tafel = Tafel.mit("", Tafel.text(name, 22), Tafel.text("Angaben", 0));
        for (Eingabe eintrag : eintraege) {
            Optional<Eingabe> kennung = eintrag.unter("id")
                    .findFirst()
                    .or(() -> eintrag.unter("art").findFirst());
            List<Baustein.Wort> woerter = new ArrayList<>();
            for (Eingabe teil : eintrag.teile()) {
                if (kennung.filter(teil::equals).isEmpty()) {
                    woerter.add(new Baustein.Wort((woerter.isEmpty() ? "" : " · ") + teil.name() + ": ", "leise"));
                    woerter.add(new Baustein.Wort(teil.text(), ""));
                }
            }
            tafel.zeile(List.of(
                    List.of(Absatz.fett(kennung.map(Eingabe::text)
                            .orElse("Nr. " + (tafel.zeilen().size() + 1)))),
                    List.of(new Absatz("", woerter))));
        }
        return tafel;
    }
}
