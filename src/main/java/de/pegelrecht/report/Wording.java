package de.pegelrecht.report;

import de.pegelrecht.ergebnis.Bauphase;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Gegenueberstellung;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Messbericht;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Vermerk;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words and figures that all reports share. */
public final class Wording {

    public static final String WARNING_PREFIX = "Achtung: ";
    public static final String GERAET_TITLE = "Mindestabstand und höchste Schallleistung";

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

    private static String subject(@Nullable Zeit zeit, Groesse groesse, boolean selten) {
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

    public static String rowName(Gegenueberstellung row) {
        return row.immissionsort() + ", " + subject(row.zeit(), row.groesse(), row.selten());
    }

    /** Quotas are compared to 0.1 dB, so their second decimal matters. */
    public static String pegel(Pruefung row) {
        boolean quota = row.groesse() == Groesse.PLANWERT || row.groesse() == Groesse.KONTINGENT;
        BigDecimal pegel = ShownRow.of(row).pegel();
        if (pegel == null) {
            // A time without quotas needs no level, so none is missing.
            return quota && row.ergebnis() == Urteil.NICHT_ANWENDBAR ? "" : "?";
        }
        return quota
                ? pegel.setScale(2, RoundingMode.HALF_UP).toPlainString().replace('.', ',')
                : German.pegel(pegel.doubleValue());
    }

    public static String number(@Nullable BigDecimal value) {
        return value == null ? "" : German.number(value);
    }

    public static boolean vorbelastet(Pruefung row) {
        BigDecimal gesamt = row.vergleichspegelGesamt();
        return gesamt != null && row.vergleichspegel() != null && gesamt.compareTo(row.vergleichspegel()) != 0;
    }

    /** Date, period, level, peak and coverage; {@code percent} is the sign with the space before it. */
    public static List<String> cells(Messbericht.Tag day, String percent) {
        String weekday = German.weekday(day.datum().getDayOfWeek()).substring(0, 2);
        String subject = subject(day.zeit(), Groesse.BEURTEILUNGSPEGEL, day.selten());
        return List.of(
                weekday + " " + German.date(day.datum()) + (day.feiertag() ? ", Feiertag" : ""),
                day.pegel() == null ? subject : subject + ", " + day.zeitraum(),
                day.pegel() == null ? "?" : German.pegel(day.pegel()),
                day.spitzenpegel() == null ? "" : German.pegel(day.spitzenpegel()),
                German.number(day.abdeckung()) + percent);
    }

    public static String cited(String text, @Nullable String fundstelle) {
        return text + " (" + fundstelle + ")";
    }

    /** Without the one that only repeats the reason of a case decided without rows. */
    public static List<Vermerk> hinweise(Ergebnis ergebnis) {
        return ergebnis.hinweise().stream()
                .filter(hinweis -> !hinweis.text().equals(ergebnis.begruendung()))
                .toList();
    }

    /** What the regulation calls the value that a level is held against. */
    public static String limitName(Ergebnis ergebnis) {
        return ergebnis.regelwerk().equals("16-bimschv") ? "Grenzwert" : "Richtwert";
    }

    /** Explains the rows whose figures are not the usual ones. */
    public static String rowNotes(List<Pruefung> rows) {
        return (rows.stream().anyMatch(row -> row.groesse() == Groesse.BESCHEID)
                        ? " Bescheid: Statt des Richtwerts steht dort, was der Bescheid der Anlage allein erlaubt."
                        : "")
                + (rows.stream().anyMatch(row -> row.teilflaeche() != null)
                        ? " Nennt eine Zeile eine Teilfläche, zeigt sie Pegel und Kontingent dieser Fläche, auf die es ohne Summation ankommt."
                        : "");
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
        List<String> warnings = new ArrayList<>();
        if (editedRules) {
            warnings.add("Geprüft mit geänderten Regeln, nicht mit den mitgelieferten.");
        }
        ergebnis.hinweise().stream()
                .filter(hinweis -> hinweis.text().startsWith(WARNING_PREFIX))
                .forEach(hinweis -> warnings.add(hinweis.text().substring(WARNING_PREFIX.length())));
        return warnings;
    }

    public static String summary(Ergebnis ergebnis) {
        if (ergebnis.begruendung() != null) {
            return cited(ergebnis.begruendung(), ergebnis.fundstelle());
        }
        int all = ergebnis.pruefungen().size();
        long count = ergebnis.pruefungen().stream()
                .filter(pruefung -> pruefung.ergebnis() == ergebnis.ergebnis())
                .count();
        if (ergebnis.ergebnis() == Urteil.NICHT_ERFUELLT && count == all && all > 1) {
            return "Keine der " + (all == 2 ? "beiden" : all) + " Prüfungen ist bestanden.";
        }
        String every = all == 1 ? "Die Prüfung" : all == 2 ? "Beide Prüfungen" : "Alle " + all + " Prüfungen";
        return (count == all || all == 1 ? every : count + " von " + all + " Prüfungen")
                + (count == 1 ? " ist " : " sind ")
                + switch (ergebnis.ergebnis()) {
                    case NICHT_ERFUELLT -> "nicht bestanden.";
                    case OFFEN -> "offen. Ergänzen Sie die fehlenden Angaben und prüfen Sie erneut.";
                    case ERMESSEN -> "von der Behörde zu entscheiden. Die Begründung nennt, was abzuwägen ist.";
                    case BEDINGT_ERFUELLT -> "nur mit den genannten Auflagen bestanden.";
                    case ERFUELLT ->
                        count == all
                                ? "bestanden."
                                : "bestanden; die " + (all - count == 1 ? "andere ist" : "übrigen sind")
                                        + " nicht anwendbar.";
                    case NICHT_ANWENDBAR -> "von diesem Regelwerk nicht erfasst." + firstReason(ergebnis);
                };
    }

    private static String firstReason(Ergebnis ergebnis) {
        return ergebnis.pruefungen().stream()
                .findFirst()
                .map(row -> (ergebnis.pruefungen().size() > 1 ? " Zur ersten: " : " ")
                        + cited(row.begruendung(), row.fundstelle()))
                .orElse("");
    }

    /** Where before a building a row is judged, as a sentence. */
    public static Optional<String> fassadenpunkt(Pruefung row) {
        return Optional.ofNullable(row.fassadenpunkt()).map(punkt -> "Lautester Punkt: " + punkt.text() + ".");
    }

    /** Each building phase's level in one sentence. */
    public static Optional<String> bauphasen(Pruefung row) {
        return Optional.ofNullable(row.bauphasen())
                .map(all -> all.stream()
                        .map(phase ->
                                German.quote(phase.id()) + " " + pegel(phase) + (phase.pegel() == null ? "" : " dB(A)")
                                        + (remarks(phase).isEmpty() ? "" : " (" + remarks(phase) + ")"))
                        .collect(Collectors.joining("; ", "Bauphasen: ", ".")));
    }

    public static String pegel(Bauphase phase) {
        return phase.pegel() == null
                ? "unbekannt"
                : (phase.vollstaendig() ? "" : "mindestens ")
                        + German.number(phase.pegel().doubleValue());
    }

    public static String remarks(Bauphase phase) {
        return Stream.of(phase.ueberschritten() ? "überschritten" : "", phase.massgeblich() ? "maßgeblich" : "")
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
