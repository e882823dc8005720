package de.pegelrecht.werkstatt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.PruefvermerkCheck;
import de.pegelrecht.Regelwerke;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Kontingentierung;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.ergebnis.Ziel;
import de.pegelrecht.ergebnis.nachweis.Berichtsangaben;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One scenario's case. Steps fill it in as a user would fill in a file; it then runs through the real program. */
public final class Pruefstand {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final ThreadLocal<Pegelrecht> IN_DIESEM_FADEN = new ThreadLocal<>();

    private final Pegelrecht pegelrecht = requireNonNullElse(IN_DIESEM_FADEN.get(), Pegelrecht.mitgeliefert());

    private final ObjectNode fall = JSON.createObjectNode().put("format", 1).put("stichtag", "2026-03-02");
    private final Map<String, byte[]> beilagen = new HashMap<>();
    private List<Zeit> zeiten = List.of();
    private @Nullable Ergebnis ergebnis;
    private boolean mitVorschlaegen;

    /** Chooses the rules for one scenario on this thread; Cucumber offers no way to hand them in. */
    public static void mit(Pegelrecht regeln, Runnable szenario) {
        IN_DIESEM_FADEN.set(regeln);
        try {
            szenario.run();
        } finally {
            IN_DIESEM_FADEN.remove();
        }
    }

    void regelwerk(String name) {
        fall().put("regelwerk", name);
        zeiten = Regelwerke.namens(name).zeiten();
    }

    /** The case, for changing it. */
    ObjectNode fall() {
        ergebnis = null;
        return fall;
    }

    ObjectNode block(String name) {
        return fall().withObjectProperty(name);
    }

    ObjectNode neu(String liste) {
        return fall().withArrayProperty(liste).addObject();
    }

    /** The entry of a list that the scenario introduced last. */
    ObjectNode letzter(String liste) {
        ArrayNode eintraege = fall().withArrayProperty(liste);
        if (eintraege.isEmpty()) {
            throw new AssertionError("Dieser Schritt braucht davor einen Eintrag unter " + German.quote(liste) + ".");
        }
        return (ObjectNode) eintraege.get(eintraege.size() - 1);
    }

    ObjectNode ort() {
        return letzter("immissionsorte");
    }

    ObjectNode quelle() {
        return letzter("quellen");
    }

    /** Sets a value of the last source at the last Immissionsort. */
    void amOrt(String schluessel, double wert) {
        quelle().withObjectProperty(schluessel).put(ort().get("id").asText(), wert);
    }

    /** A level table in which the times that the scenario does not mention are silent. */
    ObjectNode stilleTabelle(ObjectNode block, String name) {
        if (!block.has(name)) {
            ObjectNode tabelle = block.putObject(name);
            zeiten.forEach(zeit -> tabelle.put(Spelling.ofConstant(zeit), "keine"));
        }
        return block.withObjectProperty(name);
    }

    void legeBei(String name, String inhalt) {
        ergebnis = null;
        beilagen.put(name, inhalt.getBytes(UTF_8));
    }

    Kontingentierung kontingentiere(Ziel ziel) {
        return pegelrecht.kontingentiere("Szenario", fall.toString().getBytes(UTF_8), ziel);
    }

    /** The search for changes runs only in scenarios that ask about it. */
    Ergebnis ergebnisMitVorschlaegen() {
        if (!mitVorschlaegen) {
            mitVorschlaegen = true;
            ergebnis = null;
        }
        return ergebnis();
    }

    Berichtsangaben berichtsangaben() {
        return PruefvermerkCheck.run(
                        pegelrecht.mitVorschlaegen(false),
                        "Szenario",
                        fall.toString().getBytes(UTF_8),
                        beilagen)
                .berichtsangaben();
    }

    Ergebnis ergebnis() {
        if (ergebnis == null) {
            ergebnis = pegelrecht
                    .mitVorschlaegen(mitVorschlaegen)
                    .pruefe("Szenario", fall.toString().getBytes(UTF_8), beilagen);
        }
        return ergebnis;
    }
}
