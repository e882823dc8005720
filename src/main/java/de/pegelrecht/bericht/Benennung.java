package de.pegelrecht.bericht;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Vermerk;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.text.German;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words for rows that all reports share. */
public final class Benennung {

    public static final String ACHTUNG = "Achtung: ";

    private Benennung() {}

    public static String ort(Pruefung pruefung) {
        if (pruefung.immissionsort() != null) {
            return pruefung.immissionsort();
        }
        String vorgang = String.valueOf(pruefung.vorgang());
        return "Vorgang " + German.quote(vorgang.substring(0, 1).toUpperCase(Locale.GERMAN) + vorgang.substring(1));
    }

    public static String zeit(Zeit zeit) {
        return switch (zeit) {
            case TAG -> "Tag";
            case NACHT -> "Nacht";
            case MORGEN -> "Ruhezeit Morgen";
            case MITTAG -> "Ruhezeit Mittag";
            case ABEND -> "Ruhezeit Abend";
        };
    }

    public static String was(Pruefung pruefung) {
        return was(pruefung.zeit(), pruefung.groesse(), pruefung.selten());
    }

    public static String was(@Nullable Zeit zeit, Groesse groesse, boolean selten) {
        StringJoiner was = new StringJoiner(", ");
        if (zeit != null) {
            was.add(zeit(zeit));
        }
        if (groesse != Groesse.BEURTEILUNGSPEGEL) {
            was.add(groesse == Groesse.SPITZENPEGEL ? "Spitze" : groesse.text());
        }
        return (selten ? was.add("selten") : was).toString();
    }

    public static String zeile(Pruefung pruefung) {
        return ort(pruefung) + ", " + was(pruefung);
    }

    /** What the regulation calls the value that a level is held against. */
    public static String grenze(Ergebnis ergebnis) {
        return ergebnis.regelwerk().equals("16-bimschv") ? "Grenzwert" : "Richtwert";
    }

    /** For a table or chart with such rows, whose limit is not the regulation's; else empty. */
    public static String bescheid(List<Pruefung> zeilen) {
        return zeilen.stream().anyMatch(zeile -> zeile.groesse() == Groesse.BESCHEID)
                ? " Bescheid: Statt des Richtwerts steht dort, was der Bescheid der Anlage allein erlaubt."
                : "";
    }

    /** What follows the verdict in a headline. Only a pass stands under a Vorbehalt; else it concerns single rows. */
    public static String vorbehalte(Ergebnis ergebnis) {
        int anzahl = ergebnis.vorbehalte().size();
        if (anzahl == 0) {
            return "";
        } else if (bestanden(ergebnis.ergebnis())) {
            return anzahl == 1 ? ", unter einem Vorbehalt" : ", unter " + anzahl + " Vorbehalten";
        }
        return anzahl == 1 ? ", dazu ein Vorbehalt" : ", dazu " + anzahl + " Vorbehalte";
    }

    static boolean bestanden(Urteil urteil) {
        return urteil == Urteil.ERFUELLT || urteil == Urteil.BEDINGT_ERFUELLT;
    }

    public static String aufzaehlung(List<String> teile, int hoechstens) {
        return String.join("; ", teile.subList(0, Math.min(hoechstens, teile.size())))
                + (teile.size() > hoechstens ? " und " + (teile.size() - hoechstens) + " weitere" : "");
    }

    /** Further warnings beside the verdict, each without its "Achtung: ". Rules of release 1.0.0 mark a remark so. */
    public static List<String> warnungen(Ergebnis ergebnis, boolean eigeneRegeln) {
        return Stream.concat(
                        eigeneRegeln
                                ? Stream.of("Geprüft mit geänderten Regeln, nicht mit den mitgelieferten.")
                                : Stream.empty(),
                        ergebnis.hinweise().stream()
                                .map(Vermerk::text)
                                .filter(text -> text.startsWith(ACHTUNG))
                                .map(text -> text.substring(ACHTUNG.length())))
                .toList();
    }

    public static String bilanz(Ergebnis ergebnis) {
        if (ergebnis.begruendung() != null) {
            return ergebnis.begruendung() + " (" + ergebnis.fundstelle() + ")";
        }
        int alle = ergebnis.pruefungen().size();
        long anzahl = ergebnis.pruefungen().stream()
                .filter(pruefung -> pruefung.ergebnis() == ergebnis.ergebnis())
                .count();
        String welche = (alle == 1
                        ? "Die Prüfung"
                        : anzahl == alle
                                ? (alle == 2 ? "Beide" : "Alle " + alle) + " Prüfungen"
                                : anzahl + " von " + alle + " Prüfungen")
                + (anzahl == 1 ? " ist " : " sind ");
        return welche
                + switch (ergebnis.ergebnis()) {
                    case NICHT_ERFUELLT -> "nicht bestanden.";
                    case OFFEN -> "offen. Ergänzen Sie die fehlenden Angaben und prüfen Sie erneut.";
                    case ERMESSEN -> "von der Behörde zu entscheiden. Die Begründung nennt, was abzuwägen ist.";
                    case BEDINGT_ERFUELLT -> "nur mit den genannten Auflagen bestanden.";
                    case ERFUELLT -> "bestanden.";
                    case NICHT_ANWENDBAR -> "von diesem Regelwerk nicht erfasst.";
                };
    }
}
