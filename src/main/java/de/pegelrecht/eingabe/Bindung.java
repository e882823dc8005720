package de.pegelrecht.eingabe;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Punkt;
import de.pegelrecht.fall.Bodenfaktor;
import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.Linie;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.fall.Termine;
import de.pegelrecht.fall.Umriss;
import de.pegelrecht.fall.Wochentage;
import de.pegelrecht.fall.Zeitpegel;
import de.pegelrecht.fall.Zeitpunkt;
import de.pegelrecht.fall.form.Stimmig;
import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.text.German;
import de.pegelrecht.text.InputFile;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Builds model records from a document tree. It goes on after an error, so that one run finds all of them; whatever
 * cannot be read comes back as null, with its error noted.
 */
final class Bindung {
    private final Fehlerliste fehler;
    private final Verbundwerte verbund;
    private final IdentityHashMap<Record, Fundort> fundorte = new IdentityHashMap<>();

    private final Beilagen beilagen;

    Bindung(Fehlerliste fehler, Verbundwerte verbund, Beilagen beilagen) {
        this.beilagen = beilagen;
        this.fehler = fehler;
        this.verbund = verbund;
    }

    <T> @Nullable T lies(Fundort ort, Class<T> typ) {
        T ganz = typ.cast(wert(ort, typ, null));
        verbund.schliesseAb();
        return ganz;
    }

    private @Nullable Object wert(Fundort ort, Type typ, Zahlen.@Nullable Spanne spanne) {
        return fehler.versuche(ort, () -> {
            if (typ instanceof ParameterizedType generisch) {
                if (generisch.getRawType() == Map.class) {
                    return verbund.jeName(
                            ort, eintrag -> wert(eintrag, generisch.getActualTypeArguments()[1], spanne));
                }
                Type element = generisch.getActualTypeArguments()[0];
                return generisch.getRawType() == JeOrt.class
                        ? verbund.jeOrt(ort, eintrag -> wert(eintrag, element, spanne))
                        : liste(ort, element, spanne);
            }
            Class<?> klasse = (Class<?>) typ;
            return klasse.isRecord() ? verbundwert(ort, klasse, spanne) : einzelwert(ort.text(), klasse, spanne);
        });
    }

    private static Object einzelwert(String text, Class<?> typ, Zahlen.@Nullable Spanne spanne) {
        if (text.length() > Grenzen.TEXT) {
            throw new Unlesbar(text, "ist länger als " + Grenzen.TEXT + " Zeichen. Kürzen Sie den Text.");
        }
        return typ == String.class ? text : gedeutet(text, typ, spanne);
    }

    private static Object gedeutet(String text, Class<?> typ, Zahlen.@Nullable Spanne spanne) {
        if (typ == double.class || typ == Double.class) {
            return Zahlen.zahl(text, requireNonNullElse(spanne, Zahlen.PEGEL));
        } else if (typ == int.class || typ == Integer.class) {
            return Zahlen.ganzzahl(text, requireNonNullElse(spanne, Zahlen.ANZAHL));
        } else if (typ == boolean.class || typ == Boolean.class) {
            return Woerter.jaNein(text);
        } else if (typ == LocalDate.class) {
            return Zeiten.datum(text);
        } else if (typ == LocalTime.class) {
            return Zeiten.uhrzeit(text);
        } else if (typ == Duration.class) {
            return Zeiten.dauer(text);
        } else if (typ == ZoneId.class) {
            return Lesehilfe.zone(text)
                    .orElseThrow(() -> new Unlesbar(
                            text, "ist keine Zeitzone. Möglich sind ortszeit, MEZ, MESZ, UTC und etwa UTC+1."));
        }
        return Woerter.konstante(text, typ);
    }

    private @Nullable Object verbundwert(Fundort ort, Class<?> typ, Zahlen.@Nullable Spanne spanne) {
        if (typ == Pegelangabe.class) {
            return Verbundwerte.pegel(ort, requireNonNullElse(spanne, Zahlen.PEGEL));
        } else if (typ == Pegeltabelle.class) {
            return verbund.pegeltabelle(ort, requireNonNullElse(spanne, Zahlen.PEGEL));
        } else if (typ == Zeitpegel.class) {
            return verbund.zeitpegel(ort, requireNonNullElse(spanne, Zahlen.PEGEL));
        } else if (typ == Punkt.class) {
            return verbund.punkt(ort);
        } else if (typ == InputFile.class) {
            return beilagen.finde(ort.text());
        } else if (typ == Zeitpunkt.class) {
            return Zeiten.zeitpunkt(ort.text());
        } else if (typ == Linie.class) {
            return verbund.linie(ort);
        } else if (typ == Bodenfaktor.class) {
            return Zahlen.bodenfaktor(ort.text());
        } else if (typ == Umriss.class) {
            return verbund.umriss(ort);
        } else if (typ == Wochentage.class) {
            return Verbundwerte.wochentage(ort);
        } else if (typ == Termine.class) {
            return verbund.termine(ort);
        }
        Bauplan plan = Bauplan.von(typ);
        Knoten.Tabelle tabelle =
                ort.tabelle(German.quote(plan.schluessel().values().iterator().next() + ": …"));
        int davor = fehler.anzahl();
        Map<String, Fundort> eintraege = fehler.eintraege(ort, tabelle, plan.schluessel());
        return baue(ort, plan, eintraege, fehler.anzahl() == davor);
    }

    private List<Object> liste(Fundort ort, Type element, Zahlen.@Nullable Spanne spanne) {
        List<Object> werte = new ArrayList<>();
        boolean listen = element instanceof ParameterizedType;
        if (listen && ort.elemente().stream().anyMatch(eintrag -> !(eintrag.knoten() instanceof Knoten.Liste))) {
            throw new Unlesbar("Hier wird eine Liste von Listen erwartet, zum Beispiel [[78, 79], [80, 80]].");
        }
        if (ort.knoten() instanceof Knoten.Wert && element instanceof Class<?> art && Bauplan.istBlock(art)) {
            throw new Unlesbar(
                    ort.text(),
                    "ist keine Liste. Erwartet werden Einträge der Form „name: wert“ oder eine Datei mit der Endung .csv, .xlsx, .xls oder .geojson.");
        }
        for (Fundort eintrag : Verbundwerte.eindeutigeListe(ort)) {
            Object wert = wert(eintrag, element, spanne);
            if (wert != null) {
                werte.add(wert);
            }
        }
        return Collections.unmodifiableList(werte);
    }

    private @Nullable Record baue(
            Fundort ort, Bauplan plan, Map<String, Fundort> eintraege, boolean schluesselBekannt) {
        @Nullable Object[] werte = new Object[plan.felder().size()];
        Set<String> unlesbar = new HashSet<>();
        boolean vollstaendig = true;
        for (int i = 0; i < werte.length; i++) {
            Bauplan.Feld feld = plan.felder().get(i);
            int davor = fehler.anzahl();
            werte[i] = feld.eingebettet()
                    ? baue(ort, Bauplan.von(Bauplan.klasse(feld.typ())), eintraege, schluesselBekannt)
                    : feldwert(ort, feld, eintraege.get(feld.schluessel()));
            if (fehler.anzahl() > davor) {
                unlesbar.add(feld.schluessel());
            }
            vollstaendig &= werte[i] != null || !feld.pflicht();
        }
        if (!vollstaendig) {
            return null;
        }
        Record teil = plan.baue(werte);
        fundorte.put(teil, ort);
        if (teil instanceof Stimmig stimmig) {
            stimmig.pruefe(new Einwandliste(ort, unlesbar, schluesselBekannt));
        }
        return teil;
    }

    private @Nullable Object feldwert(Fundort block, Bauplan.Feld feld, @Nullable Fundort ort) {
        if (ort == null || (feld.pflicht() && ort.elemente().isEmpty())) {
            if (feld.pflicht()) {
                fehler.melde(
                        block.unter(feld.schluessel()),
                        "Die Angabe " + German.quote(feld.schluessel()) + " fehlt oder ist leer. Ergänzen Sie sie.");
            }
            return Bauplan.ohneAngabe(feld.typ());
        }
        if (feld.eindeutig() != null) {
            pruefeEindeutig(ort, feld.eindeutig());
        }
        Object wert = wert(ort, feld.typ(), feld.spanne());
        return wert != null ? wert : Bauplan.ohneAngabe(feld.typ());
    }

    private void pruefeEindeutig(Fundort liste, String schluessel) {
        Map<String, Integer> zeilen = new HashMap<>();
        for (Fundort element : liste.elemente()) {
            Fundort kennung = element.unter(schluessel);
            if (kennung.knoten() instanceof Knoten.Wert && !kennung.knoten().leer()) {
                Integer erste = zeilen.putIfAbsent(kennung.text(), kennung.zeile());
                if (erste != null) {
                    fehler.melde(
                            kennung,
                            Unlesbar.zitat(kennung.text()) + " ist doppelt vergeben, zuerst in Zeile " + erste
                                    + ". Jeder Eintrag braucht bei " + German.quote(schluessel)
                                    + " einen eigenen Wert.");
                }
            }
        }
    }

    /** Passes a record's objections on, except those that may only echo an error already reported. */
    private final class Einwandliste implements Stimmig.Einwaende {
        private final Fundort ort;
        private final Set<String> unlesbar;
        private final boolean schluesselBekannt;

        Einwandliste(Fundort ort, Set<String> unlesbar, boolean schluesselBekannt) {
            this.ort = ort;
            this.unlesbar = unlesbar;
            this.schluesselBekannt = schluesselBekannt;
        }

        @Override
        public void melde(String schluessel, String meldung) {
            Fundort ziel = ort.unter(schluessel);
            if (!unlesbar.contains(schluessel)
                    && (schluesselBekannt || !ziel.knoten().leer())) {
                fehler.melde(ziel, meldung);
            }
        }

        @Override
        public void melde(Record teil, String schluessel, String meldung) {
            fehler.melde(fundorte.getOrDefault(teil, ort).unter(schluessel), meldung);
        }

        @Override
        public boolean gelesen(String schluessel) {
            return !unlesbar.contains(schluessel);
        }
    }
}
