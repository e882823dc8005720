package de.pegelrecht.messung;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.tabelle.Tabellenzeile;
import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a table by role and name. Where they leave a choice, the user has to make it. */
final class Spaltenliste {
    private static final int MEISTE_GENANNTE = 30;

    private final Kopf kopf;
    private final Befunde befunde;
    private final Map<Rolle, List<Spalte>> erkannt = new EnumMap<>(Rolle.class);

    Spaltenliste(Kopf kopf, Befunde befunde) {
        this.kopf = kopf;
        this.befunde = befunde;
        for (Spalte spalte : kopf.spalten()) {
            Rolle rolle = spalte.rolle();
            if (rolle != null) {
                erkannt.computeIfAbsent(rolle, neu -> new ArrayList<>()).add(spalte);
            }
        }
    }

    List<Spalte> alle(Rolle rolle) {
        return erkannt.getOrDefault(rolle, List.of());
    }

    /** Those of the first role that has any. */
    List<Spalte> erste(Rolle... rollen) {
        return Stream.of(rollen)
                .map(this::alle)
                .filter(spalten -> !spalten.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** The named column, or else the only candidate. Candidates that begin with the same cells are one. */
    Optional<Spalte> waehle(String schluessel, @Nullable String genannt, List<Spalte> kandidaten) {
        List<Spalte> passend = genannt == null ? kandidaten : namens(genannt.strip());
        if (passend.size() > 1 && !gleich(passend)) {
            throw befunde.fehler(
                    kopf.zeile(),
                    "Mehrere Spalten kommen in Frage: " + text(passend)
                            + ". Nennen Sie den Buchstaben der richtigen mit " + Lesehilfe.angabe(schluessel) + ".");
        }
        if (passend.isEmpty() && genannt != null) {
            throw fehlt("Die Spalte " + Befunde.zitat(genannt) + " gibt es nicht.", schluessel);
        }
        return passend.stream().findFirst();
    }

    Optional<Spalte> einzige(Rolle rolle) {
        List<Spalte> spalten = alle(rolle);
        if (spalten.size() > 1) {
            befunde.hinweis(
                    "Die Spalten " + text(spalten) + " bleiben unbeachtet, weil nicht zu erkennen ist, welche gilt.");
        }
        return spalten.size() == 1 ? Optional.of(spalten.get(0)) : Optional.empty();
    }

    FallUnlesbar fehlt(String ursache, String schluessel) {
        return befunde.fehler(
                kopf.zeile(),
                ursache + " Nennen Sie Überschrift oder Buchstaben mit " + Lesehilfe.angabe(schluessel)
                        + ". Die Datei hat die Spalten " + text(kopf.spalten()) + ".");
    }

    static String text(List<Spalte> spalten) {
        return spalten.stream()
                .limit(MEISTE_GENANNTE)
                .map(Spalte::text)
                .collect(Collectors.joining(", ", "", spalten.size() > MEISTE_GENANNTE ? " und weitere" : ""));
    }

    /** A few rows may agree by chance, and so may constant ones. */
    private boolean gleich(List<Spalte> spalten) {
        return kopf.zellen(spalten.get(0)).distinct().count() > 2
                && spalten.stream()
                                .map(spalte -> kopf.zellen(spalte).toList())
                                .distinct()
                                .count()
                        == 1;
    }

    private List<Spalte> namens(String name) {
        String kern = Spelling.normalized(name);
        List<Predicate<Spalte>> proben = List.of(
                spalte -> spalte.name().equals(name),
                spalte -> Tabellenzeile.buchstabe(spalte.nummer()).equalsIgnoreCase(name),
                spalte -> Spelling.normalized(spalte.name()).equals(kern)
                        || Spelling.normalized(spalte.ueberschrift()).equals(kern),
                spalte -> Spelling.normalized(spalte.name().replaceAll("[(\\[].*", ""))
                        .equals(kern));
        return proben.stream()
                .map(probe -> kopf.spalten().stream().filter(probe).toList())
                .filter(treffer -> !treffer.isEmpty() && !kern.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
