package de.pegelrecht.eingabe;

import de.pegelrecht.akustik.Punkt;
import de.pegelrecht.fall.Betriebszeit;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.Linie;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.fall.Umriss;
import de.pegelrecht.fall.form.Einheit;
import de.pegelrecht.text.Spelling;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Lists the numbers of a bound case by their keys. A duration counts in seconds, a line by its length, an outline by its
 * area, and a position by its distance: a place's from the sources, a source's from the places.
 */
public final class Zahlenwerte {
    private static final Pattern SENDER = Pattern.compile("(?:verkehr\\.)?(?:quellen|teilflaechen|strassen)\\.");
    private static final String ORTSLAGE = "immissionsorte.lage";
    private static final String QUELLENLAGE = "quellen.lage";

    private static final ClassValue<List<Method>> LESER = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> typ) {
            return Arrays.stream(typ.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .toList();
        }
    };

    /**
     * Where a value stands.
     *
     * @param schluessel the path without positions, times and names, such as {@code quellen.bauteil.innenpegel}
     * @param eintrag the name of the list's entry; empty outside a list
     */
    public record Platz(String pfad, String schluessel, String eintrag, Einheit einheit) {
        private Platz bei(String zusatz) {
            return new Platz(pfad + zusatz, schluessel, eintrag, einheit);
        }

        private Platz in(Einheit neue) {
            return new Platz(pfad, schluessel, eintrag, neue);
        }
    }

    /** One number of the case. */
    public record Zahlenwert(Platz platz, double wert) {
        public String text() {
            return Eingabetext.von(wert, platz.einheit().zeichen());
        }
    }

    private record Lage(Platz platz, Envelope punkt) {}

    private final List<Zahlenwert> werte = new ArrayList<>();
    private final List<Lage> lagen = new ArrayList<>();
    private final Envelope orte = new Envelope();
    private final Envelope sender = new Envelope();

    private Zahlenwerte() {}

    public static List<Zahlenwert> von(Fall fall) {
        Zahlenwerte alle = new Zahlenwerte();
        alle.block(fall, new Platz("", "", "", Einheit.OHNE));
        for (Lage lage : alle.lagen) {
            Envelope andere = lage.platz().schluessel().equals(ORTSLAGE) ? alle.sender : alle.orte;
            if (!andere.isNull()) {
                alle.nimm(lage.platz().in(Einheit.METER), Math.rint(andere.distance(lage.punkt())));
            }
        }
        return alle.werte;
    }

    private void block(Object block, Platz oben) {
        // A single counted event may well take seconds.
        if (block instanceof Betriebszeit zeit && zeit.anzahl() != null) {
            return;
        }
        List<Bauplan.Feld> felder = Bauplan.von(block.getClass()).felder();
        String punkt = oben.pfad().isEmpty() ? "" : ".";
        for (int i = 0; i < felder.size(); i++) {
            Bauplan.Feld feld = felder.get(i);
            Object wert = teil(block, i);
            if (wert != null && feld.eingebettet()) {
                block(wert, oben);
            } else if (wert != null && !(wert instanceof String || wert instanceof Boolean)) {
                wert(
                        wert,
                        new Platz(
                                oben.pfad() + punkt + feld.schluessel(),
                                oben.schluessel() + punkt + feld.schluessel(),
                                oben.eintrag(),
                                feld.spanne() == null
                                        ? Einheit.DEZIBEL
                                        : feld.spanne().einheit()));
            }
        }
    }

    private void wert(@Nullable Object wert, Platz platz) {
        if (wert instanceof Number zahl) {
            nimm(platz, zahl.doubleValue());
        } else if (wert instanceof Duration dauer) {
            // No time at all is a statement, like "keine".
            if (!dauer.isZero()) {
                nimm(platz.in(Einheit.SEKUNDEN), dauer.toMillis() / 1000.0);
            }
        } else if (wert instanceof Pegelangabe angabe) {
            if (!angabe.keine()) {
                nimm(platz, angabe.wert());
            }
        } else if (wert instanceof Pegeltabelle tabelle) {
            wert(tabelle.werte(), platz);
        } else if (wert instanceof JeOrt<?> jeOrt) {
            wert(jeOrt.ueberall() != null ? jeOrt.ueberall() : jeOrt.werte(), platz);
        } else if (wert instanceof Map<?, ?> tabelle) {
            // The order of a copied map changes from run to run.
            tabelle.entrySet().stream()
                    .sorted(Comparator.comparing(eintrag -> name(eintrag.getKey())))
                    .forEach(eintrag -> wert(eintrag.getValue(), platz.bei("." + name(eintrag.getKey()))));
        } else if (wert instanceof List<?> liste) {
            for (int i = 0; i < liste.size(); i++) {
                wert(liste.get(i), platz.bei("[" + i + "]"));
            }
        } else if (wert instanceof Record verbund) {
            verbund(verbund, platz);
        }
    }

    private void verbund(Record wert, Platz platz) {
        if (wert instanceof Punkt punkt) {
            Envelope hier = huelle(punkt);
            boolean ort = platz.schluessel().equals(ORTSLAGE);
            if (ort || platz.schluessel().equals(QUELLENLAGE)) {
                (ort ? orte : sender).expandToInclude(hier);
                lagen.add(new Lage(platz, hier));
            }
        } else if (wert instanceof Linie linie) {
            if (SENDER.matcher(platz.schluessel()).lookingAt()) {
                linie.punkte().forEach(punkt -> sender.expandToInclude(punkt.x(), punkt.y()));
                nimm(platz.in(Einheit.METER), linie.laenge());
            }
        } else if (wert instanceof Umriss umriss) {
            if (SENDER.matcher(platz.schluessel()).lookingAt()) {
                sender.expandToInclude(umriss.polygon().getEnvelopeInternal());
            }
            nimm(platz.in(Einheit.QUADRATMETER), Math.rint(umriss.polygon().getArea() * 100) / 100);
        } else if (Bauplan.istBlock(wert.getClass())) {
            String eintrag = platz.eintrag().isEmpty() && platz.pfad().endsWith("]") ? kennung(wert) : platz.eintrag();
            block(wert, new Platz(platz.pfad(), platz.schluessel(), eintrag, platz.einheit()));
        } else if (wert.getClass().getPackage().equals(Fall.class.getPackage())) {
            for (int i = 0; i < LESER.get(wert.getClass()).size(); i++) {
                wert(teil(wert, i), platz);
            }
        }
    }

    private void nimm(Platz platz, double wert) {
        werte.add(new Zahlenwert(platz, wert));
    }

    private static Envelope huelle(Punkt punkt) {
        return new Envelope(punkt.x(), punkt.x(), punkt.y(), punkt.y());
    }

    private static String name(Object schluessel) {
        return schluessel instanceof Enum<?> konstante ? Spelling.ofConstant(konstante) : schluessel.toString();
    }

    /** An entry's first key names it. */
    private static String kennung(Object block) {
        Object erster = teil(block, 0);
        if (erster != null && Bauplan.von(block.getClass()).felder().get(0).eingebettet()) {
            return kennung(erster);
        }
        return erster instanceof Enum<?> art ? Beschriftung.wert(art) : erster instanceof String id ? id : "";
    }

    private static @Nullable Object teil(Object verbund, int nummer) {
        try {
            return LESER.get(verbund.getClass()).get(nummer).invoke(verbund);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
