package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.fakten.Satz;
import java.util.Comparator;
import java.util.List;

/** One paragraph of the drafted Festsetzung; they stand in the order of their numbers. */
public record Textbaustein(int nummer, Satz satz) {
    public static List<String> geordnet(List<Textbaustein> bausteine) {
        if (bausteine.stream().map(Textbaustein::nummer).distinct().count() < bausteine.size()) {
            throw new RegelnFehlerhaft(
                    "Zwei Textbausteine der Festsetzung haben dieselbe Nummer. Geben Sie jedem eine eigene.");
        }
        return bausteine.stream()
                .sorted(Comparator.comparingInt(Textbaustein::nummer))
                .map(baustein -> baustein.satz().text())
                .toList();
    }
}
