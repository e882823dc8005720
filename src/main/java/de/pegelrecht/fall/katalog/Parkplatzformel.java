package de.pegelrecht.fall.katalog;

import static de.pegelrecht.fall.katalog.Katalogleistung.db;
import static de.pegelrecht.fall.katalog.Katalogleistung.zahl;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.fall.Betriebszeit;
import de.pegelrecht.fall.Katalogangabe;
import de.pegelrecht.fall.Parkbewegungen;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.text.German;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The combined method of the Parkplatzlärmstudie: the sound power of one movement, without K_I, and how many there are. */
final class Parkplatzformel {
    private static final String GLEICHMAESSIG = ", davon in Ruhezeiten höchstens deren Anteil an der Betriebszeit";

    private final Katalogwahl wahl;
    private final Katalogangabe angabe;
    private final boolean gezaehlt;
    private final List<Zeitspanne> offen;
    private final @Nullable Number mass;
    private final double jeEinheit;
    private final List<String> herleitung = new ArrayList<>();
    private final List<String> umfang = new ArrayList<>();

    Parkplatzformel(Katalogwahl wahl, Quelle quelle) {
        this.wahl = wahl;
        angabe = requireNonNull(quelle.katalog());
        gezaehlt = quelle.betrieb().stream().anyMatch(zeit -> zeit.anzahl() != null);
        offen = Betriebszeit.plan(quelle.zeiten()).fenster();
        mass = angabe.mengen().get(wahl.mass());
        jeEinheit = nachStellplaetzen() ? 1 : wahl.wert(Katalogzahl.STELLPLAETZE_JE_EINHEIT);
    }

    /** The size in the use's own measure. */
    double einheiten() {
        return mass != null ? mass.doubleValue() : requireNonNull(angabe.stellplaetze()) / jeEinheit;
    }

    String einheit() {
        return switch (wahl.mass()) {
            case "verkaufsflaeche" -> "m² Netto-Verkaufsfläche";
            case "gastraumflaeche" -> "m² Netto-Gastraumfläche";
            case "betten" -> "Betten";
            default -> "Stellplätze";
        };
    }

    Katalogleistung leistung() {
        double plaetze =
                Dezibel.bereinigt(Math.max(einheiten() * jeEinheit, requireNonNullElse(angabe.stellplaetze(), 0)));
        beschreibeGroesse(plaetze);
        boolean markt = wahl.zahl(Katalogzahl.ARTZUSCHLAG_UNEBEN).isPresent();
        double art = wahl.wert(
                markt && wahl.hat(Katalogmerkmal.UNEBEN) ? Katalogzahl.ARTZUSCHLAG_UNEBEN : Katalogzahl.ARTZUSCHLAG);
        double belag = wahl.zahl(Katalogzahl.BELAGSZUSCHLAG_AM_MARKT)
                .filter(db -> markt)
                .orElse(wahl.wert(Katalogzahl.BELAGSZUSCHLAG));
        double suche = plaetze > wahl.wert(Katalogzahl.SUCHVERKEHR_UEBER)
                ? wahl.wert(Katalogzahl.SUCHVERKEHR) * Math.log10(plaetze - wahl.wert(Katalogzahl.SUCHVERKEHR_ABZUG))
                : 0;
        double grundwert = wahl.wert(Katalogzahl.SCHALLLEISTUNG);
        double pegel = grundwert + art + suche + belag;
        herleitung.add("Eine Bewegung je Stunde hat " + db(pegel) + ": " + db(grundwert) + ", dazu " + zahl(art)
                + " dB für die Parkplatzart, " + zahl(suche) + " dB für den Durchfahr- und Suchverkehr und "
                + zahl(belag) + " dB für den Belag.");
        if (gezaehlt) {
            herleitung.add("Die Zahl der Bewegungen steht bei den Betriebszeiten.");
        }
        return new Katalogleistung(pegel, true, 1, gezaehlt ? null : bewegungen(pegel), herleitung, umfang);
    }

    private boolean nachStellplaetzen() {
        return wahl.mass().equals("stellplaetze");
    }

    private void beschreibeGroesse(double plaetze) {
        if (angabe.stellplaetze() != null) {
            umfang.add("höchstens " + German.counted(angabe.stellplaetze(), "Stellplatz", "Stellplätze"));
        }
        if (nachStellplaetzen()) {
            return;
        }
        String groesse = zahl(einheiten()) + " " + einheit();
        String faktor = "Mit " + Katalogzahl.TAGS.text(jeEinheit) + " Stellplätzen je Einheit ";
        if (mass == null) {
            herleitung.add(faktor + "entsprechen " + zahl(plaetze) + " Stellplätze " + groesse + ".");
        } else {
            umfang.add("höchstens " + groesse);
            herleitung.add(faktor + "entsprechen " + groesse + " " + zahl(einheiten() * jeEinheit) + " Stellplätzen."
                    + (angabe.stellplaetze() == null
                            ? ""
                            : " Für den Suchverkehr zählt die größere Zahl, " + zahl(plaetze) + "."));
        }
    }

    private Parkbewegungen bewegungen(double pegel) {
        // A stated rate refers to what the case counts in, and the catalogue's to the use's own measure.
        double genannte = mass != null ? mass.doubleValue() : requireNonNull(angabe.stellplaetze());
        LocalTime von = uhr(Katalogzahl.TAG_VON);
        LocalTime bis = uhr(Katalogzahl.TAG_BIS);
        return new Parkbewegungen(
                von,
                bis,
                tags(pegel, genannte, von, bis),
                angabe.bewegungen() == null,
                nachts(pegel, genannte, nachtsGeoeffnet()));
    }

    /** Its times reach into the hours outside the catalogue's day. */
    boolean nachtsGeoeffnet() {
        return geoeffnet(uhr(Katalogzahl.TAG_BIS), uhr(Katalogzahl.TAG_VON));
    }

    private LocalTime uhr(Katalogzahl stunde) {
        return LocalTime.of((int) wahl.wert(stunde), 0);
    }

    private boolean geoeffnet(LocalTime von, LocalTime bis) {
        return Stream.of(DayOfWeek.values())
                .anyMatch(tag -> !Zeitspanne.am(tag, von, bis).schnitt(offen).isEmpty());
    }

    /** A time at which it is closed needs no words. */
    private void beschreibe(boolean geoeffnet, String schritt, String... grenze) {
        if (geoeffnet) {
            herleitung.add(schritt);
            umfang.addAll(List.of(grenze));
        }
    }

    private @Nullable Double tags(double pegel, double genannte, LocalTime von, LocalTime bis) {
        boolean geoeffnet = geoeffnet(von, bis);
        String zeit = "von " + von.getHour() + " bis " + bis.getHour() + " Uhr";
        if (angabe.bewegungen() != null) {
            double jeStunde = angabe.bewegungen() * genannte;
            beschreibe(
                    geoeffnet,
                    "Tags: " + zahl(jeStunde) + " Bewegungen in jeder Betriebsstunde nach Ihrer Angabe, das sind "
                            + db(pegel + Dezibel.pegel(jeStunde)) + ".",
                    zeit + " im Mittel höchstens " + German.number(jeStunde)
                            + " Bewegungen je Betriebsstunde, auch in den Ruhezeiten");
            return jeStunde;
        }
        Double rate = wahl.zahl(Katalogzahl.TAGS).orElse(null);
        if (rate == null) {
            beschreibe(geoeffnet, "Tags: Für diese Nutzung nennt der Katalog keine Zahl der Bewegungen.");
            return null;
        }
        double alle = Dezibel.bereinigt(rate * einheiten() * (bis.getHour() - von.getHour()));
        beschreibe(
                geoeffnet,
                "Tags: " + Katalogzahl.TAGS.text(rate) + " Bewegungen je Einheit und Stunde im Mittel " + zeit
                        + ", das sind " + db(pegel + Dezibel.pegel(rate * einheiten())) + ". Alle " + (long) alle
                        + " Bewegungen des Tages sind gleichmäßig auf die Betriebszeit verteilt.",
                zeit + " höchstens " + (long) alle + " Bewegungen" + GLEICHMAESSIG);
        return alle;
    }

    private @Nullable Double nachts(double pegel, double genannte, boolean geoeffnet) {
        Optional<Double> eigene =
                Optional.ofNullable(angabe.bewegungenNacht()).or(() -> Optional.ofNullable(angabe.bewegungen()));
        Double anzahl = eigene.map(rate -> rate * genannte)
                .or(() -> wahl.zahl(Katalogzahl.NACHTS).map(rate -> rate * einheiten()))
                .map(genau -> Math.ceil(Dezibel.bereinigt(genau)))
                .orElse(null);
        String zeit = "von " + uhr(Katalogzahl.TAG_BIS).getHour() + " bis "
                + uhr(Katalogzahl.TAG_VON).getHour() + " Uhr";
        if (anzahl == null) {
            beschreibe(geoeffnet, "Nachts: Für diese Nutzung nennt der Katalog keine Zahl der Bewegungen.");
        } else if (anzahl == 0) {
            beschreibe(geoeffnet, "Nachts: keine Bewegungen nach Ihrer Angabe.", zeit + " keine Bewegungen");
        } else {
            String bewegungen = German.counted(anzahl.intValue(), "Bewegung", "Bewegungen");
            String woher = eigene.isPresent()
                    ? "nach Ihrer Angabe"
                    : "bei " + Katalogzahl.NACHTS.text(wahl.wert(Katalogzahl.NACHTS)) + " je Einheit";
            beschreibe(
                    geoeffnet,
                    "Nachts: " + bewegungen + " in der lautesten Stunde " + woher + ", auf ganze aufgerundet, das sind "
                            + db(pegel + Dezibel.pegel(anzahl)) + ".",
                    zeit + " höchstens " + bewegungen + " je volle Stunde");
        }
        return anzahl;
    }
}
