package de.pegelrecht.report;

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
public final class Wording {

    public static final String WARNING_PREFIX = "Achtung: ";

    private Wording() {}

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

    public static String subject(Pruefung pruefung) {
        return subject(pruefung.zeit(), pruefung.groesse(), pruefung.selten());
    }

    public static String subject(@Nullable Zeit zeit, Groesse groesse, boolean selten) {
        StringJoiner subject = new StringJoiner(", ");
        if (zeit != null) {
            subject.add(zeit(zeit));
        }
        if (groesse != Groesse.BEURTEILUNGSPEGEL) {
            subject.add(groesse == Groesse.SPITZENPEGEL ? "Spitze" : groesse.text());
        }
        return (selten ? subject.add("selten") : subject).toString();
    }

    public static String rowName(Pruefung pruefung) {
        return ort(pruefung) + ", " + subject(pruefung);
    }

    /** What the regulation calls the value that a level is held against. */
    public static String limitName(Ergebnis ergebnis) {
        return ergebnis.regelwerk().equals("16-bimschv") ? "Grenzwert" : "Richtwert";
    }

    /** For a table or chart with such rows, whose limit is not the regulation's; else empty. */
    public static String bescheidNote(List<Pruefung> rows) {
        return rows.stream().anyMatch(row -> row.groesse() == Groesse.BESCHEID)
                ? " Bescheid: Statt des Richtwerts steht dort, was der Bescheid der Anlage allein erlaubt."
                : "";
    }

    /** What follows the verdict in a headline. Only a pass stands under a Vorbehalt; else it concerns single rows. */
    public static String vorbehaltSuffix(Ergebnis ergebnis) {
        int count = ergebnis.vorbehalte().size();
        if (count == 0) {
            return "";
        } else if (passed(ergebnis.ergebnis())) {
            return count == 1 ? ", unter einem Vorbehalt" : ", unter " + count + " Vorbehalten";
        }
        return count == 1 ? ", dazu ein Vorbehalt" : ", dazu " + count + " Vorbehalte";
    }

    public static boolean passed(Urteil urteil) {
        return urteil == Urteil.ERFUELLT || urteil == Urteil.BEDINGT_ERFUELLT;
    }

    public static String enumeration(List<String> parts, int max) {
        return String.join("; ", parts.subList(0, Math.min(max, parts.size())))
                + (parts.size() > max ? " und " + (parts.size() - max) + " weitere" : "");
    }

    /** Further warnings beside the verdict, each without its "Achtung: ". Rules of release 1.0.0 mark a remark so. */
    public static List<String> warnings(Ergebnis ergebnis, boolean editedRules) {
        return Stream.concat(
                        editedRules
                                ? Stream.of("Geprüft mit geänderten Regeln, nicht mit den mitgelieferten.")
                                : Stream.empty(),
                        ergebnis.hinweise().stream()
                                .map(Vermerk::text)
                                .filter(text -> text.startsWith(WARNING_PREFIX))
                                .map(text -> text.substring(WARNING_PREFIX.length())))
                .toList();
    }

    public static String summary(Ergebnis ergebnis) {
        if (ergebnis.begruendung() != null) {
            return ergebnis.begruendung() + " (" + ergebnis.fundstelle() + ")";
        }
        int all = ergebnis.pruefungen().size();
        long count = ergebnis.pruefungen().stream()
                .filter(pruefung -> pruefung.ergebnis() == ergebnis.ergebnis())
                .count();
        String which = (all == 1
                        ? "Die Prüfung"
                        : count == all
                                ? (all == 2 ? "Beide" : "Alle " + all) + " Prüfungen"
                                : count + " von " + all + " Prüfungen")
                + (count == 1 ? " ist " : " sind ");
        return which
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
