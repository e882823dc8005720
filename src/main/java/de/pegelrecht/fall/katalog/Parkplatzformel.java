package de.pegelrecht.fall.katalog;

import static de.pegelrecht.fall.katalog.Katalogleistung.db;
import static de.pegelrecht.fall.katalog.Katalogleistung.zahl;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.fall.Katalogangabe;
import de.pegelrecht.fall.Parkbewegungen;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.text.German;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The combined method of the Parkplatzlärmstudie: the sound power of one movement, without K_I, and how many there are. */
final class Parkplatzformel {
    private final Katalogwahl wahl;
    private final Katalogangabe angabe;
    private final boolean gezaehlt;
    private final @Nullable Number mass;
    private final double jeEinheit;
    private final List<String> herleitung = new ArrayList<>();
    private final List<String> umfang = new ArrayList<>();

    Parkplatzformel(Katalogwahl wahl, Quelle quelle) {
        this.wahl = wahl;
        angabe = requireNonNull(quelle.katalog());
        gezaehlt = quelle.betrieb().stream().anyMatch(zeit -> zeit.anzahl() != null);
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
        LocalTime von = LocalTime.of((int) wahl.wert(Katalogzahl.TAG_VON), 0);
        LocalTime bis = LocalTime.of((int) wahl.wert(Katalogzahl.TAG_BIS), 0);
        int stunden = bis.getHour() - von.getHour();
        String zeit = "von " + von.getHour() + " bis " + bis.getHour() + " Uhr";
        Double tags = null;
        if (angabe.bewegungen() != null) {
            tags = angabe.bewegungen() * genannte;
            herleitung.add("Tags: " + zahl(tags) + " Bewegungen in jeder Betriebsstunde nach Ihrer Angabe, das sind "
                    + db(pegel + Dezibel.pegel(tags)) + ".");
            umfang.add(zeit + " höchstens " + zahl(tags) + " Bewegungen je Betriebsstunde");
        } else if (wahl.zahl(Katalogzahl.TAGS).isPresent()) {
            double mittel = wahl.wert(Katalogzahl.TAGS) * einheiten();
            tags = mittel * stunden;
            herleitung.add("Tags: " + Katalogzahl.TAGS.text(wahl.wert(Katalogzahl.TAGS))
                    + " Bewegungen je Einheit und Stunde im Mittel " + zeit + ", das sind "
                    + db(pegel + Dezibel.pegel(mittel)) + ". Alle " + Math.round(tags)
                    + " Bewegungen des Tages sind gleichmäßig auf die Betriebszeit verteilt.");
            umfang.add(zeit + " höchstens " + (long) Dezibel.bereinigt(tags) + " Bewegungen");
        } else {
            herleitung.add("Tags: Für diese Nutzung nennt der Katalog keine Zahl der Bewegungen.");
        }
        return new Parkbewegungen(von, bis, tags, angabe.bewegungen() == null, nachts(pegel, genannte));
    }

    private @Nullable Double nachts(double pegel, double genannte) {
        Optional<Double> eigene =
                Optional.ofNullable(angabe.bewegungenNacht()).or(() -> Optional.ofNullable(angabe.bewegungen()));
        Optional<Double> anzahl = eigene.map(rate -> rate * genannte)
                .or(() -> wahl.zahl(Katalogzahl.NACHTS).map(rate -> rate * einheiten()))
                .map(genau -> Math.ceil(Dezibel.bereinigt(genau)));
        if (anzahl.isEmpty()) {
            herleitung.add("Nachts: Für diese Nutzung nennt der Katalog keine Zahl der Bewegungen.");
            return null;
        }
        String bewegungen = German.counted(anzahl.get().intValue(), "Bewegung", "Bewegungen");
        herleitung.add(
                anzahl.get() == 0
                        ? "Nachts: keine Bewegungen nach Ihrer Angabe."
                        : "Nachts, soweit in Betrieb: " + bewegungen + " in der lautesten Stunde "
                                + (eigene.isPresent()
                                        ? "nach Ihrer Angabe"
                                        : "bei " + Katalogzahl.NACHTS.text(wahl.wert(Katalogzahl.NACHTS))
                                                + " je Einheit")
                                + ", auf ganze aufgerundet, das sind " + db(pegel + Dezibel.pegel(anzahl.get())) + ".");
        umfang.add(
                anzahl.get() == 0
                        ? "nachts keine Bewegungen"
                        : "bei Betrieb in der Nacht höchstens " + bewegungen + " je volle Stunde");
        return anzahl.get();
    }
}
